package org.soilcheck.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.soilcheck.calc.lot.LotStatistics;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.Receipt;
import org.soilcheck.register.model.Signer;
import org.soilcheck.rules.finding.Verdict;

/** Records for a register's tests. A hole is 3000 cm3 at 10 % against 1.85 g/cm3, so 5940 g of wet soil is K 97.3 % and 5500 g is 90.1 %. */
final class Site {
    static final Soilcheck CHECKER = Soilcheck.create();
    static final int GOOD = 5940;
    static final int POOR = 5500;

    private Site() {}

    /** Of 100 m, for two tests. */
    static String lot(String id, int from) {
        return "{'type':'lot','id':'%s','layer':'1','chainageFrom':'%d','chainageTo':'%d','requirement':{'minCompaction':95,'minTests':2}}"
                .formatted(id, from, from + 100);
    }

    static String test(String id, String lot, int metres, int wetSoil) {
        return ("{'type':'sand-cone','id':'%s','lot':'%s','date':'2026-03-01','chainage':'%d','sandDensity':1.25,'coneCorrection':1000,'sandBefore':%d,'sandAfter':%d,"
                        + "'wetSoil':%d,'moisture':10,'maxParticleSize':4.75,'reference':{'maxDryDensity':1.85}}")
                .formatted(id, lot, metres, 9750 + metres, 5000 + metres, wetSoil);
    }

    static String retest(String id, String of, String lot, int metres, int wetSoil) {
        return with(
                test(id, lot, metres, wetSoil).replace("03-01", "03-02"), "'retestOf':'" + of + "','reworked':true");
    }

    static String with(String record, String more) {
        return record.substring(0, record.length() - 1) + "," + more + "}";
    }

    static Input file(String name, String... records) {
        return Input.json(name, String.join("\n", records).replace('\'', '"') + "\n");
    }

    /** As if a reader had found the records in the rows of a sheet. */
    static Input sheet(String name, String... records) {
        return file(
                name,
                IntStream.range(0, records.length)
                        .mapToObj(row -> with(
                                records[row].replace("'id':''", "'id':'" + name + "!A" + (row + 2) + "'"),
                                "'asRead':{'file':'%s','line':%d,'cell':'A%d'}".formatted(name, row + 2, row + 2)))
                        .toArray(String[]::new));
    }

    static Receipt add(Register register, String... records) {
        return register.add(List.of(file("day.jsonl", records)), "Lab");
    }

    /** As the whole register gives it, which must also be what the index says. */
    static Verdict verdict(Register register, String id) {
        Verdict verdict = register.status().report().result(id).orElseThrow().verdict();
        assertThat(register.views().history(id).record().verdict())
                .as("in the index")
                .isEqualTo(verdict);
        return verdict;
    }

    static Event sign(Register register, String lot, String by, Signer as) {
        return register.sign(
                lot,
                by,
                as,
                null,
                (run, standing) -> (standing.head()
                                + run.report().result(lot).orElseThrow().amount(LotStatistics.LOWEST))
                        .getBytes(UTF_8));
    }
}
