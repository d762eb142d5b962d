package org.soilcheck.calc.lot;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a lot's acceptance record says of itself. No rule reads it.
 *
 * @param subcontractor replaces the contract's
 */
public record Particulars(
        @Nullable String recordNumber,
        @Nullable String workName,
        @Nullable LocalDate acceptanceDate,
        @Nullable String subcontractor) {
    public static final Particulars NONE = new Particulars(null, null, null, null);
}
