package org.soilcheck.intake.testing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilcheck.engine.RecordType;

/**
 * Made-up tests, as records and as the lines of a form. The wordings are ones that laboratories use, Vietnamese before
 * the bar and English after it.
 */
public final class KnownTests {
    /**
     * One line of a form.
     *
     * @param values one for each test, point or reading; a constant has one only
     */
    record Item(String wordings, String unit, List<String> values, Role role) {}

    enum Role {
        NAME,
        READING,
        /** Of a moisture tin, which a form may put in a table of its own. */
        TIN,
        CONSTANT,
        WORKING
    }

    private static final String WET_TIN =
            "KL hộp + đất ướt; Khối lượng mẫu ẩm và hộp; TL lon + đất ẩm; Đất ướt + bì | Tin + wet soil; Mass of container and wet sample; Wet soil + tare";
    private static final String DRY_TIN =
            "KL hộp + đất khô; Khối lượng mẫu khô và hộp; TL lon + đất khô; Đất khô + bì | Tin + dry soil; Mass of container and oven-dry sample; Dry soil + tare";
    private static final String TIN = "KL hộp; Khối lượng hộp; TL lon; Trọng lượng bì | Tin; Mass of container; Tare";
    private static final String MOISTURE =
            "Độ ẩm; Độ ẩm W; Độ ẩm của đất; Hàm lượng nước | Moisture content; Water content; Moisture, w";
    private static final String SIZE =
            "Dmax; Cỡ hạt lớn nhất; Đường kính hạt lớn nhất Dmax | Maximum particle size; Max. particle size; Largest particle";
    private static final String SAMPLE = "Số hiệu mẫu; Ký hiệu mẫu; Mã mẫu | Sample No.; Sample ref.";

    public final List<ObjectNode> records = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    String title = "";
    public int size;

    private final Random random;

    public KnownTests(Random random, RecordType type, String prefix) {
        this.random = random;
        switch (type) {
            case SAND_CONE -> holes(prefix);
            case WATER_REPLACEMENT -> pits(prefix);
            case COMPACTION -> curve(prefix);
            case UNCONFINED_COMPRESSION -> compression(prefix);
            case SHRINKAGE -> pats(prefix);
            case BULK_GRAVITY -> stones(prefix);
            default -> calibration(prefix);
        }
    }

    /** The first is short, and would pass without its tray, its stones or its own limit. */
    private void holes(String prefix) {
        start(
                RecordType.SAND_CONE,
                "THÍ NGHIỆM ĐỘ CHẶT BẰNG PHỄU RÓT CÁT | FIELD DENSITY BY SAND CONE",
                random.nextInt(2, 6),
                prefix,
                "Điểm thí nghiệm; Số hiệu; Số hiệu hố | Test No.; Test ID; Test reference");
        int twist = random.nextInt(4);
        double sand = round(random.nextDouble(1.35, 1.5), 3);
        double cone = random.nextInt(1500, 1700);
        double peak = round(random.nextDouble(1.78, 1.95), 3);
        double tray = twist == 1 ? random.nextInt(240, 320) : 0;
        double stones = twist == 2 ? random.nextInt(18, 28) : 0;
        double reference = 100 / ((100 - stones) / peak + stones / 2.65);
        double[] before = each(slot -> random.nextInt(7600, 8200));
        double[] after = each(slot -> Math.rint(before[slot] - cone - sand * random.nextInt(2200, 2500)));
        double[] volume = each(slot -> (before[slot] - after[slot] - cone) / sand);
        double[] moisture = each(slot -> round(random.nextDouble(7, 9), 1));
        double[] degree = each(slot -> slot > 0 ? random.nextDouble(98.6, 100) : twist == 3 ? 96.5 : 93);
        double[] soil =
                each(slot -> Math.rint(volume[slot] * reference * degree[slot] / 100 * (1 + moisture[slot] / 100)));
        items.add(
                new Item("Lô; Lô nghiệm thu; Mã lô | Lot; Lot No.", "", Collections.nCopies(size, "L1"), Role.READING));
        records.forEach(record -> record.put("lot", "L1"));
        constant(
                "sandDensity",
                "Dung trọng cát chuẩn; Khối lượng thể tích của cát; KLTT cát chuẩn γc | Bulk density of sand; Unit weight of sand; Sand density",
                "g/cm3",
                sand);
        constant(
                "coneCorrection",
                "KL cát trong phễu; Lượng cát trong phễu và đế; Trọng lượng cát trong nón | Sand in cone; Mass of sand in cone and plate; Cone correction",
                "g",
                cone);
        constant(
                "reference/maxDryDensity",
                "Dung trọng khô lớn nhất; γkmax; KLTT khô max; Khối lượng thể tích khô lớn nhất γkmax | Maximum dry density; MDD; Lab. max. dry density",
                "g/cm3",
                peak);
        constant("maxParticleSize", SIZE, "mm", 19);
        constant(
                "requiredCompaction",
                "Độ chặt yêu cầu; Kyc; Hệ số đầm chặt thiết kế | Required compaction; Specified minimum compaction",
                "%",
                twist == 3 ? 98 : 95);
        reading(
                "sandBefore",
                "KL bình + cát trước khi rót; Khối lượng cát ban đầu; TL cát + bình lúc đầu; Bộ phễu có cát trước TN | Jar + sand before; Initial mass of apparatus and sand; Wt. of sand + jar before test",
                "g",
                before);
        reading(
                "sandAfter",
                "KL bình + cát sau khi rót; Khối lượng cát còn lại; TL cát + bình còn lại; Bộ phễu có cát sau TN | Jar + sand after; Final mass of apparatus and sand; Wt. of sand + jar after test",
                "g",
                after);
        working("Thể tích hố; Thể tích hố đào Vh | Volume of hole; Hole volume", "cm3", volume, 0);
        if (tray > 0) {
            reading(
                    "wetSoil",
                    random.nextBoolean()
                            ? "KL đất ướt trong hố | Wet soil from hole"
                            : "KL khay + đất ướt từ hố | Bucket + wet soil from hole",
                    "g",
                    each(slot -> soil[slot] + tray));
            reading("soilTare", "Khối lượng khay; KL khay đựng đất | Mass of bucket; Bucket", "g", each(slot -> tray));
        } else {
            reading(
                    "wetSoil",
                    "KL đất ướt trong hố; Khối lượng đất đào; TL đất ẩm lấy từ hố | Wet soil from hole; Mass of excavated soil",
                    "g",
                    soil);
        }
        if (stones > 0) {
            reading(
                    "oversize/percent",
                    "Tỷ lệ hạt quá cỡ; Hàm lượng hạt trên sàng 19 mm | Percent oversize; Retained on 19 mm sieve",
                    "%",
                    each(slot -> stones));
            constant(
                    "oversize/bulkGravity",
                    "Tỷ trọng khối hạt quá cỡ; Gm | Bulk specific gravity of oversize",
                    "",
                    2.65);
        }
        moisture(moisture, 600, slot -> records.get(slot));
        working("Độ chặt K; Hệ số đầm chặt; K | Relative compaction; Percent compaction", "%", degree, 1);
    }

    private void pits(String prefix) {
        start(
                RecordType.WATER_REPLACEMENT,
                "HỐ ĐÀO THẾ NƯỚC - ASTM D5030, phương pháp A | WATER REPLACEMENT - ASTM D5030, Method A",
                random.nextInt(2, 4),
                prefix,
                "Số hiệu hố; Ký hiệu hố đào | Pit No.");
        records.forEach(record -> record.put("method", "A"));
        double[] template = each(slot -> random.nextInt(50, 80));
        double[] total = each(slot -> template[slot] + random.nextInt(250, 300));
        constant("maxParticleSize", SIZE, "mm", 75);
        reading(
                "templateWater",
                "Thể tích nước trong khung; Lượng nước đổ đầy khung | Water to fill template; Volume of water in template",
                "L",
                template);
        reading(
                "totalWater",
                "Thể tích nước trong khung và hố; Lượng nước đổ đầy khung và hố | Water to fill template and pit",
                "L",
                total);
        reading(
                "wetSoil",
                "KL vật liệu ẩm đào từ hố; Khối lượng đất đá ướt | Wet material excavated",
                "kg",
                each(slot -> Math.rint((total[slot] - template[slot]) * 2.2)));
        moisture(each(slot -> round(random.nextDouble(3, 5), 1)), 9000, slot -> records.get(slot));
    }

    private void curve(String prefix) {
        ObjectNode test = single(
                RecordType.COMPACTION,
                "THÍ NGHIỆM ĐẦM NÉN - 22TCN 333-06, phương pháp I-A | COMPACTION TEST - 22TCN 333-06, method I-A",
                5,
                prefix,
                "Lần đầm; Cối số; STT | Trial no.; Point");
        test.put("standard", "22TCN333-06").put("method", "I-A");
        double mould = random.nextInt(4100, 4400);
        double optimum = random.nextDouble(11, 15);
        double[] moisture = each(slot -> round(optimum + 2 * (slot - 2), 1));
        double[] dry = each(slot -> 1.8 - 0.025 * (slot - 2) * (slot - 2));
        constant(
                "mouldMass", "Khối lượng cối; TL khuôn; KL cối rỗng | Mass of mould; Weight of empty mold", "g", mould);
        constant("mouldVolume", "Thể tích cối; Dung tích khuôn | Volume of mould; Mold volume", "cm3", 943);
        ArrayNode points = test.putArray("points");
        double[] full = each(slot -> Math.rint(mould + 943 * dry[slot] * (1 + moisture[slot] / 100)));
        Arrays.stream(full).forEach(mass -> points.addObject().put("mouldAndSoil", mass));
        line(
                "KL cối + đất ướt; Khối lượng khuôn và mẫu ẩm; TL cối + đất | Mould + wet soil; Mass of mold and compacted soil",
                "g",
                full,
                Role.READING);
        working("KL đất ướt; Khối lượng mẫu ẩm | Mass of wet soil", "g", each(slot -> full[slot] - mould), 0);
        moisture(moisture, 130, slot -> (ObjectNode) points.get(slot));
        working("Dung trọng khô; KLTT khô γk | Dry density", "g/cm3", dry, 3);
    }

    private void compression(String prefix) {
        ObjectNode test = single(
                RecordType.UNCONFINED_COMPRESSION,
                "NÉN MỘT TRỤC NỞ HÔNG, mẫu nguyên dạng | UNCONFINED COMPRESSION, undisturbed specimen",
                12,
                prefix,
                "STT | No.");
        test.put("specimen", "undisturbed");
        constant("heights", "Chiều cao mẫu; Chiều cao ban đầu Ho | Initial height; Specimen length", "mm", 80);
        constant("diameters", "Đường kính mẫu; Đường kính Do | Initial diameter; Specimen diameter", "mm", 38);
        double peak = random.nextInt(80, 120);
        double[] deformation = each(slot -> slot / 2.0);
        double[] load = each(slot -> round(peak * (1 - Math.pow((slot - 8) / 8.0, 2)), 1));
        IntStream.range(0, size)
                .forEach(slot -> test.withArrayProperty("readings")
                        .addObject()
                        .put("deformation", deformation[slot])
                        .put("load", load[slot]));
        line("Biến dạng ΔH; Biến dạng dọc trục | Deformation; Axial displacement", "mm", deformation, Role.READING);
        line("Lực nén P; Tải trọng | Load; Axial force", "N", load, Role.READING);
    }

    private void pats(String prefix) {
        start(RecordType.SHRINKAGE, "GIỚI HẠN CO | SHRINKAGE FACTORS", random.nextInt(2, 4), prefix, SAMPLE);
        reading(
                "dishMass",
                "Khối lượng đĩa; KL đĩa rỗng | Mass of dish; Mass of coated dish",
                "g",
                each(slot -> round(random.nextDouble(19, 21), 2)));
        reading(
                "dishAndWetSoil",
                "KL đĩa + đất ướt | Dish + wet soil; Mass of dish and wet pat",
                "g",
                each(slot -> round(random.nextDouble(45, 47), 2)));
        reading(
                "dishAndDrySoil",
                "KL đĩa + đất khô | Dish + dry soil; Mass of dish and oven-dry pat",
                "g",
                each(slot -> round(random.nextDouble(36, 37), 2)));
        reading(
                "wetVolume",
                "Thể tích đất ướt | Volume of wet pat",
                "cm3",
                each(slot -> round(random.nextDouble(15, 16), 2)));
        reading(
                "dryVolume",
                "Thể tích đất khô | Volume of dry pat",
                "cm3",
                each(slot -> round(random.nextDouble(8, 9), 2)));
    }

    private void stones(String prefix) {
        start(
                RecordType.BULK_GRAVITY,
                "TỶ TRỌNG KHỐI HẠT QUÁ CỠ | BULK SPECIFIC GRAVITY",
                random.nextInt(2, 4),
                prefix,
                SAMPLE);
        double[] dry = each(slot -> random.nextInt(3000, 3200));
        reading("dryMass", "Khối lượng mẫu sấy khô; KL mẫu khô | Oven-dry mass; Mass of dried sample", "g", dry);
        reading(
                "surfaceDryMass",
                "KL mẫu bão hòa khô bề mặt | SSD mass; Saturated surface dry mass",
                "g",
                each(slot -> dry[slot] + 35));
        reading(
                "submergedMass",
                "KL mẫu cân trong nước | Mass in water; Submerged mass",
                "g",
                each(slot -> Math.rint(dry[slot] * 0.63)));
    }

    private void calibration(String prefix) {
        ObjectNode test = single(
                RecordType.SAND_CALIBRATION, "HIỆU CHUẨN CÁT | SAND CALIBRATION", 3, prefix, "Lần; Lần thử | Trial");
        constant("coneBefore", "Bình + cát trước khi rót đầy phễu | Jar + sand before filling cone", "g", 7200);
        constant("coneAfter", "Bình + cát sau khi rót đầy phễu | Jar + sand after filling cone", "g", 5640);
        constant(
                "containerVolume",
                "Thể tích thùng đong; Dung tích bình chuẩn | Volume of calibration container",
                "cm3",
                2124);
        double[] before = each(slot -> random.nextInt(7300, 7500));
        double[] after = each(slot -> before[slot] - 4540 - random.nextInt(10));
        IntStream.range(0, size)
                .forEach(slot -> test.withArrayProperty("trials")
                        .addObject()
                        .put("before", before[slot])
                        .put("after", after[slot]));
        line(
                "Bình + cát trước khi rót vào thùng đong | Jar + sand before filling container",
                "g",
                before,
                Role.READING);
        line("Bình + cát sau khi rót vào thùng đong | Jar + sand after filling container", "g", after, Role.READING);
    }

    private void start(RecordType type, String name, int tests, String prefix, String ids) {
        title = name;
        size = tests;
        IntStream.range(0, tests)
                .forEach(slot -> records.add(JsonNodeFactory.instance
                        .objectNode()
                        .put("type", type.code())
                        .put("id", prefix + "-" + (slot + 1))));
        items.add(new Item(
                ids,
                "",
                records.stream().map(record -> record.get("id").asText()).toList(),
                Role.NAME));
    }

    private ObjectNode single(RecordType type, String name, int slots, String prefix, String numbers) {
        start(type, name, 1, prefix, SAMPLE);
        size = slots;
        items.set(0, new Item(SAMPLE, "", items.get(0).values(), Role.CONSTANT));
        line(numbers, "", each(slot -> slot + 1), Role.NAME);
        return records.get(0);
    }

    /** As a figure, as one tin, or as two. */
    private void moisture(double[] percent, double sample, IntFunction<ObjectNode> owner) {
        int tins = random.nextInt(3);
        if (tins == 0) {
            line(MOISTURE, "%", percent, Role.READING);
            IntStream.range(0, size).forEach(slot -> owner.apply(slot).put("moisture", percent[slot]));
        }
        int wording = random.nextInt(3);
        UnaryOperator<String> one = all -> Arrays.stream(all.split(" \\| ", -1))
                .map(language -> language.split("; ", -1)[wording])
                .collect(Collectors.joining(" | "));
        for (int tin = 0; tin < tins; tin++) {
            double[] tare = each(slot -> round(random.nextDouble(20, 60), 2));
            double[] dry = each(slot -> round(tare[slot] + sample * random.nextDouble(1, 1.1), 2));
            double[] wet = each(slot -> round(dry[slot] + (dry[slot] - tare[slot]) * percent[slot] / 100, 2));
            line(one.apply(WET_TIN), "g", wet, Role.TIN);
            line(one.apply(DRY_TIN), "g", dry, Role.TIN);
            line(one.apply(TIN), "g", tare, Role.TIN);
            IntStream.range(0, size)
                    .forEach(slot -> owner.apply(slot)
                            .withArrayProperty("moisture")
                            .addObject()
                            .put("wet", wet[slot])
                            .put("dry", dry[slot])
                            .put("tare", tare[slot]));
        }
    }

    private void constant(String path, String wordings, String unit, double value) {
        line(wordings, unit, new double[] {value}, Role.CONSTANT);
        records.forEach(record -> put(record, path, value));
    }

    private void reading(String path, String wordings, String unit, double[] values) {
        line(wordings, unit, values, Role.READING);
        IntStream.range(0, size).forEach(slot -> put(records.get(slot), path, values[slot]));
    }

    private void working(String wordings, String unit, double[] values, int places) {
        if (random.nextBoolean()) {
            line(wordings, unit, each(slot -> round(values[slot], places)), Role.WORKING);
        }
    }

    private void line(String wordings, String unit, double[] values, Role role) {
        items.add(new Item(
                wordings,
                unit,
                Arrays.stream(values)
                        .mapToObj(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .toList(),
                role));
    }

    private static void put(ObjectNode record, String path, double value) {
        String[] names = path.split("/", -1);
        (names.length > 1 ? record.withObjectProperty(names[0]) : record).put(names[names.length - 1], value);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    private static double round(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).doubleValue();
    }
}
