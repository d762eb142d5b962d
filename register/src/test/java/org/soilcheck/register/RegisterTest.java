package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilcheck.register.Site.CHECKER;
import static org.soilcheck.register.Site.GOOD;
import static org.soilcheck.register.Site.POOR;
import static org.soilcheck.register.Site.add;
import static org.soilcheck.register.Site.file;
import static org.soilcheck.register.Site.lot;
import static org.soilcheck.register.Site.retest;
import static org.soilcheck.register.Site.sheet;
import static org.soilcheck.register.Site.sign;
import static org.soilcheck.register.Site.test;
import static org.soilcheck.register.Site.verdict;
import static org.soilcheck.register.Site.with;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.Proof;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.Road;
import org.soilcheck.register.model.Role;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.Signing;
import org.soilcheck.register.model.Today;
import org.soilcheck.register.model.Trend;
import org.soilcheck.rules.finding.Verdict;

@ParameterizedClass
@EnumSource(Databases.class)
class RegisterTest {
    private static final String LOT = lot("L", 0);
    private static final String FIRST = test("T1", "L", 20, GOOD);
    private static final String SHORT = test("T2", "L", 70, POOR);
    private static final String SOUND = test("T2", "L", 70, GOOD + 30);

    @Parameter
    Databases databases;

    @TempDir
    Path folder;

    private String address;
    private Register register;

    @BeforeEach
    void create() throws Exception {
        address = databases.fresh(folder);
        register = Register.create(address, CHECKER);
    }

    @AfterEach
    void theIndexIsWhatTheHistoryGives() {
        assertThat(register == null ? List.of() : register.verify().faults()).isEmpty();
    }

    private void assertRefused(Runnable call, String words) {
        assertThatThrownBy(call::run).isInstanceOf(RegisterException.class).hasMessageContaining(words);
    }

    @Test
    void aFailureThatHasGoneFromTheFileStillCounts() {
        assertThat(add(register, LOT, FIRST, SHORT).event().detail().moved())
                .containsExactly(new Event.Move("L", null, Verdict.REJECTED));
        Receipt again = add(register, LOT, FIRST.replace("5940", "'5.94 kg'"), test("T3", "L", 90, GOOD + 9));
        assertThat(again.added()).containsExactly("T3");
        assertThat(again.repeated()).isEqualTo(2);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.REJECTED);
        add(register, retest("T2R", "T2", "L", 70, GOOD + 50));
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void aChangeWaitsAndThePoorResultStaysOnTheRecord() {
        add(register, LOT, FIRST, SHORT);
        assertThat(add(register, SOUND).changed()).singleElement().satisfies(change -> {
            assertThat(change.state()).isEqualTo(Change.State.WAITING);
            assertThat(change.differences())
                    .map(each -> each.field() + " " + each.before().text() + " "
                            + each.after().text())
                    .containsExactly("wetSoil 5500 g 5970 g");
        });
        assertThat(verdict(register, "T2")).isEqualTo(Verdict.REJECTED);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.REJECTED);
        register.approve("T2", null, "Engineer", "Copied wrongly");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        assertThat(register.views()
                        .standing(register.status().report().result("L").orElseThrow())
                        .decisions())
                .singleElement()
                .satisfies(decision -> {
                    assertThat(decision.reason()).isEqualTo("Copied wrongly");
                    assertThat(decision.detail().poor())
                            .containsExactly(new Event.PoorResult("T2", "L", Verdict.REJECTED, 90.1));
                });
        assertThat(register.views().history("T2").steps())
                .map(step -> step.event().kind() + " "
                        + step.versions().stream().map(Change::state).toList())
                .containsExactly("SUBMISSION [APPLIED]", "SUBMISSION [APPROVED]", "APPROVAL []");
    }

    @Test
    void aDeclinedChangeDoesNotComeBackWithTheNextDaysFile() {
        add(register, LOT, FIRST, SOUND);
        add(register, SHORT);
        add(register, SOUND);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
        register.decline("T2", "Engineer", "Another hole's figures");
        assertThat(add(register, SHORT).repeated()).isOne();
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        assertRefused(() -> register.approve("T2", null, "Engineer", "Again"), "no change");
    }

    @Test
    void whatOnlyAddsOrMendsAppliesAtOnce() {
        add(
                register,
                LOT,
                FIRST.replace(",'maxParticleSize':4.75", ""),
                SOUND.replace("5970", "'59x0'"),
                test("T3", "L", 90, GOOD).replace("9840", "984"));
        assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
        assertThat(add(register, FIRST, SOUND, test("T3", "L", 90, GOOD)).changed())
                .hasSize(3)
                .allMatch(change -> change.state() == Change.State.APPLIED);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void noAdditionOrMendingLiftsAPoorResult() {
        add(
                register,
                LOT,
                FIRST,
                SHORT,
                test("T3", "L", 90, POOR).replace("2026-03-01", "soon"),
                test("T4", "L", 40, POOR).replace("'lot':'L',", ""),
                with(test("T5", "L", 50, POOR), "'oversize':{'percent':20,'bulkGravity':2.7}")
                        .replace("4.75", "19")
                        .replace("1.85}", "1.85,'method':'I-A'}"));
        assertThat(add(
                                register,
                                LOT.replace(
                                        "'minTests'",
                                        "'method':'allowance','maxShortfall':9,'maxShortShare':90,'minTests'"),
                                test("T3", "L", 90, GOOD),
                                with(test("T4", "L", 40, POOR).replace("'lot':'L',", ""), "'forInformation':true"),
                                "{'type':'contract','id':'C','roundCompactionTo':1}",
                                with(test("T5", "L", 50, POOR), "'oversize':{'percent':20,'bulkGravity':2.7}")
                                        .replace("4.75", "19")
                                        .replace("1.85}", "1.85,'method':'I-A','corrected':true}"))
                        .changed())
                .hasSize(5)
                .allMatch(change -> change.state() == Change.State.WAITING);
    }

    @Test
    void sayingAfterwardsWhereAPoorResultLiesFreesNoGround() {
        String loose = test("T4", "L", 40, POOR).replace("'lot':'L',", "");
        String noLayer = lot("B", 200).replace("'layer':'1',", "");
        add(
                register,
                LOT,
                FIRST,
                SOUND,
                loose,
                lot("Easy", 500).replace("95", "90"),
                noLayer,
                test("B1", "B", 210, POOR),
                lot("B2", 200),
                test("C1", "B2", 220, GOOD),
                test("C2", "B2", 270, GOOD));
        assertThat(add(register, with(loose, "'layer':'9'"), with(noLayer, "'layer':'9'"))
                        .changed())
                .hasSize(2)
                .allMatch(change -> change.state() == Change.State.WAITING);
        assertThat(List.of(verdict(register, "L"), verdict(register, "B2"))).containsOnly(Verdict.INCOMPLETE);
        register.decline("T4", "Engineer", "No");
        assertThat(add(register, with(loose, "'lot':'Easy'")).changed().get(0).state())
                .isEqualTo(Change.State.WAITING);
        register.decline("T4", "Engineer", "No");
        assertThat(add(register, with(loose, "'lot':'L'")).changed().get(0).state())
                .isEqualTo(Change.State.APPLIED);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.REJECTED);
    }

    @ParameterizedTest
    @CsvSource({"5500 xx, 5940, WAITING", "5940 xx, 5940, APPLIED", "594O, 5940, APPLIED"})
    void mendingKeepsTheDigitsThatCouldBeRead(String written, int mended, Change.State state) {
        add(register, LOT, FIRST, test("T2", "L", 70, 1).replace("'wetSoil':1,", "'wetSoil':'" + written + "',"));
        Change change = add(register, test("T2", "L", 70, mended)).changed().get(0);
        assertThat(change.state()).isEqualTo(state);
        assertThat(change.differences().get(0).before().text()).isEqualTo(written);
    }

    @Test
    void aTestThatWasCompletedInAnotherRowIsThenARepeat() {
        String one = test("", "L", 20, GOOD);
        String other = test("", "L", 70, GOOD + 9);
        register.add(List.of(sheet("s.csv", LOT, one, other.replace("'moisture':10,", ""))), "Lab");
        assertThat(register.add(List.of(sheet("s.csv", LOT, other, one)), "Lab").changed())
                .hasSize(1);
        assertThat(register.add(List.of(sheet("s.csv", LOT, other, one)), "Lab").repeated())
                .isEqualTo(3);
    }

    @Test
    void aRetestOfANumberMeansTheTestAtItsOwnPlace() {
        register.add(List.of(sheet("monday.csv", LOT, test("2", "L", 20, GOOD))), "Lab");
        register.add(List.of(sheet("tuesday.csv", test("2", "L", 70, POOR))), "Lab");
        Input wednesday = sheet("wednesday.csv", retest("1", "2", "L", 70, GOOD + 11), test("2", "L", 40, GOOD + 5));
        register.add(List.of(wednesday), "Lab");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        assertThat(register.add(List.of(wednesday), "Lab").repeated()).isEqualTo(2);
    }

    @Test
    void anyTestThatIsWithdrawnStaysOnItsLotsRecord() {
        add(register, LOT, FIRST, SOUND);
        assertThat(register.withdraw("T1", "Engineer", "Another road")
                        .get(0)
                        .detail()
                        .poor())
                .extracting(Event.PoorResult::test)
                .containsExactly("T1");
    }

    @Test
    void aChangeToWhatALotRestsOnHoldsIt() {
        String terms = "{'type':'requirement','id':'R','minCompaction':95,'minTests':2}";
        add(register, terms, "{'type':'contract','id':'C'}", LOT.replaceFirst("\\{'minC.*", "'R'}"), FIRST, SOUND);
        for (String change : List.of(terms.replace("95", "90"), "{'type':'contract','id':'Other','ties':'up'}")) {
            String id = add(register, change).changed().get(0).id();
            assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
            register.decline(id, "Engineer", "Not agreed");
            assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        }
        assertThat(add(register, "{'type':'contract','id':'C','owner':'The road authority'}")
                        .changed()
                        .get(0)
                        .state())
                .isEqualTo(Change.State.APPLIED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%d", "HĐ%d"})
    void aTestWithNoIdOfItsOwnIsKnownByItsReadingsAndPlace(String label) {
        Function<Integer, String> id = number -> label.replace("%d", number.toString());
        add(register, LOT, lot("M", 100));
        register.add(
                List.of(sheet("monday.csv", test(id.apply(1), "L", 20, POOR), test(id.apply(2), "L", 70, GOOD))),
                "Lab");
        // The poor row is deleted, and the next one moves up.
        assertThat(register.add(
                                List.of(sheet("monday.csv", test(id.apply(label.equals("%d") ? 1 : 2), "L", 70, GOOD))),
                                "Lab")
                        .repeated())
                .isOne();
        Receipt tuesday = register.add(
                List.of(sheet(
                        "tuesday.csv", test(id.apply(1), "M", 120, POOR + 3), test(id.apply(2), "M", 170, GOOD + 3))),
                "Lab");
        assertThat(tuesday.added()).hasSize(2);
        assertThat(register.add(List.of(sheet("monday.csv", test(id.apply(1), "L", 20, GOOD + 7))), "Lab")
                        .changed())
                .singleElement()
                .matches(change -> change.state() == Change.State.WAITING);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.REJECTED);
        if (!label.isEmpty()) {
            register.add(
                    List.of(sheet(
                            "tuesday.csv",
                            test(id.apply(1), "M", 120, POOR + 3),
                            retest(id.apply(3), id.apply(1), "M", 120, GOOD + 11))),
                    "Lab");
            assertThat(verdict(register, "M")).isEqualTo(Verdict.ACCEPTED);
        }
    }

    @Test
    void unreadInputHoldsUntilItsFileIsSentAgainOrSetAside() {
        add(register, LOT, FIRST, SOUND, "{'type':'sand-cone',");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
        add(register, test("T3", "L", 90, GOOD + 9));
        assertThat(verdict(register, "L")).as("another file of the same name").isEqualTo(Verdict.INCOMPLETE);
        add(register, FIRST, SOUND);
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        register.add(List.of(file("other.jsonl", "{'type':'sand-cone',")), "Lab");
        assertThat(register.views().today().unread()).hasSize(1);
        register.withdraw("other.jsonl", "Engineer", "A stray file");
        register.add(List.of(file("other.jsonl", "{'type':'sand-cone',")), "Lab");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
    }

    @Test
    void aWithdrawnRecordStaysOutAndAWaiverClearsOnlyAHold() {
        add(register, LOT, FIRST.replace("1.25", "1.0").replace("5020", "5770"), SOUND, test("T3", "L", 90, POOR));
        assertRefused(() -> register.waive("T3", "acceptance.compaction", "Engineer", "Close"), "no hold");
        register.withdraw("T3", "Engineer", "Of another road");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
        register.waive("T1", "physics.sand-density", "Engineer", "A light sand");
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        assertThat(add(register, test("T3", "L", 90, POOR)).repeated()).isOne();
        assertThat(verdict(register, "L")).isEqualTo(Verdict.ACCEPTED);
        register.withdraw("T1", "Engineer", "In error");
        assertThat(register.status().report().results()).map(Result::id).containsExactly("L", "T2");
    }

    @Test
    void aSignatureKeepsItsRecordAndLaterEvidenceReopensTheLot() {
        add(register, LOT, FIRST);
        assertRefused(() -> sign(register, "L", "An", Signer.SUPERVISOR), "only an accepted lot");
        String head = add(register, SOUND).event().hash();
        Event first = sign(register, "L", "An", Signer.SUPERVISOR);
        assertRefused(() -> sign(register, "L", " an", Signer.CONTRACTOR), "both signatures");
        assertRefused(
                () -> register.sign("L", "Bình", Signer.CONTRACTOR, "stale", (run, standing) -> new byte[0]),
                "have changed");
        sign(register, "L", "Bình", Signer.CONTRACTOR);
        assertThat(register.views().history("L").record().signing()).isEqualTo(Signing.SIGNED);
        add(register, test("T3", "L", 90, POOR));
        assertThat(register.views().today().reopened().records())
                .map(Listed::id)
                .containsExactly("L");
        add(register, retest("T3R", "T3", "L", 90, GOOD + 50));
        assertThat(register.views().today().toSign().records())
                .map(Listed::signing)
                .containsExactly(Signing.CHANGED);
        assertThat(register.views().file(first.detail().files().get(0).sha256()).orElseThrow())
                .asString(UTF_8)
                .isEqualTo(head + "97.3 %");
        assertThat(register.hasEvent(head)).isTrue();
    }

    @Test
    void otherRulesReopenASignedLot() throws Exception {
        add(register, LOT, FIRST, SOUND);
        sign(register, "L", "An", Signer.SUPERVISOR);
        Soilcheck stricter = CHECKER.withRules(Path.of("src/test/resources/small-holes.drl"));
        assertThat(Register.open(address, stricter).views().today().reopened().records())
                .hasSize(1);
        assertThat(register.views().today().reopened().records()).isEmpty();
    }

    @Test
    void aPreviewStoresNothing() {
        assertThat(register.preview(List.of(file("a.jsonl", LOT, FIRST, SHORT)), "Lab")
                        .problems())
                .map(Result::id)
                .containsExactly("T2");
        assertThat(register.verify().events()).isZero();
    }

    @Test
    void theRoadShowsGapsAndALayerOverOneThatIsNotAccepted() {
        add(
                register,
                LOT,
                FIRST,
                SHORT,
                lot("Far", 300),
                lot("Above", 50).replace("'1'", "'2'"),
                test("U1", "Above", 120, GOOD));
        Road road = register.views().road(null, null);
        assertThat(road.layers()).map(Road.Row::layer).containsExactly("1", "2");
        assertThat(road.layers().get(0).gaps()).containsExactly(new Road.Gap(100, 300));
        assertThat(road.layers().get(1).lots().get(0).over()).containsExactly("L");
        // The mean of 97.3, 90.1 and 97.3.
        assertThat(register.views().trends(Trend.By.LAB).get(0).days())
                .containsExactly(new Trend.Day(LocalDate.of(2026, 3, 1), 3, 94.9, 90.1));
        assertThat(register.views().lots("abo", null, 0).records())
                .map(Listed::id)
                .containsExactly("Above");
        assertThat(register.views().tests("%", null, 0).records()).isEmpty();
        assertThat(register.views().tests("", Verdict.REJECTED, 0).records())
                .map(Listed::id)
                .containsExactly("T2");
    }

    @Test
    void aCalibrationIsBroughtUpBeforeItLapses() {
        add(
                register,
                "{'type':'contract','id':'C','calibrationDays':14}",
                "{'type':'sand-calibration','id':'S','date':'2026-03-01','coneBefore':7480,'coneAfter':5868,'containerVolume':2124,'trials':[{'before':7480,'after':2824}]}");
        Function<String, Today> on = day -> register.at(Clock.fixed(Instant.parse(day + "T08:00:00Z"), ZoneOffset.UTC))
                .views()
                .today();
        assertThat(on.apply("2026-03-05").calibrations()).isEmpty();
        assertThat(on.apply("2026-03-13").calibrations())
                .containsExactly(new Today.Lapse("S", LocalDate.of(2026, 3, 15)));
    }

    @Test
    void oddTextIsKept() {
        add(
                register,
                with(FIRST, "'remarks':'a\\u0000b\\ud800'").replace("T1", "T\\u00001; DROP TABLE record"),
                SOUND.replace("T2", "x".repeat(3000)),
                with(LOT, "'lab':'" + "ế".repeat(9000) + "'"));
        assertThat(verdict(register, "L")).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aBackupIsWholeAndRestoresToEitherDatabase() throws Exception {
        add(register, LOT, FIRST, SOUND);
        Event signed = sign(register, "L", "An", Signer.SUPERVISOR);
        register.users().add("an", Role.ENGINEER, "mật khẩu dài");
        Register restored =
                register.copyTo(folder.resolve("backup.db").toString()).copyTo(databases.fresh(folder));
        assertThat(restored.verify()).isEqualTo(new Proof(2, signed.hash(), List.of()));
        assertThat(restored.users().logIn("an", Normalizer.normalize("mật khẩu dài", Normalizer.Form.NFD)))
                .isPresent();
        assertThat(restored.users().logIn("an", "another password")).isEmpty();
        assertRefused(() -> restored.copyTo(address), "not empty");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE version SET body = replace(body, '5500', '5900')",
                "DELETE FROM version WHERE record_id = 'T2'",
                "UPDATE event SET actor = 'Someone' WHERE number = 1",
                "DELETE FROM event WHERE number = 1",
                "DELETE FROM event WHERE number = 2",
                "DELETE FROM file",
                "UPDATE file SET content = 'x'",
                "UPDATE record SET withdrawn = 1 WHERE id = 'T2'",
                "UPDATE record SET verdict = 'ACCEPTED'",
                "DELETE FROM pending",
                "UPDATE version SET at_once = 1"
            })
    void verifyingFindsWhatWasAlteredOrRemoved(String change) throws Exception {
        add(register, LOT, FIRST, SHORT);
        add(register, SOUND);
        assertThatThrownBy(() -> Databases.execute(address, "DELETE FROM version"))
                .hasMessageContaining("never changed");
        for (String table : List.of("event", "file", "version")) {
            Databases.execute(
                    address,
                    databases == Databases.SQLITE
                            ? new String[] {"DROP TRIGGER " + table + "_update", "DROP TRIGGER " + table + "_delete"}
                            : new String[] {"DROP TRIGGER " + table + "_only_add ON " + table});
        }
        Databases.execute(address, change);
        assertThat(register.verify().faults()).isNotEmpty();
        register = null;
    }
}
