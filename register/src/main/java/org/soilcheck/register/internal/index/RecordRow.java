package org.soilcheck.register.internal.index;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.field.Place;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.lot.Stretch;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.transcript.Outline;
import org.soilcheck.register.internal.db.Json;
import org.soilcheck.register.internal.db.Sql;
import org.soilcheck.register.model.Version;
import org.soilcheck.specs.text.Accents;

/** What the index holds of a version before it is judged. The outline is null for input that is no record. */
record RecordRow(Version version, @Nullable Outline outline) {
    private static final List<String> COLUMNS = List.of(
            "type",
            "version",
            "withdrawn",
            "own_reach",
            "reach",
            "lot",
            "chainage",
            "metres_from",
            "metres_to",
            "layer",
            "side",
            "test_date",
            "lab",
            "reference",
            "search");

    /** A record keeps its first position. */
    static final String UPSERT = "INSERT INTO record (id, position, " + String.join(", ", COLUMNS) + ") VALUES (?, ?"
            + ", ?".repeat(COLUMNS.size()) + ") ON CONFLICT (id) DO UPDATE SET "
            + COLUMNS.stream().map(column -> column + " = excluded." + column).collect(Collectors.joining(", "));

    static RecordRow of(Version version) {
        return new RecordRow(
                version, RecordType.of(version.type()).isEmpty() ? null : Outline.of(Json.line(version.body())));
    }

    String id() {
        return version.recordId();
    }

    Set<String> keys() {
        return outline == null ? Set.of() : Link.keysOf(outline);
    }

    @Nullable
    Object[] values() {
        int reach =
                outline != null ? Reach.own(outline) : version.type().equals(Version.UNREAD) ? Reach.ALL : Reach.NONE;
        Submission record = outline == null ? null : outline.record();
        Place place = outline == null ? Place.UNKNOWN : outline.place();
        Stretch ground = record instanceof Lot lot
                ? Stretch.of(lot)
                : new Stretch(place.metres(), place.metres(), place.layer(), place.side(), null);
        Stream<@Nullable Chainage> ends = record instanceof Lot lot
                ? Stream.of(lot.chainageFrom(), lot.chainageTo())
                : Stream.of(place.chainage());
        String chainage = ends.filter(Objects::nonNull)
                .map(end -> requireNonNull(end).text())
                .collect(Collectors.joining(" – "));
        Map<String, String> names = outline == null ? Map.of() : outline.names();
        String layer = ground.layer() == null ? null : ground.layer().text();
        String lab = record == null ? null : record.header().lab();
        LocalDate date = outline == null || record instanceof Lot ? null : outline.date();
        String search = Accents.fold(Stream.of(id(), names.get("lot"), chainage, layer, lab)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("\n")))
                .replace(" ", "");
        return Sql.row(
                id(),
                version.number(),
                version.type(),
                version.number(),
                0,
                reach,
                reach,
                Sql.brief(names.get("lot")),
                chainage.isEmpty() ? null : Sql.brief(chainage),
                ground.from() == null ? null : ground.from().doubleValue(),
                ground.to() == null ? null : ground.to().doubleValue(),
                Sql.brief(layer),
                ground.side() == null ? null : ground.side().name(),
                date == null ? null : date.toString(),
                Sql.brief(lab),
                Sql.brief(names.get("reference")),
                Sql.brief(search));
    }
}
