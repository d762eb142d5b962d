package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Examples;

/**
 * A season of made-up work, a day at a time: lots of 100 m in five layers, each with five sand cone tests. About one test in
 * fifty is short, and passes after rework the next day. The same seed always gives the same records.
 */
public record ExampleSeason(long seed, int lotsADay, LocalDate start, Wording wording) {
    public static final int TESTS_A_LOT = 5;

    private static final int LAYERS = 5;
    private static final int LOTS_ALONG = 4;
    private static final int LOT_LENGTH = 100;
    private static final int DAYS_A_CALIBRATION = 12;
    private static final int CONE = 1612;
    private static final int CONTAINER = 2124;

    /** The peak and the optimum of the template's curve, which the first pit has. */
    private static final double PEAK = 1.842;

    private static final double OPTIMUM = 13.7;

    /** The second pit's soil weighs this much less in the mould. */
    private static final int LIGHTER = 50;

    /** The records that are sent on a day, from 0. */
    public List<ObjectNode> day(int day) {
        List<ObjectNode> records = new ArrayList<>();
        if (day == 0) {
            records.addAll(List.of(
                    template(RecordType.CONTRACT).put("id", "HD").put("calibrationDays", DAYS_A_CALIBRATION + 2),
                    template(RecordType.REQUIREMENT).put("id", "K95"),
                    curve(0),
                    curve(1)));
        }
        if (day % DAYS_A_CALIBRATION == 0) {
            records.add(calibration(day));
        }
        for (int lot = Math.max(0, day - 1) * lotsADay; lot < (day + 1) * lotsADay; lot++) {
            boolean today = lot >= day * lotsADay;
            if (today) {
                records.add(lot(lot));
            }
            for (int place = 0; place < TESTS_A_LOT; place++) {
                if (today) {
                    records.add(test(lot, place, day, isShort(lot, place)));
                } else if (isShort(lot, place)) {
                    records.add(retest(lot, place, day));
                }
            }
        }
        return records;
    }

    /** The id of the lot that is the nth to be laid. */
    public static String lotId(int lot) {
        return "D%02d-%d".formatted(section(lot) + 1, layer(lot));
    }

    /** A test of a lot, on a day, that passes or is short. */
    public ObjectNode test(int lot, int place, int day, boolean poor) {
        SplittableRandom random = new SplittableRandom(seed + 1_000_003L * lot + 1009L * place + day);
        double degree =
                poor ? random.nextDouble(92, 94.2) : 97.6 + Math.max(-1.9, Math.min(2.4, random.nextGaussian()));
        double moisture = OPTIMUM + random.nextDouble(-1.3, 1.3);
        double peak = PEAK - pit(lot) * LIGHTER / 943.0 / (1 + OPTIMUM / 100);
        int before = random.nextInt(7350, 7650);
        int inHole = random.nextInt(1400, 1800);
        double volume = inHole * (double) CONTAINER / pour(day);
        double tare = random.nextInt(2800, 3800) / 100.0;
        double dry = random.nextInt(11_000, 14_000) / 100.0;
        ObjectNode test = record(RecordType.SAND_CONE, lotId(lot) + "." + (place + 1))
                .put("lot", lotId(lot))
                .put("date", start.plusDays(day).toString())
                .put("lab", "LAS " + (char) ('A' + lot / LOTS_ALONG % 2))
                .put("chainage", chainage(section(lot) * LOT_LENGTH + 10 + 20 * place))
                .put("reference", curveId(pit(lot)))
                .put("calibration", calibrationId(day))
                .put("sandBefore", before)
                .put("sandAfter", before - CONE - inHole)
                .put("wetSoil", Math.round(volume * peak * degree / 100 * (1 + moisture / 100)))
                .put("maxParticleSize", 4.75);
        test.putObject("moisture")
                .put("wet", grams(tare + dry * (1 + moisture / 100)))
                .put("dry", grams(tare + dry))
                .put("tare", grams(tare));
        return test;
    }

    private ObjectNode retest(int lot, int place, int day) {
        ObjectNode retest = test(lot, place, day, false);
        String earlier = retest.path("id").asText();
        return retest.put("id", earlier + "R").put("retestOf", earlier).put("reworked", true);
    }

    private boolean isShort(int lot, int place) {
        return new SplittableRandom(seed - 31L * lot - place).nextInt(50) == 0;
    }

    private ObjectNode lot(int lot) {
        return record(RecordType.LOT, lotId(lot))
                .put("requirement", "K95")
                .put("layer", wording.say("template.layer") + " " + layer(lot))
                .put("area", 2400)
                .put("chainageFrom", chainage(section(lot) * LOT_LENGTH))
                .put("chainageTo", chainage((section(lot) + 1) * LOT_LENGTH));
    }

    private ObjectNode curve(int pit) {
        ObjectNode curve = template(RecordType.COMPACTION)
                .put("id", curveId(pit))
                .put("date", start.minusDays(3).toString());
        for (JsonNode point : curve.path("points")) {
            ((ObjectNode) point).put("mouldAndSoil", point.path("mouldAndSoil").asInt() - pit * LIGHTER);
            ObjectNode tin = (ObjectNode) point.path("moisture");
            List.of("wet", "dry", "tare")
                    .forEach(mass -> tin.put(mass, grams(tin.path(mass).asDouble() + pit)));
        }
        return curve;
    }

    private ObjectNode calibration(int day) {
        int full = 7400 + day / DAYS_A_CALIBRATION % 200;
        ObjectNode calibration = record(RecordType.SAND_CALIBRATION, calibrationId(day))
                .put("date", start.plusDays(day).toString())
                .put("coneBefore", full)
                .put("coneAfter", full - CONE)
                .put("containerVolume", CONTAINER);
        for (int apart = -4; apart <= 4; apart += 4) {
            calibration
                    .withArrayProperty("trials")
                    .addObject()
                    .put("before", full + apart)
                    .put("after", full + 2 * apart - CONE - pour(day));
        }
        return calibration;
    }

    /** The sand that fills the container, under the calibration that holds on a day. */
    private static int pour(int day) {
        return 3030 + day / DAYS_A_CALIBRATION * 7 % 31;
    }

    private ObjectNode template(RecordType type) {
        return (ObjectNode) Examples.ofTemplate(wording.language()).stream()
                .filter(record -> record.path("type").asText().equals(type.code()))
                .findFirst()
                .orElseThrow();
    }

    private static ObjectNode record(RecordType type, String id) {
        return JsonNodeFactory.instance.objectNode().put("type", type.code()).put("id", id);
    }

    private static int section(int lot) {
        return lot / (LAYERS * LOTS_ALONG) * LOTS_ALONG + lot % LOTS_ALONG;
    }

    private static int layer(int lot) {
        return lot / LOTS_ALONG % LAYERS + 1;
    }

    private static int pit(int lot) {
        return section(lot) % 2;
    }

    private static String curveId(int pit) {
        return "P-" + (char) ('A' + pit);
    }

    private static String calibrationId(int day) {
        return "S-" + (day / DAYS_A_CALIBRATION + 1);
    }

    private static String chainage(int metres) {
        return "Km " + Chainage.written(BigDecimal.valueOf(8000L + metres));
    }

    private static BigDecimal grams(double mass) {
        return Decimals.round(BigDecimal.valueOf(mass), 2);
    }
}
