package org.soilcheck.calc.lot;

import org.soilcheck.calc.form.Coded;
import org.soilcheck.calc.units.Amount;

/**
 * A row of a standard's table of requirements, as a requirement names it.
 *
 * @param effort that of the compaction method, of any letter, on whose peak K is taken
 */
public record Preset(String code, Amount minCompaction, String effort) implements Coded {
    @Override
    public String name() {
        return code;
    }
}
