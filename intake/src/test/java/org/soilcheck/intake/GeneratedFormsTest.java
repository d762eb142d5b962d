package org.soilcheck.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.intake.testing.FormGenerator;
import org.soilcheck.intake.testing.KnownTests;
import org.soilcheck.intake.testing.Page;
import org.soilcheck.rules.finding.Verdict;

/** Seeded properties of forms that no test was written for. {@code -Dforms.rounds} runs more of them. */
class GeneratedFormsTest {
    private static final int ROUNDS = Integer.getInteger("forms.rounds", 40);
    private static final List<String> NONSENSE = List.of("Qzx", "M7", "Trị qwerty phụ", "Z9 (g)", "");

    private static final List<String> STRAYS = List.of(
            "0",
            "7",
            "12,5",
            "1850",
            "-",
            "x",
            "?",
            "g",
            "%",
            "kg",
            "#DIV/0!",
            "Đạt",
            "Ghi chú:",
            "Trung bình",
            "Lớp 2",
            "31/12/2026",
            "999999999999999",
            "Km 1+200");

    private static Report check(Page page, boolean workbook) throws IOException {
        return Checks.file(
                workbook ? "a.xlsx" : "a.csv",
                workbook
                        ? Page.xlsx(Map.of("Sheet1", page), book -> {})
                        : page.csv().getBytes(UTF_8),
                ReadingOptions.NONE,
                Input.json("lot.json", Checks.LOT));
    }

    private static Report truth(KnownTests... tests) {
        return Soilcheck.create()
                .check(List.of(
                        Input.json(
                                "a.json",
                                Arrays.stream(tests)
                                        .flatMap(known -> known.records.stream())
                                        .toList()
                                        .toString()),
                        Input.json("lot.json", Checks.LOT)));
    }

    private static void assertSameRecords(Report read, Report truth, Page page) {
        Supplier<String> form = () -> "\n" + page.csv() + "\n" + Checks.raised(read);
        assertThat(read.results())
                .as(form)
                .extracting(result -> result.id() + " " + result.verdict())
                .containsExactlyInAnyOrderElementsOf(truth.results().stream()
                        .map(result -> result.id() + " " + result.verdict())
                        .toList());
        assertThat(Checks.notices(read)).as(form).isEmpty();
        for (Result result : read.results()) {
            assertThat(result.worked().record())
                    .as(form)
                    .usingRecursiveComparison()
                    .ignoringFields("header")
                    .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                    .isEqualTo(truth.result(result.id()).orElseThrow().worked().record());
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "COMPACTION",
                "BULK_GRAVITY",
                "SAND_CALIBRATION",
                "SAND_CONE",
                "WATER_REPLACEMENT",
                "UNCONFINED_COMPRESSION",
                "SHRINKAGE"
            })
    void theRecordsThatWereLaidOutAreReadBack(RecordType type) throws IOException {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(7919L * seed + type.code().length());
            KnownTests tests = new KnownTests(random, type, "T");
            Page page = new FormGenerator(random, tests).page();
            assertSameRecords(check(page, seed % 4 == 0), truth(tests), page);
        }
    }

    @Test
    void whicheverHeadingIsUnknownNothingShortIsAccepted() throws IOException {
        int tried = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(104_729L * seed);
            KnownTests tests = new KnownTests(random, RecordType.SAND_CONE, "T");
            Page page = new FormGenerator(random, tests).page();
            assertThat(Checks.verdicts(truth(tests)).get(0)).startsWith("REJECTED");
            for (int label : page.labels) {
                Page spoilt = page.renamed(label, NONSENSE.get(random.nextInt(NONSENSE.size())));
                assertNothingShortIsAccepted(check(spoilt, false), tests, spoilt);
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(10 * ROUNDS);
    }

    @Test
    void whereverASecondFormIsMovedNothingShortIsAccepted() throws IOException {
        for (int seed = 0; seed < 3 * ROUNDS; seed++) {
            Random random = new Random(15_485_863L * seed);
            KnownTests failing = new KnownTests(random, RecordType.SAND_CONE, "T");
            Page moved = new FormGenerator(random, failing).page();
            Page sound = Page.of(
                    Checks.HEAD + ";Lô",
                    Checks.ROW + ";L1",
                    Checks.ROW.replace("Đ1", "Đ2").replace("5940", "5950") + ";L1");
            Page page = switch (seed % 3) {
                case 0 ->
                    new Page().add(sound, 0, 0).add(moved, sound.height() + random.nextInt(3), random.nextInt(14));
                case 1 ->
                    new Page().add(moved, 0, random.nextInt(14)).add(sound, moved.height() + random.nextInt(3), 0);
                default ->
                    new Page()
                            .add(sound, random.nextInt(moved.height()), 0)
                            .add(moved, 0, sound.width() + random.nextInt(1, 3));
            };
            assertNothingShortIsAccepted(check(page, seed % 4 == 0), failing, page);
        }
    }

    @Test
    void whateverIsAddedToAFormNothingShortIsAccepted() throws IOException {
        for (int seed = 0; seed < 3 * ROUNDS; seed++) {
            Random random = new Random(32_452_843L * seed);
            KnownTests tests = new KnownTests(random, RecordType.SAND_CONE, "T");
            Page page = new FormGenerator(random, tests).page();
            for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
                page = page.cluttered(random, STRAYS.get(random.nextInt(STRAYS.size())));
            }
            assertNothingShortIsAccepted(check(page, false), tests, page);
        }
    }

    @Test
    void aDamagedFormCausesNoInternalFault() throws IOException {
        for (int seed = 0; seed < 3 * ROUNDS; seed++) {
            Random random = new Random(49_979_687L * seed);
            Page page = new FormGenerator(random, new KnownTests(random, RecordType.ALL.get(seed % 9), "T")).page();
            for (int edits = random.nextInt(1, 8); edits > 0; edits--) {
                page = page.damaged(random, STRAYS.get(random.nextInt(STRAYS.size())));
            }
            Report read = check(page, seed % 4 == 0);
            assertThat(Checks.raised(read)).as(page::csv).doesNotContain("internal.fault");
            assertThat(read.results()).as(page::csv).anyMatch(result -> !"L1".equals(result.id()));
        }
    }

    /** The short test may have lost its name, so no more tests may pass than should. */
    private static void assertNothingShortIsAccepted(Report read, KnownTests tests, Page page) {
        Supplier<String> form = () -> "\n" + page.csv() + "\n" + Checks.verdicts(read) + "\n" + Checks.raised(read);
        List<Result> passed = read.results().stream()
                .filter(result -> result.verdict() == Verdict.ACCEPTED || result.verdict() == Verdict.CONFORMING)
                .toList();
        assertThat(passed).as(form).extracting(Result::id).doesNotContain("T-1", "L1");
        assertThat(passed.stream().filter(result -> !result.id().startsWith("Đ")))
                .as(form)
                .hasSizeLessThan(tests.size);
        assertThat(Checks.raised(read)).as(form).doesNotContain("internal.fault");
    }
}
