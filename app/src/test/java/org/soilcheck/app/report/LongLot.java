package org.soilcheck.app.report;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A lot of twelve tests, with all that can lengthen its acceptance record. Each hole is 3000 cm3 at 10 %, against 1.85 g/cm3. */
final class LongLot {
    private static final String HEAD = """
            {"type":"contract","id":"C","project":"Đường cao tốc ví dụ, đoạn từ Km 10+000 đến Km 48+500, giai đoạn phân kỳ",\
            "contractPackage":"XL-03: thi công nền đường, cống và công trình phụ trợ","owner":"Ban quản lý dự án đầu tư xây dựng ví dụ",\
            "supervisor":"Liên danh tư vấn giám sát ví dụ","contractor":"Công ty cổ phần xây dựng công trình ví dụ","subcontractor":"Công ty thầu phụ ví dụ",\
            "waivers":[{"record":"T1","rule":"physics.sand-density","reason":"Cát nhẹ, đã hiệu chuẩn lại","by":"Tư vấn trưởng"}]}
            {"type":"lot","id":"Lô 12","recordNumber":"12/NTCV","acceptanceDate":"2026-03-20","location":"Tại công trường","layer":"Nền đắp, lớp 3",\
            "chainageFrom":"Km 1+000","chainageTo":"Km 1+200","area":2000,\
            "requirement":{"source":"Điều 5.2","minCompaction":95,"moistureBelow":2,"moistureAbove":2,"areaPerTest":200}}
            """;

    private LongLot() {}

    /** Two of ten places are short, and pass after rework. */
    static String accepted() {
        return HEAD
                + IntStream.rangeClosed(1, 10)
                        .mapToObj(place -> test(
                                "T" + place,
                                place,
                                place == 3 || place == 7 ? 5600 + place : 5880 + place * place,
                                "11",
                                ""))
                        .collect(Collectors.joining())
                + test("T3R", 3, 5940, "12", ",\"retestOf\":\"T3\",\"rework\":\"Xới, tưới nước và lu thêm sáu lượt\"")
                + test("T7R", 7, 6010, "12", ",\"retestOf\":\"T7\",\"reworked\":true");
    }

    /** Every one of twelve is short. */
    static String rejected() {
        return HEAD
                + IntStream.rangeClosed(1, 12)
                        .mapToObj(place -> test("T" + place, place, 5500 + 17 * place, "11", ""))
                        .collect(Collectors.joining());
    }

    /** None of twelve gives its largest particle. */
    static String held() {
        return accepted().replace("\"maxParticleSize\":4.75,", "");
    }

    private static String test(String id, int place, int wetSoil, String day, String more) {
        return """
                {"type":"sand-cone","id":"%s","lot":"Lô 12","date":"2026-03-%s","chainage":"Km 1+%03d","offset":"3 m trái","sandDensity":%s,\
                "coneCorrection":1000,"sandBefore":9750,"sandAfter":%d,"wetSoil":%d,"moisture":10,"maxParticleSize":4.75,\
                "reference":{"maxDryDensity":1.85,"optimumMoisture":11}%s}
                """.formatted(id, day, 16 * place, place == 1 ? "1.0" : "1.25", place == 1 ? 5750 : 5000, wetSoil, more);
    }
}
