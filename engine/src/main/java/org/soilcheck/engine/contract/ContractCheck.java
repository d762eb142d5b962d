package org.soilcheck.engine.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.form.Spelling;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.Limits;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.Rule;

/** Holds a contract to what a contract may change. */
public final class ContractCheck {
    /** Acceptance rests on these, so a contract cannot lower them. */
    private static final Set<String> FIRM = Set.of("lot", "acceptance", "reference");

    /** These are decided before any rule is heard, so they have no level to change. */
    private static final Set<String> FIXED = Set.of("input", "internal");

    private ContractCheck() {}

    public static List<Fault> faults(Contract contract, Catalogue catalogue) {
        List<Fault> faults = new ArrayList<>();
        contract.relevelled().forEach((id, relevel) -> {
            Optional<String> family = catalogue.find(id).map(Rule::family);
            if (family.isEmpty()) {
                faults.add(new Fault(
                        Fault.CONTRACT,
                        "rules." + id,
                        Spelling.unknown(
                                "unknown-rule",
                                id,
                                catalogue.all().stream().map(Rule::id).toList())));
            } else if (FIXED.contains(family.get())
                    || (FIRM.contains(family.get()) && relevel.level() == Relevel.Level.WARN)) {
                faults.add(new Fault(Fault.CONTRACT, "rules." + id, Fault.cause("protected-rule")));
            }
        });
        Amount allowance =
                requireNonNull(Limits.of(List.of(Editions.TCN_333), Set.of()).max(Overlay.ALLOWANCE));
        if (contract.oversizeLimit() != null && contract.oversizeLimit().isAbove(allowance)) {
            faults.add(new Fault(
                    Fault.CONTRACT,
                    "oversizeLimit",
                    Fault.cause("oversize-allowance").with("limit", allowance)));
        }
        return faults;
    }
}
