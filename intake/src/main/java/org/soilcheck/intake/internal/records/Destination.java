package org.soilcheck.intake.internal.records;

import org.jspecify.annotations.Nullable;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.OtherTerms;

/** Where the values of a series go in a record. It is worked out once for all the rows of a table. */
final class Destination {

    /** Null for one of {@link OtherTerms}. */
    final @Nullable Column column;

    final Series series;
    final String term;

    /** Each of its values is of a point, a trial or the like, or is itself an item of a list. */
    final boolean repeats;

    final boolean list;

    /** A cone's weighing, which may be repeated. */
    final boolean pour;

    /** Null unless it is a tin's weighing that is not of a point. */
    private final @Nullable TinWeighing weighing;

    /**
     * A weighing of a tin.
     *
     * @param tin tells its tin from the others of the row
     * @param first its path in the moisture's first tin
     */
    record TinWeighing(String moisture, String tin, String name, String first) {

        static @Nullable TinWeighing of(String path, int tin) {
            int dot = path.lastIndexOf('.');
            String moisture = path.substring(0, Math.max(0, dot));
            String name = path.substring(dot + 1);
            return moisture.endsWith("oisture") && (name.equals("wet") || name.equals("dry") || name.equals("tare"))
                    ? new TinWeighing(moisture, moisture + " " + tin, name, moisture + "[0]." + name)
                    : null;
        }

        String path(int nth) {
            return nth == 0 ? first : moisture + "[" + nth + "]." + name;
        }
    }

    Destination(@Nullable Column column, Series series) {
        this.column = column;
        this.series = series;
        term = series.term();
        repeats = column != null && column.repeats();
        list = column != null && column.isAList();
        pour = term.equals("coneBefore") || term.equals("coneAfter");
        weighing = repeats ? null : TinWeighing.of(term, series.tin);
    }

    /** Null unless it is a tin's weighing. */
    @Nullable
    TinWeighing weighingAt(String path) {
        return repeats ? TinWeighing.of(path, series.tin) : weighing;
    }
}
