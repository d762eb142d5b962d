package org.soilcheck.engine.internal.assess;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.internal.fact.field.FieldResult;
import org.soilcheck.rules.internal.fact.readings.SolidGravity;
import org.soilcheck.rules.internal.fact.readings.Tins;
import org.soilcheck.rules.internal.fact.readings.WeighedOversize;
import org.soilcheck.rules.internal.session.Evaluation;

/** Inserts the readings that several types of test have, and that may be hard to believe. */
public final class ReadingFacts {
    private ReadingFacts() {}

    public static void insertGravity(String field, @Nullable Amount gravity, Evaluation evaluation) {
        if (gravity != null) {
            evaluation.insert(new SolidGravity(field, gravity));
        }
    }

    public static void insertOversize(@Nullable Oversize oversize, Evaluation evaluation) {
        if (oversize == null) {
            return;
        }
        insertGravity(
                "oversize.bulkGravity",
                oversize.bulkGravity() == null ? null : oversize.bulkGravity().value(),
                evaluation);
        Amount share = oversize.weighedShare();
        if (share != null) {
            evaluation.insert(new WeighedOversize(share));
        }
    }

    /** Where there are several tins. The function gives a field test's result at another moisture. */
    public static void insertTins(
            String field, Moisture moisture, Function<Amount, @Nullable FieldResult> resultAt, Evaluation evaluation) {
        if (moisture.allTins().size() > 1) {
            List<Amount> each = moisture.byTin();
            Amount wettest = each.get(each.size() - 1);
            evaluation.insert(new Tins(field, each.get(0), wettest, null));
            FieldResult ifWettest = evaluation.questions(field) ? resultAt.apply(wettest) : null;
            if (ifWettest != null) {
                evaluation.insert(new Tins(field, each.get(0), wettest, ifWettest));
            }
        }
    }

    public static void insertTins(String field, Moisture moisture, Evaluation evaluation) {
        insertTins(field, moisture, any -> null, evaluation);
    }
}
