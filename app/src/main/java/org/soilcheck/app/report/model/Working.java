package org.soilcheck.app.report.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Worked;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Provisions;

/**
 * A record's working, in its standard's symbols.
 *
 * @param legend each symbol as a label, with its meaning
 */
public record Working(List<Step> steps, List<Reading> legend) {
    public static final Working NONE = new Working(List.of(), List.of());

    /**
     * One line of it.
     *
     * @param name the quantity's
     * @param sum the symbol, the formula and the numbers, each followed by an equals sign
     * @param cited the formula's clause, and {@code note} how a misprint in it is read; either may be empty
     */
    public record Step(String name, String label, String sum, String result, String cited, String note) {}

    public static Working of(Result result, Wording wording) {
        return result.worked() == null
                ? NONE
                : of(result, result.worked().sheet().working(), wording);
    }

    /** Of only some of its lines. */
    public static Working of(Result result, List<Quantity> lines, Wording wording) {
        Worked worked = requireNonNull(result.worked());
        FormulaNotation notation = new FormulaNotation(requireNonNull(result.type()), wording);
        List<Step> steps = lines.stream()
                .map(line -> step(line, worked.provisions(), notation, wording))
                .toList();
        return new Working(steps, notation.legend());
    }

    /** As "W: Moisture; V: Mould volume". */
    public String legendText() {
        return legend.stream()
                .map(entry -> entry.label() + ": " + entry.value())
                .collect(Collectors.joining("; "));
    }

    private static Step step(Quantity line, Provisions provisions, FormulaNotation notation, Wording wording) {
        String result = wording.amount(line.amount());
        // T 191's formulas give kg/m³, and the numbers must lead to what they give.
        String own = wording.numbers(line.amount().toString());
        String figure = wording.numbers(Decimals.show(line.amount().value()));
        String sum = Stream.of(
                        notation.ofResult(line.name()),
                        wording.numbers(line.term().formula(notation)),
                        wording.numbers(line.term().numbers(notation)),
                        line.amount().unit() == Unit.KG_M3 ? own : "")
                .filter(part -> !part.isEmpty() && !part.equals(figure))
                .distinct()
                .map(part -> part + " = ")
                .collect(Collectors.joining());
        return new Step(
                line.name(),
                wording.say("quantity." + line.name()) + (line.point() > 0 ? " " + line.point() : ""),
                sum,
                result,
                provisions.formula(line.name()).map(wording::citation).orElse(""),
                provisions
                        .formulaReading(line.name())
                        .map(id -> wording.say("reading." + id + ".read"))
                        .orElse(""));
    }
}
