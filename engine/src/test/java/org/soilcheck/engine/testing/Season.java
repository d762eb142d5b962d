package org.soilcheck.engine.testing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.soilcheck.calc.field.Chainage;

/**
 * Seeded records as a site keeps them: one fill of the jar, weighings to 5 g, a dozen tins, and the lab's own results
 * beside the readings. Each figure is worked forward from a true density, in plain doubles.
 */
public final class Season {
    private static final int JAR = 7500;
    private static final int CONE = 1585;
    private static final double STONE = 2.65;
    private static final double[] OFFSETS = {-3, 0, 3};

    public final List<ObjectNode> records = new ArrayList<>();
    private final Random random;
    private final double[] tares;
    private int lots;

    /** A borrow pit's soil, and how a lot of it is written down. */
    private record Fill(
            String lot,
            int number,
            double peak,
            double optimum,
            double sand,
            boolean named,
            boolean stony,
            boolean tins,
            int tare,
            int rounding) {}

    public Season(long seed) {
        random = new Random(seed);
        tares = random.doubles(12, 28, 36).toArray();
    }

    /** Adds the next lot along the road, with its calibration and its curve, and returns its tests, retests last. */
    public List<ObjectNode> lot(String terms, double... degrees) {
        int number = lots++;
        double peak = round(random.nextDouble(1.65, 1.95), 3);
        Fill fill = new Fill(
                "L" + number,
                number,
                peak,
                round(70 * (1 / peak - 1 / 2.7), 1),
                round(random.nextDouble(1.35, 1.48), 3),
                random.nextBoolean(),
                random.nextInt(5) == 0,
                random.nextInt(4) > 0,
                random.nextInt(3) == 0 ? 5 * random.nextInt(3, 60) : 0,
                random.nextInt(3));
        if (fill.named()) {
            addReferences(fill);
        }
        // Ten layers lie on each stretch, each in two halves.
        int from = 1000 + 200 * (number / 20);
        List<ObjectNode> tests = new ArrayList<>();
        for (int i = 0; i < degrees.length; i++) {
            int chainage = from + (int) (200 * (i + random.nextDouble(0.1, 0.9)) / degrees.length);
            tests.add(test(fill, fill.lot() + "-" + i, degrees[i], chainage, 0));
        }
        for (int i = 0; i < degrees.length; i++) {
            if (degrees[i] < 0) {
                tests.add(retest(fill, tests.get(i)));
            }
        }
        records.add(Records.parse(
                        "{'type':'lot','requirement':{'minCompaction':95,'minTests':" + degrees.length + terms + "}}")
                .put("id", fill.lot())
                .put("layer", "Lớp " + (1 + number % 20 / 2))
                .put("side", number % 2 == 0 ? "trái" : "phải")
                .put("chainageFrom", chainage(from))
                .put("chainageTo", chainage(from + 200)));
        return tests;
    }

    /** A K that passes, as a site's do. */
    public double passing() {
        double degree = random.nextGaussian(97.5, 1.5);
        return degree < 95.4 ? passing() : degree;
    }

    private ObjectNode retest(Fill fill, ObjectNode first) {
        int chainage = Chainage.of(first.get("chainage").asText()).metres().intValue() + random.nextInt(-2, 3);
        ObjectNode retest = test(fill, first.get("id").asText() + "R", passing(), chainage, 1)
                .put("retestOf", first.get("id").asText());
        List<String> words = List.of("Đã lu lại", "lu thêm 4 lượt", "Cày xới, lu lại", "Rolled again");
        return random.nextBoolean()
                ? retest.put("reworked", true)
                : retest.put("rework", words.get(random.nextInt(words.size())));
    }

    /** A negative K stands for a short test that is then reworked and tested again. */
    private ObjectNode test(Fill fill, String id, double degree, int chainage, int later) {
        double stones = fill.stony() ? round(random.nextDouble(15, 28), 1) : 0;
        double peak = 100 / ((100 - stones) / fill.peak() + stones / STONE);
        double moisture = (fill.optimum() + random.nextDouble(-1.5, 1.2)) * (100 - stones) / 100 + 2 * stones / 100;
        int after = 5
                * (int) Math.round(
                        (JAR - CONE - fill.sand() * random.nextGaussian(fill.stony() ? 2500 : 1500, 90)) / 5);
        double volume = (JAR - after - CONE) / fill.sand();
        int soil = 5 * (int) Math.round(volume * peak * Math.abs(degree) / 100 * (1 + moisture / 100) / 5);
        ObjectNode test = Records.parse("{'type':'sand-cone'}")
                .put("id", id)
                .put("lot", fill.lot())
                .put(
                        "date",
                        LocalDate.of(2026, 1, 5)
                                .plusDays(fill.number() / 3 + later)
                                .toString())
                .put("chainage", chainage(chainage))
                .put("offset", (fill.number() % 2 == 0 ? "T " : "P ") + (4 + OFFSETS[random.nextInt(3)]))
                .put("layer", 1 + fill.number() % 20 / 2)
                .put("sandBefore", JAR)
                .put("sandAfter", after)
                .put("wetSoil", soil + fill.tare())
                .put("maxParticleSize", fill.stony() ? 19 : 4.75);
        if (fill.tare() > 0) {
            test.put("soilTare", fill.tare());
        }
        if (fill.stony()) {
            test.putObject("oversize").put("percent", stones).put("bulkGravity", STONE);
        }
        if (fill.named()) {
            test.put("calibration", "S" + fill.number()).put("reference", "P" + fill.number());
        } else {
            test.put("sandDensity", fill.sand()).put("coneCorrection", CONE);
            test.putObject("reference")
                    .put("maxDryDensity", fill.peak())
                    .put("optimumMoisture", fill.optimum())
                    .put("method", "I-A");
        }
        double water = fill.tins() ? putTins(test, moisture, fill.stony() ? 560 : 130) : round(moisture, 1);
        if (!fill.tins()) {
            test.put("moisture", water);
        }
        if (fill.rounding() > 0) {
            report(test.putObject("reported"), fill.rounding() == 2, volume, soil, water, peak);
        }
        records.add(test);
        return test;
    }

    private double putTins(ObjectNode test, double moisture, double sample) {
        ArrayNode tins = test.putArray("moisture");
        double sum = 0;
        int count = random.nextInt(1, 3);
        for (int i = 0; i < count; i++) {
            double tare = round(tares[random.nextInt(tares.length)], 1);
            double wet = round(tare + sample + random.nextDouble(40), 1);
            double dry = round(tare + (wet - tare) / (1 + (moisture + random.nextGaussian(0, 0.1)) / 100), 1);
            tins.addObject().put("wet", wet).put("dry", dry).put("tare", tare);
            sum += 100 * (wet - dry) / (dry - tare);
        }
        return sum / count;
    }

    /** By a spreadsheet that rounds nothing, or by hand from each figure as it is printed. */
    private static void report(
            ObjectNode reported, boolean byHand, double volume, int soil, double moisture, double peak) {
        double hole = byHand ? round(volume, 0) : volume;
        double wet = byHand ? round(soil / hole, 3) : soil / hole;
        double water = byHand ? round(moisture, 1) : moisture;
        double dry = byHand ? round(wet / (1 + water / 100), 3) : wet / (1 + water / 100);
        reported.put("holeVolume", printed(hole, 0))
                .put("moisture", printed(water, 1))
                .put("wetDensity", printed(wet, 3) + " g/cm3")
                .put("dryDensity", printed(dry, 3) + " g/cm3")
                .put("relativeCompaction", printed(100 * dry / peak, 1));
    }

    private void addReferences(Fill fill) {
        ObjectNode sand = Records.parse("{'type':'sand-calibration','containerVolume':2000}")
                .put("id", "S" + fill.number())
                .put("coneBefore", JAR)
                .put("coneAfter", JAR - CONE);
        int first = random.nextInt(-6, 7);
        int second = random.nextInt(-6, 7);
        for (int swing : List.of(first, second, -first - second)) {
            sand.withArrayProperty("trials")
                    .addObject()
                    .put("before", JAR)
                    .put("after", JAR - CONE - Math.round(2000 * fill.sand()) + swing);
        }
        ObjectNode curve = Records.parse("{'type':'compaction','method':'I-A'}").put("id", "P" + fill.number());
        for (int step = -2; step <= 2; step++) {
            curve.withArrayProperty("points")
                    .addObject()
                    .put("moisture", round(fill.optimum() + 2 * step, 1))
                    .put("dryDensity", round(fill.peak() - 0.03 * step * step, 3));
        }
        records.addAll(List.of(sand, curve));
    }

    private static String chainage(int metres) {
        return "Km %d+%03d".formatted(metres / 1000, metres % 1000);
    }

    private static String printed(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    private static double round(double value, int places) {
        return Double.parseDouble(printed(value, places));
    }
}
