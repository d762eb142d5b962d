package org.soilcheck.engine.internal.method.field;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Predicate;
import org.soilcheck.calc.contract.Contract;
import org.soilcheck.calc.contract.Relevel;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.internal.fact.field.Origin;
import org.soilcheck.specs.Editions;
import org.soilcheck.specs.Provisions;

/** Says where a field test's reference, calibration and gravity come from. */
public final class ValueOrigins {
    private ValueOrigins() {}

    /** A value that the test gives itself. */
    public static Origin typed(Origin.Value value, Contract contract) {
        return of(value, Origin.Form.TYPED, contract, any -> true);
    }

    /** A value that a record of the run gives. */
    public static Origin recorded(Origin.Value value, Result record, Contract contract) {
        Provisions provisions = requireNonNull(record.worked()).provisions();
        boolean other = provisions.main().id().equals(Editions.OTHER_COMPACTION);
        return of(
                value,
                other ? Origin.Form.OTHER_STANDARD : Origin.Form.RECORD,
                contract,
                rule -> provisions.citation(rule) == null);
    }

    private static Origin of(Origin.Value value, Origin.Form form, Contract contract, Predicate<String> notApplied) {
        String required = null;
        for (Map.Entry<String, Relevel> rule : contract.relevelled().entrySet()) {
            if (required == null
                    && rule.getValue().level() == Relevel.Level.REQUIRE
                    && value.isCheckedBy(rule.getKey())
                    && notApplied.test(rule.getKey())) {
                required = rule.getKey();
            }
        }
        return new Origin(
                value,
                form,
                Boolean.TRUE.equals(contract.requireRecords()),
                required,
                contract.calibrationDays() != null);
    }
}
