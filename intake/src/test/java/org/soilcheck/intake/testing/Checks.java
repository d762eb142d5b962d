package org.soilcheck.intake.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.calc.field.RelativeCompaction;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.intake.Readers;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.Grids;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.specs.text.Language;

/** Runs files through the reader and the engine. */
public final class Checks {
    /** A hole of 3000 cm3 with 5400 g of dry soil: K is 1.8 / 1.85 = 97.3 %. */
    public static final String HEAD =
            "Số hiệu;Dung trọng cát (g/cm3);Cát trong phễu (g);KL cát ban đầu (g);KL cát còn lại (g);KL đất ướt (g);Độ ẩm (%);Dmax (mm);γkmax (g/cm3);Kyc (%)";

    public static final String ROW = "Đ1;1.25;1000;9750;5000;5940;10;4.75;1.85;95";
    public static final String LOT =
            "{\"type\":\"lot\",\"id\":\"L1\",\"requirement\":{\"minCompaction\":95,\"minTests\":1}}";

    private Checks() {}

    public static Report csv(String... lines) {
        return csv(Answers.NONE, lines);
    }

    public static Report csv(Answers answers, String... lines) {
        return file(
                "a.csv", String.join("\n", lines).getBytes(UTF_8), new ReadingOptions(null, null, answers, List.of()));
    }

    public static Report withLot(String... lines) {
        return file(
                "a.csv", String.join("\n", lines).getBytes(UTF_8), ReadingOptions.NONE, Input.json("lot.json", LOT));
    }

    public static Report file(String name, byte[] bytes, ReadingOptions options, Input... more) {
        return Soilcheck.create()
                .check(Stream.concat(
                                Stream.of(new Readers(options).input(name, () -> new ByteArrayInputStream(bytes))),
                                Arrays.stream(more))
                        .toList());
    }

    public static Grid grid(String... lines) throws IOException {
        return Grids.read(
                        "a.csv",
                        new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8)))
                .get(0);
    }

    /** Each result's verdict, with its K if it has one. */
    public static List<String> verdicts(Report report) {
        return report.results().stream()
                .map(result -> result.verdict()
                        + (result.amount(RelativeCompaction.DEGREE) == null
                                ? ""
                                : " " + result.amount(RelativeCompaction.DEGREE).value()))
                .toList();
    }

    public static List<String> notices(Report report) {
        return report.basis().notices().stream()
                .map(notice -> notice.outcome() + " " + notice.message(Language.EN))
                .toList();
    }

    /** All that was raised, in words. */
    public static String raised(Report report) {
        return Stream.concat(
                        report.results().stream().flatMap(result -> result.raised().stream()),
                        report.basis().notices().stream())
                .map(finding -> finding.id() + ": " + finding.message(Language.EN))
                .distinct()
                .collect(Collectors.joining("\n"));
    }
}
