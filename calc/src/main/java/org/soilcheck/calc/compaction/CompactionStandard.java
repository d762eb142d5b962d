package org.soilcheck.calc.compaction;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;

/** The standard that a compaction or bulk gravity test follows. */
public enum CompactionStandard implements Coded {
    TCN_333("22TCN333-06"),
    TCVN_12790("TCVN12790:2020"),
    OTHER("other");

    private final String code;

    CompactionStandard(String code) {
        this.code = code;
    }

    public static CompactionStandard orDefault(@Nullable CompactionStandard stated) {
        return stated == null ? TCN_333 : stated;
    }

    @Override
    public String code() {
        return code;
    }
}
