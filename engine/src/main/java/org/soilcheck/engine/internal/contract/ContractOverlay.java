package org.soilcheck.engine.internal.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Waiver;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.assess.TypeDescriptor;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Labels;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.internal.fact.contract.OversizeLimit;
import org.soilcheck.rules.internal.session.Decisions;
import org.soilcheck.rules.internal.session.Evaluation;
import org.soilcheck.rules.internal.session.FindingsCache;
import org.soilcheck.rules.internal.session.RuleSet;
import org.soilcheck.specs.Catalogue;

/** A contract laid over the standards. */
public final class ContractOverlay {

    private static final String OVERSIZE = "oversize.limit";

    private final Contract contract;
    private final Catalogue catalogue;
    private final Map<RecordType, Map<Limits, RuleSet>> ruleSets = new EnumMap<>(RecordType.class);

    private final FindingsCache cache = new FindingsCache();

    private final Map<String, Map<String, Waiver>> waivers = new HashMap<>();

    public ContractOverlay(Contract contract, Catalogue catalogue) {
        this.contract = contract;
        this.catalogue = catalogue;
        RecordType.ALL.forEach(type -> ruleSets.put(type, new ConcurrentHashMap<>()));
        contract.allWaivers()
                .forEach(waiver -> waivers.computeIfAbsent(waiver.record(), any -> new HashMap<>())
                        .putIfAbsent(waiver.rule(), waiver));
    }

    /** Starts a record's evaluation under the contract's limits, levels and waivers. */
    public Evaluation newEvaluation(RecordType type, Limits standard, String record) {
        Map<Limits, RuleSet> ofType = requireNonNull(ruleSets.get(type));
        RuleSet known = ofType.get(standard);
        RuleSet ruleSet = known != null
                ? known
                : ofType.computeIfAbsent(
                        standard,
                        any -> new RuleSet(
                                TypeDescriptor.of(type).rulePackages(),
                                catalogue.forType(type.code()),
                                over(standard),
                                contract));
        Evaluation evaluation = ruleSet.newEvaluation(cache, waivers.getOrDefault(record, Map.of()));
        if (contract.oversizeLimit() != null
                && !Objects.equals(ruleSet.limits().max(OVERSIZE), standard.max(OVERSIZE))) {
            evaluation.note(OVERSIZE, Phrase.of("reason.contract-limit"));
        }
        return evaluation;
    }

    /** The contract's departures from the defaults, for every report to list. */
    public List<Phrase> departures() {
        List<Phrase> departures = new ArrayList<>();
        Amount step = contract.roundCompactionTo();
        if (step != null && !step.equals(Contract.TENTH)) {
            departures.add(
                    Phrase.of(step.value().signum() == 0 ? "departure.compaction-exact" : "departure.compaction-step")
                            .with("step", step));
        }
        if (contract.roundSandVariationTo() != null
                && !contract.roundSandVariationTo().equals(Contract.TENTH)) {
            departures.add(Phrase.of("departure.variation-step").with("step", contract.roundSandVariationTo()));
        }
        if (contract.ties() == Contract.Ties.UP) {
            departures.add(Phrase.of("departure.ties-up"));
        }
        if (contract.oversizeLimit() != null) {
            departures.add(Phrase.of("departure.oversize").with("limit", contract.oversizeLimit()));
        }
        if (contract.calibrationDays() != null) {
            departures.add(Phrase.of("departure.calibration-days")
                    .with("days", contract.calibrationDays().value().toPlainString()));
        }
        if (Boolean.TRUE.equals(contract.requireRecords())) {
            departures.add(Phrase.of("departure.records"));
        }
        if (contract.retestWithin() != null) {
            departures.add(Phrase.of("departure.retest-within").with("distance", contract.retestWithin()));
        }
        if (contract.roundsPeak()) {
            departures.add(Phrase.of("departure.peak-step").with("step", requireNonNull(contract.roundPeakTo())));
        }
        contract.relevelled()
                .forEach((rule, relevel) ->
                        departures.add(Phrase.of("departure." + relevel.level().code())
                                .with(
                                        "rule",
                                        Phrase.of("input.with-key")
                                                .with("label", Labels.ofRule(rule))
                                                .with("key", rule))
                                .with("reason", relevel.aside())));
        return departures;
    }

    /** Whether the rules let a contract set this oversize limit where these are the standard's. */
    static boolean allows(Amount oversizeLimit, Limits standard) {
        Evaluation evaluation = new RuleSet(List.of("contract"), List.of(), standard, Contract.DEFAULTS)
                .newEvaluation(new FindingsCache(), Map.of());
        evaluation.insert(new OversizeLimit(oversizeLimit));
        return evaluation.allows(Decisions.Step.USE_CONTRACTS_OVERSIZE_LIMIT);
    }

    private Limits over(Limits standard) {
        Amount wanted = contract.oversizeLimit();
        if (wanted == null || !allows(wanted, standard)) {
            return standard;
        }
        return standard.withMax(OVERSIZE, wanted).withMax(OVERSIZE + "/any-method", wanted);
    }
}
