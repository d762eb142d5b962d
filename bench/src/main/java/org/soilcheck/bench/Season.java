package org.soilcheck.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes a seeded season of sand cone tests, the same rows in each form that the benchmark times. */
final class Season {
    private static final int SOURCES = 20;
    private static final double SAND_DENSITY = 1.412;
    private static final int CONE = 1586;
    private static final int REQUIRED = 95;

    /** One test's readings. */
    private record Row(int number, int source, int before, int after, int soil, double wet, double dry, double tare) {
        static Row next(int number, int source, SplittableRandom random) {
            int before = random.nextInt(7000, 7800);
            // About one hole in a hundred is too small, and one test in ten is short.
            double volume = random.nextInt(100) == 0 ? 650 : random.nextDouble(900, 1400);
            double moisture = random.nextDouble(11, 14);
            double density = peak(source) * random.nextGaussian(97, 1.6) / 100;
            double tare = random.nextDouble(28, 36);
            double sample = random.nextDouble(120, 220);
            return new Row(
                    number,
                    source,
                    before,
                    (int) (before - CONE - volume * SAND_DENSITY),
                    (int) (volume * density * (1 + moisture / 100)),
                    tare + sample,
                    tare + sample / (1 + moisture / 100),
                    tare);
        }

        String readings() {
            return "\"sandBefore\":%d,\"sandAfter\":%d,\"wetSoil\":%d,\"moisture\":{\"wet\":%s,\"dry\":%s,\"tare\":%s},\"maxParticleSize\":4.75"
                    .formatted(before, after, soil, grams(wet), grams(dry), grams(tare));
        }

        /** With a second tin, and the laboratory's own moisture. */
        String fullReadings() {
            String tin = "{\"wet\":%s,\"dry\":%s,\"tare\":%s}";
            double soilDried = dry - tare;
            return "\"sandBefore\":%d,\"sandAfter\":%d,\"wetSoil\":%d,\"moisture\":[%s,%s],\"maxParticleSize\":4.75,\"reported\":{\"moisture\":%s}"
                    .formatted(
                            before,
                            after,
                            soil,
                            tin.formatted(grams(wet), grams(dry), grams(tare)),
                            tin.formatted(grams(tare + 0.9 * (wet - tare)), grams(tare + 0.9 * soilDried), grams(tare)),
                            Math.round(1000 * (wet - dry) / soilDried) / 10.0);
        }

        String cells() {
            return String.join(
                    ",",
                    "T" + number,
                    "" + SAND_DENSITY,
                    "" + CONE,
                    "" + before,
                    "" + after,
                    "" + soil,
                    grams(wet),
                    grams(dry),
                    grams(tare),
                    "4.75",
                    "" + peak(source),
                    "" + REQUIRED);
        }
    }

    private Season() {}

    /** Tests that each carry their own sand and reference, as a spreadsheet's rows do. */
    static Path jsonLines(Path folder, int count) throws IOException {
        Path file = folder.resolve("rows-" + count + ".jsonl");
        SplittableRandom random = new SplittableRandom(count);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            for (int i = 0; i < count; i++) {
                Row row = Row.next(i, i % SOURCES, random);
                out.println("{\"type\":\"sand-cone\",\"id\":\"T" + i + "\",\"sandDensity\":" + SAND_DENSITY
                        + ",\"coneCorrection\":" + CONE + "," + row.readings() + ",\"reference\":{\"maxDryDensity\":"
                        + peak(row.source()) + "},\"requiredCompaction\":" + REQUIRED + "}");
            }
        }
        return file;
    }

    /** The same rows as CSV; with formulas for volume, moisture, density, K and the verdict, if asked. */
    static Path csv(Path folder, int count, boolean formulas) throws IOException {
        Path file = folder.resolve((formulas ? "formulas-" : "sheet-") + count + ".csv");
        SplittableRandom random = new SplittableRandom(count);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println(
                    "id,sandDensity,coneCorrection,sandBefore,sandAfter,wetSoil,moisture.wet,moisture.dry,moisture.tare,"
                            + "maxParticleSize,reference.maxDryDensity,requiredCompaction"
                            + (formulas ? ",volume,moisture,density,K,verdict" : ""));
            for (int i = 0; i < count; i++) {
                String computed =
                        ",=ROUND((D#-E#-C#)/B#;0),=ROUND(100*(G#-H#)/(H#-I#);1),=ROUND(1000*ROUND(F#/(1+N#/100);0)/M#;0),"
                                + "=ROUND(O#/K#/10;1),\"=IF(M#<710;\"\"NONCONFORMING\"\";IF(P#<L#;\"\"REJECTED\"\";\"\"ACCEPTED\"\"))\"";
                out.println(Row.next(i, i % SOURCES, random).cells()
                        + (formulas ? computed.replace("#", "" + (i + 2)) : ""));
            }
        }
        return file;
    }

    /** Tests in lots of a given size, which share their calibrations, references and requirement. The lots come first. */
    static Path inLots(Path folder, int count, int lotSize) throws IOException {
        Path file = folder.resolve("lots-" + count + "-by-" + lotSize + ".jsonl");
        SplittableRandom random = new SplittableRandom(count);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            shared(out);
            for (int lot = 0; lot * lotSize < count; lot++) {
                out.println("{\"type\":\"lot\",\"id\":\"L" + lot + "\",\"requirement\":\"K95\"}");
            }
            for (int i = 0; i < count; i++) {
                int source = i / lotSize % SOURCES;
                out.println("{\"type\":\"sand-cone\",\"id\":\"T" + i + "\",\"lot\":\"L" + i / lotSize
                        + "\",\"calibration\":\"C" + source + "\",\"reference\":\"P" + source + "\","
                        + Row.next(i, source, random).readings() + "}");
            }
        }
        return file;
    }

    /** Tests in lots of ten with places and dates; one in twenty is retested. So 100,000 tests make 115,000 records. */
    static Path asSitesSendIt(Path folder, int count, boolean lotsFirst) throws IOException {
        Path file = folder.resolve((lotsFirst ? "lots-first-" : "tests-first-") + count + ".jsonl");
        SplittableRandom random = new SplittableRandom(count);
        List<String> lots = IntStream.range(0, count / 10)
                .mapToObj(lot ->
                        "{\"type\":\"lot\",\"id\":\"L%d\",\"requirement\":\"K95\",\"chainageFrom\":%d,\"chainageTo\":%d}"
                                .formatted(lot, 100 * lot, 100 * lot + 100))
                .toList();
        String test =
                "{\"type\":\"sand-cone\",\"id\":\"%s\",\"lot\":\"L%d\",\"chainage\":%d,\"calibration\":\"C%4$d\",\"reference\":\"P%4$d\",%5$s,%6$s}%n";
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            shared(out);
            (lotsFirst ? lots : List.<String>of()).forEach(out::println);
            for (int i = 0; i < count; i++) {
                int source = i / 10 % SOURCES;
                out.printf(
                        Locale.ROOT,
                        test,
                        "T" + i,
                        i / 10,
                        10 * i + 5,
                        source,
                        Row.next(i, source, random).fullReadings(),
                        "\"date\":\"2026-03-01\"");
                if (i % 20 == 0) {
                    out.printf(
                            Locale.ROOT,
                            test,
                            "R" + i,
                            i / 10,
                            10 * i + 5,
                            source,
                            Row.next(i, source, random).fullReadings(),
                            "\"date\":\"2026-03-02\",\"reworked\":true,\"retestOf\":\"T" + i + "\"");
                }
            }
            (lotsFirst ? List.<String>of() : lots).forEach(out::println);
        }
        return file;
    }

    private static void shared(PrintWriter out) {
        out.println("{\"type\":\"requirement\",\"id\":\"K95\",\"minCompaction\":" + REQUIRED
                + ",\"minTests\":3,\"method\":\"pwl\",\"minPwl\":70}");
        for (int source = 0; source < SOURCES; source++) {
            out.println(calibration(source));
            out.println(compaction(source));
        }
    }

    private static String calibration(int source) {
        String trial = "{\"before\":%d,\"after\":%d}"
                .formatted(7000 + source, 7000 + source - CONE - (int) (2000 * SAND_DENSITY));
        return "{\"type\":\"sand-calibration\",\"id\":\"C%d\",\"coneBefore\":7000,\"coneAfter\":%d,\"containerVolume\":2000,\"trials\":[%s,%s,%s]}"
                .formatted(source, 7000 - CONE, trial, trial, trial);
    }

    private static String compaction(int source) {
        StringBuilder points = new StringBuilder();
        for (int step = -2; step <= 2; step++) {
            points.append(String.format(
                    Locale.ROOT,
                    ",{\"moisture\":%d,\"dryDensity\":%.3f}",
                    13 + 2 * step,
                    peak(source) - 0.03 * step * step));
        }
        return "{\"type\":\"compaction\",\"id\":\"P%d\",\"method\":\"I-A\",\"points\":[%s]}"
                .formatted(source, points.substring(1));
    }

    private static double peak(int source) {
        return (1750 + 5 * source) / 1000.0;
    }

    private static String grams(double mass) {
        return Double.toString(Math.round(mass * 100) / 100.0);
    }
}
