package org.soilcheck.engine.internal.bind;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Place;

/** Where and when a field test was made. It is read leniently, since a record that is at fault must still be placed. */
public record PlaceAndDate(Place place, @Nullable LocalDate date, boolean forInformation) {
    public static final PlaceAndDate UNKNOWN = new PlaceAndDate(Place.UNKNOWN, null, false);

    public static PlaceAndDate of(JsonNode json) {
        Place place = Place.of(
                Binder.quietly(json, "chainage", Scalars::text),
                Binder.quietly(json, "side", Scalars::text),
                Binder.quietly(json, "offset", Scalars::text),
                Binder.quietly(json, "layer", Scalars::text),
                Binder.quietly(json, "elevation", Scalars::text),
                Binder.quietly(json, "project", Scalars::text));
        PlaceAndDate found = new PlaceAndDate(
                place,
                Binder.quietly(json, "date", Scalars::date),
                Boolean.TRUE.equals(Binder.quietly(json, "forInformation", Scalars::flag)));
        return found.isUnknown() ? UNKNOWN : found;
    }

    public boolean isUnknown() {
        return place.isUnknown() && date == null && !forInformation;
    }
}
