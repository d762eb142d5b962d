package org.soilcheck.register.internal.index;

import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.Layer;
import org.soilcheck.calc.field.Place;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.model.Listed;

/** Which lots a record can bear on, beyond those that it names or that name it. */
public final class Reach {
    public static final int NONE = 0;

    /** A field test that is not plainly of one lot: those around its chainage, and those that have no ends. */
    public static final int NEAR = 1;

    /** The contract, and what cannot be read or placed. */
    public static final int ALL = 2;

    private Reach() {}

    /** By the record alone. */
    static int own(Outline outline) {
        RecordType type = outline.type();
        boolean unreadable = outline.record() == null;
        if (type == null
                || type == RecordType.CONTRACT
                || (unreadable && (type == RecordType.LOT || type == RecordType.VERIFICATION))) {
            return ALL;
        }
        boolean hasLot = outline.names().containsKey("lot");
        if (!type.isFieldTest()) {
            return hasLot ? ALL : NONE;
        }
        return !hasLot && (unreadable || !outline.unreadWords().isEmpty()) ? ALL : NONE;
    }

    /** Of a field test, beside the lot that it names; that is null if it names none, or the register has none such. */
    static int of(Listed test, @Nullable Listed lot) {
        Place place = new Place(
                test.chainage() == null ? null : Chainage.of(test.chainage()),
                test.side(),
                null,
                null,
                test.layer() == null ? null : Layer.of(test.layer()),
                null,
                null);
        if (lot == null && test.lot() != null) {
            return ALL;
        }
        if (lot == null || !lot.stretch().holds(place)) {
            return test.from() == null ? ALL : NEAR;
        }
        return lot.from() == null && test.from() != null ? NEAR : NONE;
    }
}
