package org.soilcheck.engine.internal.bind;

import org.soilcheck.calc.units.Amount;

/** A percentage that was written with no unit. */
public record BareFigure(String field, Amount value) {
    /** Its field without list positions, which is the same for every figure of its column. */
    public String column() {
        return isInList() ? field.replaceAll("\\[\\d+]", "") : field;
    }

    public boolean isInList() {
        return field.indexOf('[') >= 0;
    }
}
