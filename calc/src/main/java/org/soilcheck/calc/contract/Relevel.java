package org.soilcheck.calc.contract;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;

/** A contract's change to the weight of one rule. */
public record Relevel(Level level, @Nullable String reason) implements CrossChecked {

    /** Warn turns FAIL to WARN; fail turns WARN to FAIL; require turns NOT_CHECKED to MISSING. */
    public enum Level implements Coded {
        WARN,
        FAIL,
        REQUIRE
    }

    @Override
    public void crossCheck(Contradictions found) {
        found.absentIf(level == Level.WARN && reason == null, "reason", "reason-needed");
    }

    /** The reason in brackets, to follow a sentence; empty if there is none. */
    public String aside() {
        return reason == null ? "" : " (" + reason + ")";
    }
}
