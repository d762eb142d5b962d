package org.soilcheck.rules.internal.session;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Rule;

/** The rules that apply to one type of record, with the citation and level that its editions and the contract give each. */
final class ApplicableRules {
    /**
     * One rule.
     *
     * @param citation null if none of the record's editions states the rule
     * @param mustSpeak the product's own DRL has to decide it for every record
     * @param unread the edition whose unread clauses may state it; null if it is stated, or the edition is held whole
     * @param notes what to say wherever it is decided
     */
    record Item(
            Rule rule,
            @Nullable Citation citation,
            @Nullable Relevel relevel,
            boolean acceptance,
            boolean mustSpeak,
            @Nullable Edition unread,
            List<Phrase> notes) {
        /** Its outcome until a branch speaks. */
        private Outcome atFirst() {
            return level(unread == null ? Outcome.NOT_APPLICABLE : Outcome.NOT_CHECKED);
        }

        Outcome level(Outcome outcome) {
            if (relevel == null) {
                return outcome;
            }
            return switch (relevel.level()) {
                case WARN -> outcome == Outcome.FAIL ? Outcome.WARN : outcome;
                case FAIL -> outcome == Outcome.WARN ? Outcome.FAIL : outcome;
                case REQUIRE -> outcome == Outcome.NOT_CHECKED ? Outcome.MISSING : outcome;
            };
        }
    }

    /** What a key of the DRL stands for. Shared DRL also speaks for rules that do not apply here; their index is -1. */
    record Key(
            int index,
            Rule rule,
            @Nullable String part,
            @Nullable Limit limit) {}

    /** A contract that re-levels a rule also means the checks that have since been given a rule of their own. */
    private static final Map<String, String> SPLIT_FROM = Map.of("reported.compaction", "reported.curve-peak");

    final Item[] items;

    /** For each rule, the line that stands for it when no branch speaks; made when first needed. */
    final Observations.@Nullable Line[] unspoken;

    final int mustSpeak;

    /** The rules that a contract requires, and that no edition held can check. */
    final int gapsAtFirst;

    private final Outcome[] atFirst;

    private final Limits limits;
    private final Map<String, Key> keys = new ConcurrentHashMap<>();

    ApplicableRules(List<Rule> rules, Limits limits, Contract contract) {
        this.limits = limits;
        items = rules.stream().map(rule -> item(rule, contract)).toArray(Item[]::new);
        unspoken = new Observations.Line[items.length];
        atFirst = Arrays.stream(items).map(Item::atFirst).toArray(Outcome[]::new);
        mustSpeak = (int) Arrays.stream(items).filter(Item::mustSpeak).count();
        gapsAtFirst = Collections.frequency(List.of(atFirst), Outcome.MISSING);
    }

    /** {@code clone} is slow under the quick compiler. */
    Outcome[] outcomesAtFirst() {
        Outcome[] outcomes = new Outcome[atFirst.length];
        System.arraycopy(atFirst, 0, outcomes, 0, outcomes.length);
        return outcomes;
    }

    Key key(String key) {
        Key known = keys.get(key);
        return known != null ? known : keys.computeIfAbsent(key, this::resolve);
    }

    private Item item(Rule rule, Contract contract) {
        Citation citation = rule.citation().basis() == Citation.Basis.PROJECT
                ? rule.citation()
                : limits.provisions().citation(rule.id());
        Edition main = limits.provisions().main();
        boolean mayBeStated = citation == null
                && main.inPart()
                && rule.citation().basis() == Citation.Basis.STANDARD
                && !rule.family().equals("comparison");
        return new Item(
                rule,
                citation,
                contract.relevelled()
                        .getOrDefault(
                                rule.id(), contract.relevelled().get(SPLIT_FROM.getOrDefault(rule.id(), rule.id()))),
                rule.family().equals("acceptance"),
                citation != null && citation.basis() != Citation.Basis.PROJECT,
                mayBeStated ? main : null,
                limits.readings(rule.id()).stream().map(Findings::reading).toList());
    }

    private Key resolve(String key) {
        String[] names = key.split("/", 2);
        String part = names.length == 2 ? names[1] : null;
        for (int index = 0; index < items.length; index++) {
            Item item = items[index];
            if (item.rule().id().equals(names[0])) {
                return new Key(item.citation() == null ? -1 : index, item.rule(), part, limits.limit(key));
            }
        }
        // A project's rule may match a type that it does not declare.
        return new Key(-1, Catalogue.BUILT_IN.find(names[0]).orElse(items[0].rule()), part, null);
    }
}
