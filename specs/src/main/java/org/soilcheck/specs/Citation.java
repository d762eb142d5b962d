package org.soilcheck.specs;

import org.jspecify.annotations.Nullable;

/** Where a rule or a formula comes from. */
public record Citation(
        Basis basis, @Nullable String standard, @Nullable String clause) {
    public static final Citation OURS = new Citation(Basis.OURS, null, null);

    /** Whose authority stands behind a finding. */
    public enum Basis {
        STANDARD,
        CONTRACT,
        PROJECT,
        OURS
    }

    public static Citation contract(@Nullable String clause) {
        return new Citation(Basis.CONTRACT, null, clause);
    }
}
