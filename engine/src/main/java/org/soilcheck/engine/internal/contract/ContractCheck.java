package org.soilcheck.engine.internal.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.rules.Limits;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.Rule;

/** Holds a contract to what a contract may change. */
public final class ContractCheck {
    /** Acceptance rests on these, so a contract cannot lower them. */
    private static final Set<String> FIRM = Set.of("lot", "acceptance", "reference", "verification");

    /** These are decided before any rule fires, so they have no level to change. */
    private static final Set<String> FIXED = Set.of("input", "internal");

    private ContractCheck() {}

    public static List<Fault> faults(Contract contract, Catalogue catalogue) {
        List<Fault> faults = new ArrayList<>();
        contract.relevelled().forEach((id, relevel) -> {
            Optional<String> family = catalogue.find(id).map(Rule::family);
            if (family.isEmpty()) {
                faults.add(unknownRule("rules." + id, id, catalogue));
            } else if (FIXED.contains(family.get())
                    || (FIRM.contains(family.get()) && relevel.level() == Relevel.Level.WARN)) {
                faults.add(new Fault(Fault.CONTRACT, "rules." + id, Fault.cause("protected-rule")));
            }
        });
        for (int i = 0; i < contract.allWaivers().size(); i++) {
            String id = contract.allWaivers().get(i).rule();
            if (catalogue.find(id).isEmpty()) {
                faults.add(unknownRule("waivers[" + i + "].rule", id, catalogue));
            }
        }
        // No edition allows more than this one.
        Limits widest = Limits.of(List.of(Editions.TCN_333), Set.of());
        if (contract.oversizeLimit() != null && !ContractOverlay.allows(contract.oversizeLimit(), widest)) {
            faults.add(new Fault(
                    Fault.CONTRACT,
                    "oversizeLimit",
                    Fault.cause("oversize-allowance")
                            .with("limit", requireNonNull(widest.max("oversize.limit/allowance")))));
        }
        return faults;
    }

    /** The faults of waivers that name none of the run's ids. */
    public static List<Fault> unknownRecords(Contract contract, Set<String> ids) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < contract.allWaivers().size(); i++) {
            String id = contract.allWaivers().get(i).record();
            if (!ids.contains(id)) {
                // Searching a large run for a near id is worth doing once.
                Phrase cause = Spelling.unknown("unknown-record", id, faults.isEmpty() ? new TreeSet<>(ids) : Set.of());
                faults.add(new Fault(Fault.CONTRACT, "waivers[" + i + "].record", cause.with("value", id)));
            }
        }
        return faults;
    }

    private static Fault unknownRule(String field, String id, Catalogue catalogue) {
        return new Fault(
                Fault.CONTRACT,
                field,
                Spelling.unknown(
                        "unknown-rule",
                        id,
                        catalogue.all().stream().map(Rule::id).toList()));
    }
}
