package org.soilcheck.engine.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.general.Unread;

/** What any reader leaves unread holds the verdicts that it may bear on. */
class UnreadInputTest extends OneLot {
    private static final Phrase WORDS = Phrase.of("reason.ours");

    private Report read(String id, List<Unread> unread, Consumer<Intake> also) {
        add("{'type':'lot','id':'L','requirement':'R'}");
        add("{'type':'requirement','id':'R','minCompaction':95,'minTests':1}");
        RecordReader reader = (name, in, intake) -> {
            for (ObjectNode record : records) {
                intake.record(new RawRecord(
                        record,
                        Source.of(name, 1),
                        null,
                        List.of(),
                        record.get("id").asText().equals(id) ? unread : List.of()));
            }
            also.accept(intake);
        };
        return Soilcheck.create().check(List.of(new Input("a.csv", InputStream::nullInputStream, reader)));
    }

    private Report read(String id, Unread.Kind kind, String text) {
        return read(id, List.of(new Unread(kind, text, null, WORDS)), intake -> {});
    }

    private static Verdict verdict(Report report, String id) {
        return report.result(id).orElseThrow().verdict();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            97 | FIGURE | 300 | INCOMPLETE
            97 | LACKING | x | INCOMPLETE
            97 | SET_ASIDE | M | ACCEPTED
            97 | TEXT | after T1 | INCOMPLETE
            97 | TEXT | T2 | ACCEPTED
            97 | TEXT | 12 passes | ACCEPTED
            97 | NOTE | after T1 | ACCEPTED
            97 | NOTE | T2 is void | INCOMPLETE
            94 | NOTE | T2 failed | REJECTED
            95 | NOTE | T2 is void | INCOMPLETE
            97 | NOTE | lot L | ACCEPTED
            97 | NOTE | lot M | INCOMPLETE
            97 | WINDOW | 2 | ACCEPTED
            97 | WINDOW | 1.9 | INCOMPLETE
            97 | WINDOW | -2..0 | ACCEPTED
            97 | WINDOW | -1.9..3 | INCOMPLETE
            97 | WINDOW | 8..10 % | ACCEPTED
            97 | WINDOW | 8..9.9 % | INCOMPLETE
            97 | WINDOW | 0.83..1.1 x | ACCEPTED
            97 | WINDOW | 0.84..1.1 x | INCOMPLETE
            """)
    void onATestThatIsTwoPointsDryOfItsOptimum(double degree, Unread.Kind kind, String text, Verdict verdict) {
        add("{'type':'lot','id':'M','requirement':'R'}");
        test("T1", 96, "");
        test("T2", degree, "'reference':{'maxDryDensity':1.8,'optimumMoisture':12}");
        test("12", 98, "");

        Report report = read("T2", kind, text);

        assertThat(List.of(verdict(report, "T2"), verdict(report, "L"))).containsOnly(verdict);
    }

    @ParameterizedTest
    @CsvSource({"lot L, INCOMPLETE", "lot 9, ACCEPTED", "like A, ACCEPTED"})
    void aTestOfNoLotWhoseNoteNamesOneHoldsIt(String note, Verdict verdict) {
        test("A", 96, "");
        test("F", 97, "'lot':null,'reference':null");

        assertThat(verdict(read("F", Unread.Kind.NOTE, note), "L")).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"FIGURE, INCOMPLETE", "NOTE, ACCEPTED"})
    void aRequirementWithAnUnreadFigureCannotBeUsed(Unread.Kind kind, Verdict verdict) {
        tests(97);

        assertThat(verdict(read("R", kind, "98"), "L")).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"true, INCOMPLETE", "false, ACCEPTED"})
    void figuresThatWerePassedOverHoldEveryLotAndANoticeNone(boolean figures, Verdict verdict) {
        tests(97);
        Source place = Source.of("a.csv", 9);

        Report report = read(
                "", List.of(), figures ? intake -> intake.unread(place, WORDS) : intake -> intake.notice(place, WORDS));

        assertThat(verdict(report, "L")).isEqualTo(verdict);
        assertThat(report.basis().notices()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theyLeaveEvenARunWithNoLotIncomplete(boolean figures) {
        Source place = Source.of("a.csv", 9);
        RecordReader reader = figures
                ? (name, in, intake) -> intake.unread(place, WORDS)
                : (name, in, intake) -> intake.notice(place, WORDS);

        Report report = Soilcheck.create().check(List.of(new Input("a.csv", InputStream::nullInputStream, reader)));

        assertThat(report.summary().standing().contains(Verdict.INCOMPLETE)).isEqualTo(figures);
    }

    @ParameterizedTest
    @CsvSource({"1.746, INCOMPLETE", "1.747, REJECTED"})
    void aNoteOnATestOfDensity1746HoldsItUnlessItIsShort(String least, Verdict verdict) {
        test("T1", 97, "'requiredDryDensity':" + least);

        assertThat(verdict(read("T1", Unread.Kind.NOTE, "T1 is void"), "T1")).isEqualTo(verdict);
    }

    @Test
    void aRecordOnWhichTheProgramFailsHoldsEveryLot() {
        tests(97);
        RawRecord.Locator broken = field -> {
            throw new IllegalStateException("No such place");
        };
        RawRecord record =
                new RawRecord(Records.of("P", "proctor {'points':'x'}"), Source.of("a.csv", 9), broken, List.of());
        Report report = read("", List.of(), intake -> intake.record(record));
        assertThat(report.summary().internalFaults()).isOne();
        assertThat(verdict(report, "L")).isEqualTo(Verdict.INCOMPLETE);
    }
}
