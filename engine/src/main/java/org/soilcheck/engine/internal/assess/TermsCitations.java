package org.soilcheck.engine.internal.assess;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.lot.AcceptanceMethod;
import org.soilcheck.calc.lot.Preset;
import org.soilcheck.calc.lot.Terms;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.PresetRow;

/**
 * What a finding that rests on a lot's terms cites, by its rule: the contract, or the table of a preset.
 *
 * @param minCompaction the least K that governs the record, which may be above the preset's
 */
public record TermsCitations(
        @Nullable Terms terms, @Nullable Amount minCompaction) implements Function<String, Citation> {

    static final TermsCitations NONE = new TermsCitations(null, null);

    @Override
    public Citation apply(String rule) {
        Preset preset = terms == null ? null : terms.preset();
        boolean fromTable = preset != null
                && switch (rule) {
                    case "acceptance.compaction" -> preset.minCompaction().equals(minCompaction);
                    // The tables grant no allowance.
                    case "lot.compaction" ->
                        preset.minCompaction().equals(minCompaction)
                                && requireNonNull(terms).acceptance() == AcceptanceMethod.EACH;
                    case "reference.method" -> requireNonNull(terms).compactionMethod() == null;
                    default -> false;
                };
        return fromTable
                ? PresetRow.ALL.stream()
                        .filter(row -> row.code().equals(requireNonNull(preset).code()))
                        .findFirst()
                        .orElseThrow()
                        .citation()
                : Citation.contract(terms == null ? null : terms.source());
    }
}
