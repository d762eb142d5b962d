package org.soilcheck.engine.internal.bind;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Site;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** What a field test states that it must reach. It is read leniently, since even a faulty record's limits stay with its location. */
public record OwnLimits(
        @Nullable Amount compaction, @Nullable Amount dryDensity) {

    public static OwnLimits of(Site site) {
        return new OwnLimits(site.requiredCompaction(), site.requiredDryDensity());
    }

    public static OwnLimits of(@Nullable JsonNode json) {
        return json == null
                ? new OwnLimits(null, null)
                : new OwnLimits(
                        read(json, "requiredCompaction", Scale.COMPACTION, Range.COMPACTION),
                        read(json, "requiredDryDensity", Scale.DENSITY, Range.POSITIVE));
    }

    private static @Nullable Amount read(JsonNode json, String field, Scale scale, Range range) {
        Amount least = Binder.quietly(
                json, field, node -> Scalars.amount(Scalars.number(node, scale), scale, Binder.system(json)));
        return least != null && range.admits(least.value()) ? least : null;
    }
}
