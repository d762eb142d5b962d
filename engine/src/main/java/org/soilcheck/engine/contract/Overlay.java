package org.soilcheck.engine.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.Court;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.Precedents;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Catalogue;

/** A contract laid over the standards. */
public final class Overlay {
    static final String ALLOWANCE = "oversize.limit/allowance";
    private static final String OVERSIZE = "oversize.limit";

    private final Contract contract;
    private final Catalogue catalogue;
    private final Map<Venue, Court> courts = new ConcurrentHashMap<>();

    private final Precedents precedents = new Precedents();

    private record Venue(RecordType type, Limits standard) {}

    public Overlay(Contract contract, Catalogue catalogue) {
        this.contract = contract;
        this.catalogue = catalogue;
    }

    /** Opens a hearing under the contract's limits and levels. */
    public Hearing open(RecordType type, Limits standard) {
        Court court = courts.computeIfAbsent(
                new Venue(type, standard),
                any -> new Court(type.rulePackages(), catalogue.forType(type.code()), over(standard), contract));
        Hearing hearing = court.open(precedents);
        if (contract.oversizeLimit() != null && !Objects.equals(court.limits().max(OVERSIZE), standard.max(OVERSIZE))) {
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
