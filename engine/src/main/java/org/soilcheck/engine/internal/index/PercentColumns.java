package org.soilcheck.engine.internal.index;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.internal.bind.BareFigure;
import org.soilcheck.rules.finding.Source;

/** The largest bare percentage in each column of each sheet, which shows whether the column holds fractions. */
public final class PercentColumns {
    private record Key(String file, @Nullable String sheet, String field) {}

    private final Map<Key, Amount> largest = new HashMap<>();

    public void add(Source source, List<BareFigure> figures) {
        for (BareFigure figure : figures) {
            if (!figure.isInList()) {
                largest.merge(
                        new Key(source.file(), source.sheet(), figure.field()),
                        figure.value(),
                        (one, other) -> one.isAbove(other) ? one : other);
            }
        }
    }

    /** A curve's points are a column of their own, and JSON has no other. */
    public Amount largestBeside(BareFigure figure, List<BareFigure> ofRecord, IndexEntry entry) {
        if (figure.isInList()) {
            return ofRecord.stream()
                    .filter(other -> other.column().equals(figure.column()))
                    .map(BareFigure::value)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        }
        // Finding a field's place takes time, and a figure with a whole part needs no other beside it.
        if (figure.value().value().intValue() != 0) {
            return figure.value();
        }
        return entry.largestInColumn(figure.field())
                .orElseGet(() ->
                        entry.locate(figure.field()).cell() != null ? largestIn(entry.source, figure) : figure.value());
    }

    /** In a figure's column, on the sheet of a place. */
    public Amount largestIn(Source source, BareFigure figure) {
        return largest.getOrDefault(new Key(source.file(), source.sheet(), figure.field()), figure.value());
    }
}
