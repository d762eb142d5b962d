package org.soilcheck.app.learn.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.engine.internal.bind.Spelling;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.PresetRow;
import org.soilcheck.specs.text.Texts;

/** "Which K?": one row of a standard for roads, in words, with what else its table says. */
public record RequiredDegree(
        String degree, String layer, String roads, String cited, String preset, List<String> notes) {
    public static final List<String> LAYERS =
            PresetRow.ALL.stream().map(PresetRow::layer).distinct().toList();
    public static final List<String> ROADS = PresetRow.ALL.stream()
            .flatMap(row -> row.roads().stream())
            .distinct()
            .toList();

    /**
     * The rows for a layer and a class of road; null stands for all. A road may also be {@code major} or {@code minor}.
     *
     * @throws BadGround if the tables have no such layer or class
     */
    public static List<RequiredDegree> of(@Nullable String layer, @Nullable String road, Wording wording) {
        String wantedLayer = known("plan.layer", layer, LAYERS, wording);
        String wantedRoad = known(
                "plan.road",
                road,
                Stream.concat(ROADS.stream(), Stream.of("major", "minor")).toList(),
                wording);
        return PresetRow.ALL.stream()
                .filter(row -> wantedLayer == null || row.layer().equals(wantedLayer))
                .filter(row -> wantedRoad == null
                        || row.roads().contains(wantedRoad)
                        || row.rank().equals(wantedRoad))
                .map(row -> of(row, wording))
                .toList();
    }

    /** A class of road in words. */
    public static String road(String code, Wording wording) {
        return Texts.find(wording.language(), "plan.road." + code)
                .orElseGet(() -> wording.say(Phrase.of("plan.road.class").with("class", code)));
    }

    private static RequiredDegree of(PresetRow row, Wording wording) {
        return new RequiredDegree(
                "K" + row.minCompaction().toPlainString(),
                wording.say("plan.layer." + row.layer()),
                row.roads().stream().map(code -> road(code, wording)).collect(Collectors.joining(", ")),
                wording.citation(row.citation()),
                row.code(),
                row.notes().stream()
                        .map(note -> wording.say(Phrase.of("plan.note." + note.name())
                                .with(
                                        "figure",
                                        Amount.count(note.minCompaction().longValue()))))
                        .toList());
    }

    private static @Nullable String known(String label, @Nullable String typed, List<String> codes, Wording wording) {
        return typed == null
                ? null
                : codes.stream()
                        .filter(code -> Spelling.squeeze(code).equals(Spelling.squeeze(typed)))
                        .findFirst()
                        .orElseThrow(() -> new BadGround(wording.say(label) + ": "
                                + wording.say(Spelling.notAChoice(typed, codes).with("value", typed))));
    }
}
