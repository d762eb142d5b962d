package org.soilcheck.register.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Layer;
import org.soilcheck.calc.field.Side;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.rules.finding.Verdict;

/**
 * A record in force, as lists show it. What does not apply to its type, or is not given, is null.
 *
 * @param from a test's chainage or a lot's lower end, in metres, and {@code to} the same or its higher end
 * @param date a test's, or that of a lot's first test; as ISO 8601
 * @param degree a test's K or a lot's lowest, in %
 * @param tests how many a lot has, and {@code owed} how many more it needs
 */
public record Listed(
        String id,
        String type,
        @Nullable String lot,
        @Nullable String chainage,
        @Nullable Double from,
        @Nullable Double to,
        @Nullable String layer,
        @Nullable Side side,
        @Nullable String date,
        @Nullable String lab,
        @Nullable String reference,
        @Nullable Verdict verdict,
        @Nullable String supersededBy,
        @Nullable Double degree,
        @Nullable Double required,
        @Nullable Integer tests,
        @Nullable Integer owed,
        @Nullable Signing signing) {
    /** The ground that a lot covers. */
    public Stretch stretch() {
        return new Stretch(
                from == null ? null : BigDecimal.valueOf(from),
                to == null ? null : BigDecimal.valueOf(to),
                layer == null ? null : Layer.of(layer),
                side,
                null);
    }
}
