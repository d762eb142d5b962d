package org.soilcheck.engine.assess;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.rules.Hearing;
import org.soilcheck.rules.field.FieldResult;
import org.soilcheck.rules.readings.SolidGravity;
import org.soilcheck.rules.readings.Tins;
import org.soilcheck.rules.readings.WeighedStones;

/** Puts before the rules the readings that several types of test have, and that may be hard to believe. */
public final class Readings {
    private Readings() {}

    public static void presentGravity(String field, @Nullable Amount gravity, Hearing hearing) {
        if (gravity != null) {
            hearing.present(new SolidGravity(field, gravity));
        }
    }

    public static void presentOversize(@Nullable Oversize oversize, Hearing hearing) {
        if (oversize == null) {
            return;
        }
        presentGravity(
                "oversize.bulkGravity",
                oversize.bulkGravity() == null ? null : oversize.bulkGravity().value(),
                hearing);
        Amount share = oversize.weighedShare();
        if (share != null) {
            hearing.present(new WeighedStones(share));
        }
    }

    /** Where there are several tins. The function gives a field test's result at another moisture. */
    public static void presentTins(
            String field, Moisture moisture, Function<Amount, @Nullable FieldResult> resultAt, Hearing hearing) {
        if (moisture.allTins().size() > 1) {
            List<Amount> each = moisture.byTin();
            Amount wettest = each.get(each.size() - 1);
            hearing.present(new Tins(field, each.get(0), wettest, resultAt.apply(wettest)));
        }
    }

    public static void presentTins(String field, Moisture moisture, Hearing hearing) {
        presentTins(field, moisture, any -> null, hearing);
    }
}
