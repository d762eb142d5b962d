package org.soilcheck.intake.internal.records;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.working.Term;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.meanings.OtherTerms;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.internal.meanings.Words;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.ReworkWords;

/** Makes a record of what a form gives twice over, or in its own way. Raw readings count for more than what the lab worked out from them. */
final class DraftCompletion {
    private static final List<String> POINT_FORMS = List.of("mouldAndSoil", "wetSoil", "wetDensity", "dryDensity");

    private static final List<Map.Entry<String, String>> VALUE_OF_NAMED =
            List.of(Map.entry("reference", "reference.maxDryDensity"), Map.entry("calibration", "sandDensity"));

    private final RecordDraft draft;
    private final boolean plain;

    private DraftCompletion(RecordDraft draft, boolean plain) {
        this.draft = draft;
        this.plain = plain;
    }

    static void complete(RecordDraft draft, boolean plain) {
        DraftCompletion completion = new DraftCompletion(draft, plain);
        completion.preferReadings();
        switch (draft.type) {
            case COMPACTION -> completion.curve();
            case UNCONFINED_COMPRESSION -> completion.compression();
            case SHRINKAGE -> completion.pat();
            case SAND_CALIBRATION -> List.of("coneBefore", "coneAfter").forEach(completion::average);
            default -> {}
        }
        if (draft.type.isFieldTest()) {
            completion.fieldTest();
        }
        if (!plain
                && draft.entries.values().stream()
                        .anyMatch(entry ->
                                RequiredFields.isOwn(draft.type, entry.series().term())
                                        && entry.text().endsWith(" lb"))) {
            completion.add("units", "US");
        }
    }

    /** Repeated pours of a cone. */
    private void average(String field) {
        List<DraftValue> pours = IntStream.range(0, draft.length(field))
                .mapToObj(nth -> draft.entries.remove(field + "[" + nth + "]"))
                .filter(Objects::nonNull)
                .toList();
        mean(pours).ifPresent(mean -> draft.entries.put(field, mean));
    }

    private static Optional<DraftValue> mean(List<DraftValue> entries) {
        List<DraftValue> bad = entries.stream()
                .filter(entry -> !entry.text().matches("\\d{1,12}(\\.\\d{1,20})?( \\w+)?")
                        || !unit(entry).equals(unit(entries.get(0))))
                .toList();
        return !bad.isEmpty() || entries.size() < 2
                ? Stream.concat(bad.stream(), entries.stream()).findFirst()
                : Optional.of(entries.get(0)
                        .saying(Decimals.show(Decimals.settle(Term.mean(entries.stream()
                                                .map(entry -> Term.constant(
                                                        entry.text().split(" ", 2)[0]))
                                                .toList())
                                        .value()))
                                + unit(entries.get(0))));
    }

    private static String unit(DraftValue entry) {
        return entry.text().replaceFirst("^\\S*", "");
    }

    /** Tins before a moisture, and a meter's readings before their difference. */
    private void preferReadings() {
        List<String> twice = new ArrayList<>(0);
        List<String> spare = new ArrayList<>(0);
        for (String path : draft.entries.keySet()) {
            if (path.endsWith("].tare")
                    && !draft.entries.containsKey(path.replace("].tare", "].wet"))
                    && !draft.entries.containsKey(path.replace("].tare", "].dry"))) {
                spare.add(path);
            } else if (path.endsWith("oisture")
                    ? draft.entries.containsKey(path + "[0].wet") || draft.entries.containsKey(path + "[0].dry")
                    : path.contains("Water") && draft.entries.containsKey(path + ".after")) {
                twice.add(path);
            }
        }
        spare.forEach(draft::drop);
        for (String path : twice) {
            DraftValue figure = requireNonNull(draft.entries.remove(path));
            boolean reportable = !plain
                    && path.equals("moisture")
                    && figure.figure().filter(number -> number.number() >= 1).isPresent()
                    && (figure.series().says("mean") || !draft.has("moisture[1]"))
                    && draft.type != RecordType.WATER_REPLACEMENT;
            if (reportable) {
                int places = figure.from().cell().format().places();
                String[] parts = figure.text().split(" ", 2);
                draft.entries.put(
                        "reported.moisture",
                        places < 0 || !parts[0].matches("[\\d.]+")
                                ? figure
                                : figure.saying(new BigDecimal(parts[0])
                                        .setScale(places, RoundingMode.HALF_UP)
                                        .toPlainString()));
            }
            draft.dropped.add(figure);
        }
    }

    private void curve() {
        for (int point = 0; point < draft.length("points"); point++) {
            String at = "points[" + point + "].";
            List<String> given = POINT_FORMS.stream()
                    .filter(form -> draft.entries.containsKey(at + form))
                    .toList();
            String best = given.stream()
                    .filter(form -> plain
                            || switch (form) {
                                case "mouldAndSoil" ->
                                    draft.has("mouldMass")
                                            && draft.has("mouldVolume")
                                            && isSound("mouldMass")
                                            && isSound("mouldVolume");
                                case "wetSoil" -> draft.has("mouldVolume") && isSound("mouldVolume");
                                default -> true;
                            })
                    .findFirst()
                    .orElse(given.isEmpty() ? "" : given.get(0));
            given.stream()
                    .filter(form -> !form.equals(best))
                    .forEach(form -> draft.dropped.add(requireNonNull(draft.entries.remove(at + form))));
        }
        // Each point has a mould of its own, and the lab has taken it off.
        if (!isSound("mouldMass") && draft.entries.keySet().stream().noneMatch(path -> path.endsWith("mouldAndSoil"))) {
            draft.drop("mouldMass");
        }
        if (!isSound("mouldVolume") && draft.entries.keySet().stream().noneMatch(path -> path.endsWith("Soil"))) {
            draft.drop("mouldVolume");
        }
        if (!plain) {
            OversizeFigures.complete(draft);
        }
        LetteredMethods.settle(draft, "");
        if (!draft.has("method")
                && !draft.text("standard").equals(CompactionStandard.OTHER.code())
                && !LetteredMethods.isLettered(draft.text("standard"))) {
            draft.unread.add(new Unread(Unread.Kind.LACKING, "", "method", Phrase.of("intake.no-method")));
        }
    }

    private boolean isSound(String path) {
        DraftValue entry = draft.entries.get(path);
        return entry == null || entry.fault() == null;
    }

    private void compression() {
        // A form prints its steps of deformation further than the test went.
        for (int last = draft.length("readings") - 1;
                !plain
                        && last > 0
                        && Stream.of(".load", ".loadDial")
                                .map(("readings[" + last + "]")::concat)
                                .noneMatch(draft.entries::containsKey);
                last--) {
            draft.drop("readings[" + last + "]");
        }
        DraftValue speed = draft.entries.get(OtherTerms.DEFORMATION_RATE);
        draft.drop(OtherTerms.DEFORMATION_RATE);
        OptionalDouble height = IntStream.range(0, draft.length("heights"))
                .mapToObj(nth -> draft.entries.get("heights[" + nth + "]"))
                .flatMap(entry -> Stream.ofNullable(entry).flatMap(each -> each.figure().stream()))
                .mapToDouble(RoughNumber::size)
                .average();
        if (speed != null
                && speed.figure().isPresent()
                && height.orElse(0) > 0
                && !draft.has("strainRate")
                && !draft.has("readings[1].time")) {
            draft.entries.put(
                    "strainRate",
                    speed.saying(Decimals.round(
                                    BigDecimal.valueOf(
                                            100 * speed.figure().get().size() / height.getAsDouble()),
                                    3)
                            .toPlainString()));
        }
    }

    private void pat() {
        for (String state : List.of("wet", "dry")) {
            if (!plain && draft.has(state + "MercuryMass")) {
                draft.drop(state + "Volume");
            }
        }
    }

    private void fieldTest() {
        StatedValues.weigh(draft);
        LetteredMethods.settle(draft, "reference.");

        if (draft.entries.containsKey("coneCorrection") && !plain) {
            draft.drop("coneVolume");
        }
        // A form's own number for its curve or its calibration names no record, where it also gives the values.
        for (Map.Entry<String, String> named : VALUE_OF_NAMED) {
            DraftValue id = draft.entries.get(named.getKey());
            if (id != null && (!plain || id.series().governs()) && draft.entries.containsKey(named.getValue())) {
                draft.dropped.add(requireNonNull(draft.entries.remove(named.getKey())));
            } else if (id != null && named.getKey().equals("reference")) {
                draft.entries
                        .entrySet()
                        .removeIf(entry -> entry.getKey().startsWith("reference.")
                                && entry.getValue().series().governs());
            }
        }
        if (!plain || draft.usesTitleBlock()) {
            OversizeFigures.complete(draft);
            if (!draft.has("reference.maxDryDensity")
                    && draft.entries.entrySet().stream()
                            .filter(entry -> entry.getKey().startsWith("reference."))
                            .allMatch(entry -> entry.getValue().series().rank >= Series.IN_TEXT)) {
                List.of("reference.method", "reference.standard").forEach(draft.entries::remove);
            }
        }
        if (draft.type == RecordType.WATER_REPLACEMENT && !plain) {
            if (draft.has("totalWater") && draft.has("totalWaterMass") && draft.has("templateWaterMass")) {
                List.of("totalWater", "templateWater").forEach(draft::drop);
            }
            add("method", "A");
        }
        settleRework();
        DraftValue soil = draft.entries.get("wetSoil");
        if (soil != null
                && soil.series().says("container")
                && Words.of(soil.series().heading.text()).concepts().contains("container")
                && !soil.series().says("net")
                && !draft.has("soilTare")) {
            draft.unread.add(new Unread(
                    Unread.Kind.LACKING,
                    "",
                    "soilTare",
                    Phrase.of("intake.no-tare").with("cell", soil.from().address())));
        }
    }

    /** Forms put a tick where words belong, and words where a tick does. A heading that only asks for rework goes with its cell. */
    private void settleRework() {
        DraftValue answer = draft.entries.get("reworked");
        if (answer != null && !answer.text().matches("true|false") && !draft.has("rework")) {
            draft.move("reworked", "rework");
        }
        DraftValue words = draft.entries.get("rework");
        if (words == null) {
            return;
        }
        String heading = words.series().heading.text().replace("?", "");
        if (!words.series().isGiven()
                && new ReworkWords(heading).doubt() != null
                && !heading.matches("(?is).*(yes ?/ ?no|có ?/ ?không|y ?/ ?n).*")) {
            draft.entries.put("rework", words.saying(heading + ": " + words.text()));
        } else if (Vocabulary.is("word.yes", words.text())) {
            draft.entries.putIfAbsent("reworked", words.saying("true"));
        }
    }

    private void add(String field, String value) {
        draft.entries.values().stream()
                .findFirst()
                .ifPresent(
                        any -> draft.entries.putIfAbsent(field, new DraftValue(value, any.from(), any.series(), null)));
    }
}
