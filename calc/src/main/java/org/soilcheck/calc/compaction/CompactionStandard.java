package org.soilcheck.calc.compaction;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;

/** The standard that a compaction or bulk gravity test follows. */
public enum CompactionStandard implements Coded {
    TCN_333("22TCN333-06"),
    TCVN_12790("TCVN12790:2020"),
    OTHER("other"),
    T_99("AASHTO T99"),
    T_180("AASHTO T180"),
    D698("ASTM D698"),
    D1557("ASTM D1557");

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

    /** Whether it names its methods by a letter alone. */
    public boolean isLettered() {
        return code.startsWith("AASHTO") || code.startsWith("ASTM");
    }
}
