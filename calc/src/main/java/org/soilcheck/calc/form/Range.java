package org.soilcheck.calc.form;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a reading can be at all. Whether it conforms is for the rules. */
public enum Range implements Coded {
    ANY(null, false, null),
    POSITIVE("0", false, null),
    NOT_NEGATIVE("0", true, null),
    SHARE("0", true, "100"),
    WHOLE("1", true, null),
    /** Ours: a solid that sinks in water, and is no heavier than iron ore. */
    GRAVITY("1", false, "5.5"),
    /** Ours: wide enough for any contract, and narrow enough to catch 9.5 typed for 95. */
    COMPACTION("50", true, "120"),

    /** Ours: a level at which a test can find something, and that is not a percentage. */
    SIGNIFICANCE("0.001", true, "0.2");

    private final @Nullable BigDecimal lowest;
    private final boolean includesLowest;
    private final @Nullable BigDecimal highest;

    Range(@Nullable String lowest, boolean includesLowest, @Nullable String highest) {
        this.lowest = lowest == null ? null : new BigDecimal(lowest);
        this.includesLowest = includesLowest;
        this.highest = highest == null ? null : new BigDecimal(highest);
    }

    public boolean admits(BigDecimal value) {
        boolean highEnough = lowest == null || value.compareTo(lowest) > (includesLowest ? -1 : 0);

        return highEnough
                && !isExceededBy(value)
                && (this != WHOLE || value.stripTrailingZeros().scale() <= 0);
    }

    public boolean isExceededBy(BigDecimal value) {
        return highest != null && value.compareTo(highest) > 0;
    }
}
