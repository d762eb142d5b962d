package org.soilcheck.calc.field;

import jakarta.validation.Valid;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Measured;
import org.soilcheck.calc.form.Names;
import org.soilcheck.calc.form.Range;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.oversize.Oversize;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;

/** The fields that all field tests share: where the test was, and what it is judged against. */
public record Site(
        @Valid @Nullable Reference reference,
        @Valid @Nullable Oversize oversize,

        @Measured(value = Scale.GRAVITY, range = Range.GRAVITY) @Nullable
        Amount particleDensity,

        @Measured(value = Scale.COMPACTION, range = Range.COMPACTION) @Nullable
        Amount requiredCompaction,

        @Names(Lot.class) @Nullable String lot,
        @Names(FieldTest.class) @Nullable String retestOf,
        @Nullable String rework,
        @Nullable Chainage chainage,
        @Nullable String offset,
        @Nullable String elevation,
        @Nullable MoistureMethod moistureMethod,
        @Nullable String side,
        @Nullable String layer,
        @Measured(Scale.LENGTH) @Nullable Amount layerThickness,
        @Nullable Boolean reportedPass,
        @Nullable Boolean reworked,
        @Nullable Boolean forInformation,
        @Measured(Scale.DENSITY) @Nullable Amount requiredDryDensity,
        @Nullable Party party) {

    /** What people put in a column that they were told to fill, when nothing was done. */
    private static final Pattern NOTHING = Pattern.compile(
            "(?iu)[\\p{Punct}\\p{Pd}\\s0]*(no|none|nil|false|n/?a|no rework|not reworked|not yet|not done|pending|tbd|retest(ed)?( only)?|chờ( xử lý)?|thí nghiệm lại|(không|khong|ko|chưa|chua)( (có|co|lu lại|lu lai|xử lý|xu ly))?)?[\\p{Punct}\\s]*");

    public Site(
            @Nullable Reference reference,
            @Nullable Oversize oversize,
            @Nullable Amount particleDensity,
            @Nullable Amount requiredCompaction,
            @Nullable String lot,
            @Nullable String retestOf,
            @Nullable String rework,
            @Nullable Chainage chainage,
            @Nullable String offset,
            @Nullable String elevation,
            @Nullable MoistureMethod moistureMethod) {
        this(
                reference,
                oversize,
                particleDensity,
                requiredCompaction,
                lot,
                retestOf,
                rework,
                chainage,
                offset,
                elevation,
                moistureMethod,
                null,
                null,
                null,
                null);
    }

    public Site(
            @Nullable Reference reference,
            @Nullable Oversize oversize,
            @Nullable Amount particleDensity,
            @Nullable Amount requiredCompaction,
            @Nullable String lot,
            @Nullable String retestOf,
            @Nullable String rework,
            @Nullable Chainage chainage,
            @Nullable String offset,
            @Nullable String elevation,
            @Nullable MoistureMethod moistureMethod,
            @Nullable String side,
            @Nullable String layer,
            @Nullable Amount layerThickness,
            @Nullable Boolean reportedPass) {
        this(
                reference,
                oversize,
                particleDensity,
                requiredCompaction,
                lot,
                retestOf,
                rework,
                chainage,
                offset,
                elevation,
                moistureMethod,
                side,
                layer,
                layerThickness,
                reportedPass,
                null,
                null);
    }

    public Site(
            @Nullable Reference reference,
            @Nullable Oversize oversize,
            @Nullable Amount particleDensity,
            @Nullable Amount requiredCompaction,
            @Nullable String lot,
            @Nullable String retestOf,
            @Nullable String rework,
            @Nullable Chainage chainage,
            @Nullable String offset,
            @Nullable String elevation,
            @Nullable MoistureMethod moistureMethod,
            @Nullable String side,
            @Nullable String layer,
            @Nullable Amount layerThickness,
            @Nullable Boolean reportedPass,
            @Nullable Boolean reworked,
            @Nullable Boolean forInformation) {
        this(
                reference,
                oversize,
                particleDensity,
                requiredCompaction,
                lot,
                retestOf,
                rework,
                chainage,
                offset,
                elevation,
                moistureMethod,
                side,
                layer,
                layerThickness,
                reportedPass,
                reworked,
                forInformation,
                null,
                null);
    }

    /** Whether the record claims anything under rework. What counts as rework is for the rule {@code retest.supersedes}. */
    public boolean recordsRework() {
        return reworked != null
                ? reworked
                : rework != null && !NOTHING.matcher(rework).matches();
    }
}
