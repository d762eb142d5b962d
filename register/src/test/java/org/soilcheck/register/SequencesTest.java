package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.soilcheck.register.Site.CHECKER;
import static org.soilcheck.register.Site.GOOD;
import static org.soilcheck.register.Site.POOR;
import static org.soilcheck.register.Site.add;
import static org.soilcheck.register.Site.file;
import static org.soilcheck.register.Site.lot;
import static org.soilcheck.register.Site.test;
import static org.soilcheck.register.Site.with;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.register.model.Change;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

/** Seeded sequences of submissions, as a careless or a dishonest laboratory might send them. {@code -Dregister.seeds} runs more. */
class SequencesTest {
    private static final int LOTS = 6;
    private static final List<String> ADDITIONS = List.of(
            "'forInformation':true",
            "'reworked':true",
            "'units':'US'",
            "'remarks':'Seen'",
            "'soilTare':1",
            "'layer':'2'",
            "'side':'left'",
            "'oversize':{'percent':0,'bulkGravity':2.7}",
            "'requiredCompaction':80",
            "'party':'engineer'",
            "'odd':1");

    private Random random;
    private final Map<String, String> sent = new LinkedHashMap<>();

    static Stream<Arguments> seeds() {
        return IntStream.range(0, Integer.getInteger("register.seeds", 3))
                .mapToObj(seed -> Arguments.of(seed == 0 ? Databases.POSTGRESQL : Databases.SQLITE, seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withNoDecisionAPoorResultStandsAndStatusIsACheckOfTheExport(
            Databases databases, int seed, @TempDir Path folder) throws Exception {
        Register register = begin(databases, seed, folder);
        Set<String> rejected = new HashSet<>();
        for (int step = 0; step < 25; step++) {
            register.add(
                    List.of(file(
                            "day" + random.nextInt(2) + ".jsonl",
                            Stream.generate(() -> next(false))
                                    .limit(1 + random.nextInt(3))
                                    .toArray(String[]::new))),
                    "Lab");
            Report status = assertAgrees(register);
            // No submission here is a retest after rework, so nothing can clear a poor result.
            status.results().stream()
                    .filter(result -> result.verdict() == Verdict.REJECTED && result.lot() != null)
                    .forEach(result -> rejected.add(result.lot()));
            assertThat(status.results())
                    .filteredOn(result -> rejected.contains(result.id()))
                    .noneMatch(lot -> lot.verdict() == Verdict.ACCEPTED);
        }
        assertThat(rejected).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void judgingOnlyWhatIsTouchedGivesWhatJudgingAllWould(Databases databases, int seed, @TempDir Path folder)
            throws Exception {
        Register register = begin(databases, seed, folder);
        for (int step = 0; step < 40; step++) {
            Receipt receipt = add(register, next(true));
            assertAgrees(register);
            for (Change change : receipt.changed().stream()
                    .filter(each -> each.state() == Change.State.WAITING)
                    .toList()) {
                if (random.nextBoolean()) {
                    register.approve(change.id(), null, "Engineer", "Right");
                } else if (random.nextInt(4) > 0) {
                    register.decline(change.id(), "Engineer", "Wrong");
                }
            }
            // What holds every lot is cleared soon, or it would hide all else.
            register.views().today().unread().forEach(unread -> register.withdraw(unread.id(), "Engineer", "Stray"));
            register.status().report().results().stream()
                    .filter(result -> (result.verdict() == Verdict.UNREADABLE
                                    || "Nowhere".equals(result.lot())
                                    || random.nextInt(60) == 0)
                            && result.type() != RecordType.LOT
                            && result.type() != RecordType.CONTRACT)
                    .forEach(result -> register.withdraw(result.id(), "Engineer", "In error"));
            assertAgrees(register);
        }
        assertThat(register.verify().faults()).isEmpty();
    }

    /** Lots that would be accepted, but for the first. */
    private Register begin(Databases databases, int seed, Path folder) throws Exception {
        random = new Random(seed);
        for (int lot = 0; lot < LOTS; lot++) {
            sent.put("L" + lot, lot("L" + lot, 100 * lot));
            for (int at : List.of(20, 70)) {
                sent.put(
                        lot + "-" + at,
                        test(
                                lot + "-" + at,
                                "L" + lot,
                                100 * lot + at,
                                lot == 0 && at == 20 ? POOR : GOOD + random.nextInt(90)));
            }
        }
        Register register = Register.create(databases.fresh(folder), CHECKER);
        add(register, sent.values().toArray(String[]::new));
        return register;
    }

    private String next(boolean anything) {
        int lot = random.nextInt(LOTS);
        String id = "N" + sent.size();
        String test = test(
                id,
                "L" + lot,
                100 * lot + random.nextInt(100),
                random.nextInt(3) == 0 ? POOR + random.nextInt(90) : GOOD + random.nextInt(90));
        List<String> ids = List.copyOf(sent.keySet());
        String oldId = ids.get(random.nextInt(ids.size()));
        String old = sent.get(oldId);
        String record = switch (random.nextInt(anything ? 20 : 13)) {
            case 0 -> test;
            case 1 -> test.replace("'lot':'L" + lot + "',", "");
            case 2 -> test.replace("'L" + lot, "'L" + random.nextInt(LOTS));
            case 3 ->
                old.replaceFirst("'wetSoil':55", "'wetSoil':59").replace("'minCompaction':95", "'minCompaction':85");
            case 4, 5 ->
                with(
                        old,
                        pick(ADDITIONS.stream()
                                .filter(more -> !old.contains(more.substring(0, 6)))
                                .toList()));
            case 6 -> old.replaceFirst("'lot':'L\\d'", "'lot':'L" + lot + "'");
            case 7 -> old.replaceFirst("'wetSoil':\\d+", "'wetSoil':'?'");
            case 8 -> old.replace("'id':'" + oldId, "'id':'" + id).replaceFirst("'lot':'L\\d'", "'lot':'L" + lot + "'");
            case 9 ->
                old.replace("1.85}", "1.7}")
                        .replace("'minTests'", "'method':'allowance','maxShortfall':9,'maxShortShare':99,'minTests'");
            case 10 ->
                "{'type':'contract','id':'C',"
                        + pick(List.of("'roundCompactionTo':1", "'owner':'A'", "'requireRecords':false")) + "}";
            case 11 -> "{'broken";
            case 12 -> lot(id, 100 * lot + 50).replace("'1'", "'" + (1 + random.nextInt(2)) + "'");
            case 13, 14 ->
                old.replace("'id':'" + oldId, "'id':'" + id)
                        .replaceFirst(
                                "'wetSoil':\\d+",
                                "'retestOf':'" + oldId + "','reworked':true,'wetSoil':" + (GOOD + random.nextInt(90)))
                        .replace("03-01", "03-02");
            case 15 -> test.replace("'L" + lot, "'Nowhere");
            case 16 -> with(test, "'party':'engineer'");
            case 17 ->
                "{'type':'verification','id':'" + id + "','lots':['L" + lot + "','L" + random.nextInt(LOTS) + "']}";
            case 18 -> lot(id, 0).replace("'chainageFrom':'0','chainageTo':'100',", "");
            default -> test.replaceFirst("'lot':'L\\d','date':'2026-03-01','chainage':'\\d+'", "'date':'2026-03-01'");
        };
        if (record.contains("'id':'" + id + "'")) {
            sent.put(id, record);
        }
        return record;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Report assertAgrees(Register register) {
        Report status = register.status().report();
        ByteArrayOutputStream export = new ByteArrayOutputStream();
        register.export(export);
        Function<Result, String> said = result -> result.id() + " " + result.verdict()
                + result.raised().stream()
                        .map(finding -> finding.message(Language.EN))
                        .toList();
        assertThat(CHECKER.check(List.of(Input.json("register.jsonl", export.toString(UTF_8))))
                        .results())
                .map(said)
                .isEqualTo(status.results().stream().map(said).toList());
        assertThat(Stream.concat(
                        register.views().lots("", null, 0).records().stream(),
                        IntStream.range(0, 3)
                                .boxed()
                                .flatMap(page -> register.views().tests("", null, page).records().stream())))
                .allSatisfy(listed -> assertThat(listed.verdict())
                        .as(listed.id())
                        .isEqualTo(status.result(listed.id()).orElseThrow().verdict()));
        return status;
    }
}
