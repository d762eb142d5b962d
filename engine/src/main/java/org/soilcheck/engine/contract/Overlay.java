package org.soilcheck.engine.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.kie.api.KieBase;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Rule;

/** A contract laid over the standards. */
public final class Overlay {
    static final String ALLOWANCE = "oversize.limit/allowance";
    private static final String OVERSIZE = "oversize.limit";

    private final Contract contract;
    private final Map<Limits, Limits> overlaid = new ConcurrentHashMap<>();

    public Overlay(Contract contract) {
        this.contract = contract;
    }

    public Contract contract() {
        return contract;
    }

    /** Opens a hearing under the contract's limits and levels. */
    public Hearing open(KieBase base, List<Rule> rules, Limits standard) {
        Limits limits = overlaid.computeIfAbsent(standard, this::over);
        Hearing hearing = new Hearing(base, rules, limits, contract);
        if (!Objects.equals(limits.max(OVERSIZE), standard.max(OVERSIZE))) {
            hearing.note(OVERSIZE, Phrase.of("reason.contract-limit"));
        }
        return hearing;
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
        contract.relevelled()
                .forEach((rule, relevel) ->
                        departures.add(Phrase.of("departure." + relevel.level().code())
                                .with("rule", rule)
                                .with("reason", relevel.aside())));
        return departures;
    }

    /** A contract may always tighten the oversize limit, and raise it only where the edition has an allowance. */
    private Limits over(Limits standard) {
        Amount wanted = contract.oversizeLimit();
        Amount own = standard.max(OVERSIZE);
        if (wanted == null || own == null || (standard.max(ALLOWANCE) == null && wanted.isAbove(own))) {
            return standard;
        }
        return standard.withMax(OVERSIZE, wanted).withMax(OVERSIZE + "/any-method", wanted);
    }
}
