package org.soilcheck.app.report.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilcheck.calc.working.Term;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Symbols;
import org.soilcheck.specs.text.Texts;

/** Writes one record's formulas in symbols, and remembers those that need explaining. */
final class FormulaNotation implements Term.Notation {
    private final RecordType type;
    private final Wording wording;
    private final Map<String, String> meanings = new LinkedHashMap<>();

    FormulaNotation(RecordType type, Wording wording) {
        this.type = type;
        this.wording = wording;
    }

    /** Empty for a result that has no symbol. Its own line says what it is. */
    String ofResult(String name) {
        return Symbols.of(type.code(), name).orElse("");
    }

    @Override
    public String symbol(String name) {
        Optional<String> meaning = Stream.of(
                        "formula.name.", type.shape().fields().containsKey(name) ? "field." : "quantity.", "field.")
                .flatMap(kind -> Texts.find(wording.language(), kind + name).stream())
                .findFirst();
        Optional<String> symbol = Symbols.of(type.code(), name);
        symbol.ifPresent(written -> meanings.putIfAbsent(written, meaning.orElseThrow()));
        return symbol.or(() -> meaning).orElse(name);
    }

    @Override
    public String call(String function, String arguments) {
        String key = "formula.function." + function;
        return Texts.find(wording.language(), key).isPresent()
                ? wording.say(Phrase.of(key).with("of", arguments))
                : Term.Notation.super.call(function, arguments);
    }

    List<Reading> legend() {
        return meanings.entrySet().stream()
                .map(entry -> Reading.of(entry.getKey(), entry.getValue()))
                .toList();
    }
}
