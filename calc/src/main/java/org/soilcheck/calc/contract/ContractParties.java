package org.soilcheck.calc.contract;

import org.jspecify.annotations.Nullable;

/**
 * Who builds and who accepts, as an acceptance record names them. No rule reads it.
 *
 * @param legalBasis replaces the record's line that cites the decree
 */
public record ContractParties(
        @Nullable String contractPackage,
        @Nullable String owner,
        @Nullable String supervisor,
        @Nullable String contractor,
        @Nullable String subcontractor,
        @Nullable String legalBasis) {
    public static final ContractParties UNNAMED = new ContractParties(null, null, null, null, null, null);
}
