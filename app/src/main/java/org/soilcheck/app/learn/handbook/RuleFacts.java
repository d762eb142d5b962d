package org.soilcheck.app.learn.handbook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.LimitRow;
import org.soilcheck.specs.Provision;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Texts;

/** What the editions say under a rule, in words. */
public record RuleFacts(Rule rule, Wording wording) {

    /** The rule in one edition: its citation, and a line for each of its limits. */
    public record Statement(Citation citation, String cited, List<String> limits) {}

    public List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        for (Edition edition : Editions.all()) {
            edition.provision(rule.id())
                    .ifPresent(provision -> statements.add(new Statement(
                            edition.cite(provision),
                            cited(edition, provision),
                            edition.limits(provision).stream().map(this::line).toList())));
        }
        return statements.isEmpty()
                ? List.of(new Statement(rule.citation(), wording.citation(rule.citation()), List.of()))
                : statements.stream().distinct().toList();
    }

    private String cited(Edition edition, Provision provision) {
        Citation citation = edition.cite(provision);
        if (citation.basis() != Citation.Basis.OURS || provision.clause() == null) {
            return wording.citation(citation);
        }
        String prompt = wording.citation(new Citation(Citation.Basis.STANDARD, edition.name(), provision.clause()));
        return wording.say(Phrase.of("catalogue.prompted")
                .with("ours", wording.citation(citation))
                .with("clause", prompt));
    }

    private String line(LimitRow row) {
        List<String> scope = new ArrayList<>();
        if (row.part() != null) {
            scope.add(names(row.part()));
        }
        if (row.when() != null) {
            Arrays.stream(row.when().split(" ", -1)).map(this::names).forEach(scope::add);
        }
        if (row.upTo() != null) {
            scope.add(wording.say(Phrase.of("catalogue.up-to").with("size", new Amount(row.upTo(), Unit.MM))));
        }
        Limit bounds = Limits.bounds(row);
        String figure = bounds != null
                ? wording.say(bounds.phrase())
                : wording.amount(new Amount(
                        requireNonNull(row.value()),
                        Unit.named(requireNonNullElse(row.unit(), "")).orElseThrow()));
        return scope.isEmpty() ? figure : String.join(", ", scope) + ": " + figure;
    }

    private String names(String alternatives) {
        return Arrays.stream(alternatives.split("\\|", -1)).map(this::name).collect(Collectors.joining(" / "));
    }

    private String name(String code) {
        return Stream.of("catalogue.scope.", "choice.", "quantity.")
                .map(prefix -> Texts.find(wording.language(), prefix + code))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(code);
    }
}
