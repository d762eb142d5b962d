package org.soilcheck.calc.compaction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.form.Coded;

/** The effort (I or II), and the mould and sieve (A to D). Under AASHTO and ASTM the letter stands alone. */
public enum CompactionMethod implements Coded {
    I_A,
    I_B,
    I_C,
    I_D,
    II_A,
    II_B,
    II_C,
    II_D,
    A,
    B,
    C,
    D;

    private final String code = name().replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> parts = List.of(name().split("_", -1));

    @Override
    public String code() {
        return code;
    }

    /** The two halves of the name, by which the standards' tables are entered. */
    public List<String> parts() {
        return parts;
    }

    /** Null for a letter alone, whose effort only its standard tells. */
    public @Nullable String effort() {
        return parts().size() == 1 ? null : parts().get(0);
    }
}
