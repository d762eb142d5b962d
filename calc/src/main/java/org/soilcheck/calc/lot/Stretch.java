package org.soilcheck.calc.lot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Layer;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.field.Side;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;

/**
 * The ground that a lot covers, as far as its record says.
 *
 * @param from the lower chainage in metres; null, like {@code to}, unless both ends can be read
 */
public record Stretch(
        @Nullable BigDecimal from,
        @Nullable BigDecimal to,
        @Nullable Layer layer,
        @Nullable Side side,
        @Nullable String project) {

    public static Stretch of(Lot lot) {
        BigDecimal start =
                lot.chainageFrom() == null ? null : lot.chainageFrom().metres();
        BigDecimal end = lot.chainageTo() == null ? null : lot.chainageTo().metres();
        return new Stretch(
                start == null || end == null ? null : start.min(end),
                start == null || end == null ? null : start.max(end),
                lot.layer() == null ? null : Layer.of(lot.layer()),
                Side.of(lot.side()),
                Place.squeezed(lot.header().project()));
    }

    /** How far a place lies beyond either end: zero inside, and null where a chainage is not known. */
    public @Nullable Amount distanceTo(Place place) {
        BigDecimal at = place.metres();
        return from == null || to == null || at == null
                ? null
                : metres(from.subtract(at).max(at.subtract(to)).max(BigDecimal.ZERO));
    }

    /** Whether nothing that a place says puts it outside. */
    public boolean holds(Place place) {
        Amount outside = distanceTo(place);
        return (outside == null || outside.value().signum() == 0) && !isContradictedBy(place);
    }

    /** By its layer or its side. */
    public boolean isContradictedBy(Place place) {
        return hasAnotherLayerNumberThan(place) || isOppositeTo(place.side());
    }

    public boolean hasAnotherLayerNumberThan(Place place) {
        return layer != null && layer.hasAnotherNumberThan(place.layer());
    }

    public boolean isOfAnotherLayerThan(@Nullable Layer other) {
        return layer != null && layer.differsFrom(other);
    }

    /** Whether both say which layer they are, in words that agree. */
    public boolean namesTheLayerOf(Stretch other) {
        return layer != null
                && other.layer != null
                && !layer.differsFrom(other.layer)
                && !layer.hasAnotherNameThan(other.layer);
    }

    /** The centre line is on both sides. */
    public boolean isOppositeTo(@Nullable Side other) {
        return side != null && other != null && side != other && side != Side.CENTRE && other != Side.CENTRE;
    }

    public boolean isOfAnotherProjectThan(@Nullable String other) {
        return project != null && other != null && !project.contains(other) && !other.contains(project);
    }

    /** The length that both cover; null if there is none, or their layers, sides or projects part them. */
    public @Nullable Amount overlap(Stretch other) {
        if (from == null || to == null || other.from == null || other.to == null) {
            return null;
        }
        BigDecimal shared = to.min(other.to).subtract(from.max(other.from));
        return shared.signum() <= 0
                        || isOfAnotherLayerThan(other.layer)
                        || isOppositeTo(other.side)
                        || isOfAnotherProjectThan(other.project)
                ? null
                : metres(shared);
    }

    /** The longest part with no test, in % of the length; null without a length, or if a test has no chainage. */
    public @Nullable Amount longestUntested(List<Place> tests) {
        if (from == null || to == null || from.compareTo(to) == 0 || tests.isEmpty()) {
            return null;
        }
        List<BigDecimal> stops = new ArrayList<>(List.of(from, to));
        for (Place test : tests) {
            BigDecimal at = test.metres();
            if (at == null) {
                return null;
            }
            stops.add(at.max(from).min(to));
        }
        Collections.sort(stops);
        BigDecimal longest = BigDecimal.ZERO;
        for (int i = 1; i < stops.size(); i++) {
            longest = longest.max(stops.get(i).subtract(stops.get(i - 1)));
        }
        return metres(longest).percentOf(metres(to.subtract(from))).rounded(1);
    }

    private static Amount metres(BigDecimal length) {
        return new Amount(length, Unit.METRE);
    }
}
