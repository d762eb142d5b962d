package org.soilcheck.app.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;

class TextReportTest {
    private static final String PROJECT = "../specs/examples/project";

    private static List<String> headings(String out) {
        return out.lines().filter(line -> line.matches("[A-Z]{8,}  .*")).toList();
    }

    private static String closing(String out) {
        return out.substring(out.indexOf("\nLots:\n"));
    }

    @Test
    void onlyLotsLeavesTheTallyAndTheStatusAsTheyAre() {
        Call whole = Call.of("check", PROJECT);
        Call lots = Call.of("check", PROJECT, "--only", "lots");
        assertThat(headings(lots.out())).hasSize(5).allMatch(line -> line.contains("  Lot  "));
        assertThat(closing(lots.out())).isEqualTo(closing(whole.out()));
        assertThat(lots.status()).isEqualTo(whole.status()).isEqualTo(1);
    }

    @Test
    void onlyProblemsLeavesOutWhatRaisedNothing() {
        String run = Samples.CONE + "\n" + Samples.CONE.replace("=1+1", "short").replace("5940", "5500");
        assertThat(headings(Call.typing(run, "check", "-", "--only", "problems").out()))
                .singleElement()
                .asString()
                .startsWith("REJECTED  short");
    }

    @Test
    void whatMayBeALotIsNeverLeftOut() {
        assertThat(headings(Call.typing(Samples.CONE + "\n{\"type\":\"lto\"}", "check", "-", "--only", "lots")
                        .out()))
                .singleElement()
                .asString()
                .startsWith("UNREADABLE");
    }

    @Test
    void otherFormatsRefuseToLeaveRecordsOut() {
        Call call = Call.of("check", PROJECT, "--only", "lots", "--format", "csv");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void aLongRunEndsWithItsLotsAndWhatToDoNext() {
        List<String> lines =
                closing(Call.of("check", PROJECT).out()).strip().lines().toList();
        assertThat(lines)
                .startsWith(
                        "Lots:",
                        "  REJECTED  L2",
                        "  INCOMPLETE  L4",
                        "  ACCEPTED  L1",
                        "  ACCEPTED  L3",
                        "  ACCEPTED  L5",
                        "",
                        "What to do next:");
        assertThat(lines.get(8)).startsWith("  L2: ");
        // L3's short test is superseded, and L5's is absorbed by its lot.
        assertThat(lines.subList(8, lines.size()))
                .noneMatch(line -> line.contains("L3") || line.contains("L5"))
                .last()
                .asString()
                .startsWith("Records checked");
        assertThat(Call.typing(Samples.CONE.replace("5940", "5500"), "check", "-")
                        .out())
                .doesNotContain("What to do next");
    }

    @Test
    void manyRecordsWithOneRemedyTakeOneLine() {
        String run = IntStream.range(0, 25)
                .mapToObj(i -> Samples.CONE.replace("=1+1", "T" + i).replace("5940", String.valueOf(5500 + i)))
                .collect(Collectors.joining("\n"));
        assertThat(Call.typing(run, "check", "-").out())
                .contains("What to do next:\n  T0, T1, T2, T3, T4 and 20 more: ");
    }

    @Test
    void aMissingFileIsCalledMissing() {
        assertThat(Call.of("check", "absent.xlsx").out())
                .contains("Missing file  (absent.xlsx)", "Check the file's name")
                .doesNotContain("Unknown record", "save it again");
    }

    @Test
    void aSoundTestWithNoRequirementSaysThatItIsNotJudged() {
        String loose = Samples.CONE.replace("5940", "5500");
        assertThat(Call.typing(loose.replace(",\"requiredCompaction\":95", ""), "check", "-")
                        .out())
                .startsWith("CONFORMING")
                .contains("not judged");
        assertThat(Call.typing(loose, "check", "-").out()).doesNotContain("not judged");
    }
}
