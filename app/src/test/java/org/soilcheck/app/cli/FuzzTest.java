package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.report.model.Overview;
import org.soilcheck.app.report.template.TemplateRecords;
import org.soilcheck.app.report.template.TemplateWorkbook;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.app.testing.Zips;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.internal.bind.BadValue;
import org.soilcheck.engine.internal.bind.NumberText;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.run.Run;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;

/** Damaged and absurd input gets a verdict, never an internal fault. {@code -Dfuzz.rounds} and {@code -Dfuzz.seed} run it for longer. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 120);
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\r",
            "\t",
            ".",
            "-",
            "/",
            "e",
            "0",
            "9",
            " ",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "*",
            "#",
            "%",
            "\0",
            "Đ",
            "\u00A0",
            "\uD83D",
            "1e999",
            "1e-39",
            "999999999999",
            "0.0000001",
            "-1",
            "1/0",
            "3/4",
            "No. 4",
            "K",
            " kg",
            " in",
            " °F",
            "[]",
            "{}",
            "[{}]",
            "null",
            "true",
            "\"<CONT>\"",
            "\"UNIT\"",
            "\"HEADING\"",
            "\"GROUP\",\"CMPT\"");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0.0",
            "-1",
            "1",
            "100",
            "0.5",
            "1e-30",
            "0.0001",
            "999999999999",
            "1e11",
            "2147483648",
            "99.99999999999999999");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private String damaged(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = random.nextInt(1, 5); edits > 0 && !changed.isEmpty(); edits--) {
            int at = random.nextInt(changed.length());
            int end =
                    Math.min(changed.length(), at + (random.nextInt(8) == 0 ? random.nextInt(60) : random.nextInt(3)));
            changed.replace(
                    at,
                    end,
                    random.nextInt(6) == 0
                            ? changed.substring(at, end).repeat(2)
                            : random.nextInt(4) == 0 ? "" : any(PIECES));
        }
        return changed.toString();
    }

    private static void assertNoFault(Report report, Supplier<String> input) {
        assertThat(report.results().stream()
                        .flatMap(result -> result.finding("internal.fault").stream())
                        .map(finding -> finding.message(Language.EN)))
                .as(input)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.ags", "a.json", "-"})
    void damagedText(String name) throws IOException {
        List<String> sheets = sheetsOfEveryType();
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(
                    switch (name) {
                        case "a.csv" -> any(sheets);
                        case "a.ags" -> SheetsTest.AGS;
                        case "a.json" -> Examples.text(any(Examples.ALL));
                        default -> any(List.of(SheetsTest.AGS, SheetsTest.HEAD + SheetsTest.ROW, Samples.CONE));
                    });
            assertNoFault(
                    SheetsTest.check(
                            name,
                            text.getBytes(
                                    any(List.of(UTF_8, UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)))),
                    () -> text);
        }
    }

    private static List<String> sheetsOfEveryType() throws IOException {
        ByteArrayOutputStream template = new ByteArrayOutputStream();
        TemplateWorkbook.write(TemplateRecords.of(null, Language.VI), new Wording(Language.VI), template);
        return Grids.read("a", new ByteArrayInputStream(template.toByteArray())).stream()
                .map(grid -> IntStream.range(0, grid.height())
                        .mapToObj(row -> IntStream.range(0, grid.width(row))
                                .mapToObj(column -> grid.at(row, column).text())
                                .collect(Collectors.joining("\t")))
                        .collect(Collectors.joining("\n")))
                .toList();
    }

    @Test
    void damagedWorkbooks() throws IOException {
        byte[] xlsx = WorkbooksTest.workbook(true, sheet -> {});
        byte[] xls = WorkbooksTest.workbook(false, sheet -> {});
        List<String> parts = List.copyOf(Zips.unzip(xlsx).keySet());
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = switch (round % 4) {
                case 0 -> Zips.edit(xlsx, any(parts), this::damaged);
                case 1 ->
                    Zips.edit(
                            xlsx,
                            Zips.SHEET,
                            xml -> Pattern.compile("\\d+(\\.\\d+)?")
                                    .matcher(xml)
                                    .replaceAll(number -> random.nextInt(60) == 0 ? any(NUMBERS) : "$0"));
                default -> (round % 4 == 2 ? xlsx : xls).clone();
            };
            random.ints(round % 4 < 2 ? 0 : 3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            assertNoFault(SheetsTest.check("a.xls", bytes), () -> HexFormat.of().formatHex(bytes));
        }
    }

    @Test
    void anyTextIsANumberOrIsRefused() {
        int read = 0;
        for (int round = 0; round < 50 * ROUNDS; round++) {
            String text =
                    damaged(any(List.of("6.49 kg", "1 486,5", "1 1/2 in", "No. 40", "K=95", "110 °C", "1.5e3 kg/m3")));
            Scale scale = any(List.of(Scale.values()));
            try {
                NumberText number = NumberText.parse(text, scale);
                assertThat(text).containsPattern("\\d");
                read += scale.read(number.number(), number.unit(), any(List.of(UnitSystem.values())))
                                .isPresent()
                        ? 1
                        : 0;
            } catch (BadValue refused) {
                assertThat(new Wording(Language.VI)
                                .say(refused.at("field", "text").cause()))
                        .doesNotContain("{");
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void absurdReadingsAreJudgedAndDrawn() throws IOException {
        Pattern reading = Pattern.compile("(?<=[:,\\[])\\d[\\d.]*(?=[,}\\]])");
        for (int round = 0; round < ROUNDS / 2; round++) {
            String sound = Examples.records(round % 6 == 0 ? Examples.PROJECT : List.of(any(Examples.STANDARDS)))
                    .toString()
                    .replace(", {", ",{");
            int rarity = random.nextInt(3, 40);
            String text = reading.matcher(sound)
                    .replaceAll(number -> random.nextInt(rarity) > 0
                            ? "$0"
                            : random.nextBoolean()
                                    ? any(NUMBERS)
                                    : new BigDecimal(number.group())
                                            .movePointRight(random.nextInt(-4, 5))
                                            .toPlainString());

            assertNoFault(Samples.run(text).report(), () -> text);
            Run run = Samples.run(text);
            Overview overview = new Overview(run, new Wording(Language.VI));
            AtomicInteger place = new AtomicInteger();
            run.forEach(result -> assertThat(String.valueOf(
                            overview.sheet(place.getAndIncrement(), result).figure()))
                    .as(text)
                    .doesNotContain("NaN", "Infinity"));
        }
    }
}
