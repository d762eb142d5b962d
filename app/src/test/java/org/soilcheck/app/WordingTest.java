package org.soilcheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.learn.example.RuleExamples;
import org.soilcheck.app.report.model.Working;
import org.soilcheck.app.testing.Call;
import org.soilcheck.app.testing.Samples;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Term;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.field.MoistureWords;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.Symbols;
import org.soilcheck.specs.text.Language;

class WordingTest {
    private static final Pattern CODE = Pattern.compile("(?<![-=\\w{])(?!k[GP]|m[HL]|daN)[a-z]+[A-Z][a-z]+\\w*");

    @ParameterizedTest
    @EnumSource(Language.class)
    void noFindingOrFormulaOfAnyRulesExampleHasAFieldsName(Language language) {
        Wording wording = new Wording(language);
        for (Rule rule : Catalogue.BUILT_IN.all()) {
            if (RuleExamples.existFor(rule.id()) && !rule.family().equals("input")) {
                for (Result result :
                        RuleExamples.example(rule.id(), true).report().results()) {
                    Working working = Working.of(result, wording);
                    Stream.of(
                                    result.findings().stream()
                                            .map(finding -> wording.message(finding) + " " + wording.remedy(finding)),
                                    working.steps().stream().map(Working.Step::sum),
                                    Stream.of(working.legendText()))
                            .flatMap(texts -> texts)
                            .forEach(text ->
                                    assertThat(text).doesNotContainPattern(CODE).doesNotContain("{", "Mg/m³"));
                }
            }
        }
    }

    @Test
    void noTwoNamesOfARecordsWorkingShareASymbolAndEachHasOne() {
        Samples.examples().forEach(result -> {
            Map<String, Set<String>> names = new HashMap<>();
            Term.Notation noting = new Term.Notation() {
                @Override
                public String symbol(String name) {
                    if (name.matches("[a-zA-Z]+")) {
                        names.computeIfAbsent(
                                        Symbols.of(result.type().code(), name)
                                                .orElseThrow(() -> new AssertionError(name)),
                                        any -> new HashSet<>())
                                .add(name.replace("locations", "testCount"));
                    }
                    return name;
                }
            };
            Stream.ofNullable(result.worked())
                    .flatMap(worked -> worked.sheet().working().stream())
                    .forEach(step -> step.term().formula(noting));
            assertThat(names.values()).allMatch(sharing -> sharing.size() == 1);
        });
    }

    @Test
    void aFormulaHasTheStandardsSymbolsAndALegend() {
        assertThat(Call.typing(Samples.CONE, "check", "-", "--all", "--lang", "vi")
                        .out())
                .contains(
                        "VH = (m5 − m6 − Cc) / DB = (9750 − 5000 − 1000) / 1,25 = 3000 cm³",
                        "= 1800 kg/m³ = 1,800 g/cm³",
                        "m5: Khối lượng bình và cát trước khi rót");
    }

    @Test
    void vietnameseSaysWhatHappened() {
        assertThat(Call.typing(
                                Samples.CONE.replace(",\"requiredCompaction\":95", "") + "\n{",
                                "check",
                                "-",
                                "--lang",
                                "vi")
                        .out())
                .contains("HỢP LỆ, CHƯA ĐÁNH GIÁ K", "LỖI NHẬP LIỆU");
        Wording wording = new Wording(Language.VI);
        assertThat(wording.say(MoistureWords.deviation(Amount.of("-0.9", Unit.PERCENT))))
                .isEqualTo("thấp hơn độ ẩm tốt nhất 0,9 %");
        assertThat(wording.amount(Amount.of("7", Unit.DAY))).isEqualTo("7 ngày");
    }

    @Test
    void theVietnameseCsvKeepsTheWordsThatWereReleased() {
        assertThat(Call.typing(Samples.CONE.replace("5940", "5500"), "check", "-", "--format", "csv", "--lang", "vi")
                        .out())
                .startsWith(
                        "\uFEFF\"Mã\";\"Loại\";\"Kết luận\";\"Lô\";\"Được thay thế bởi\";\"Hệ số đầm chặt K (%)\";\"Khối lượng thể tích khô (Mg/m³)\"")
                .contains("acceptance.compaction VI PHẠM");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --lang vi --help | Các lệnh:
            check --help --lang vi | biên bản nghiệm thu từng lô
            check --lang=vi | còn thiếu PATH
            chek --lang vi | Có phải là check
            check a --format odt --lang vi | hãy chọn một trong: text, json
            check a --lang vi --format | --format cần có giá trị
            train --count x --lang vi | --count không thể là "x"
            --lang vi train --count 0 | --count phải từ 1 đến 200
            --lang vi check absent.csv | Không có tệp này
            --lang vi | hãy chọn một lệnh
            check a -o b -o c | --output is given twice
            """)
    void helpAndUsageErrorsFollowTheLanguage(String call, String said) {
        Call done = Call.of(call.split(" ", -1));
        assertThat((done.out() + done.err()).replaceAll("\\s+", " ")).contains(said);
    }

    @Test
    void theVietnameseProjectGivesTheEnglishOnesVerdicts() {
        Call vietnamese = Call.of("check", "../specs/du-an-mau", "--report", "summary");
        assertThat(vietnamese.out().lines().filter(line -> line.matches("(Lots|Tests) \\(.*")))
                .hasSize(2)
                .isSubsetOf(Call.of("check", "../specs/examples/project")
                        .out()
                        .lines()
                        .toList());
        assertThat(vietnamese.out()).doesNotContain("Notices");
    }
}
