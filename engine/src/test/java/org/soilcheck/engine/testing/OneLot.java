package org.soilcheck.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.text.Language;

/** Builds the tests of one lot, L, which needs K95. */
public abstract class OneLot {
    public final List<ObjectNode> records = new ArrayList<>();

    /** A 3000 cm3 hole at 10 % moisture against a peak of 1.800, so K is wet soil / 59.4. Each has weighings of its own. */
    public void test(String id, double degree, String changes) {
        ObjectNode test = Records.of(
                id, "cone {'lot':'L','reference':{'maxDryDensity':1.8,'optimumMoisture':10,'method':'I-A'}}");
        test.put("sandBefore", 9750 + records.size())
                .put("sandAfter", 5000 + records.size())
                .put("wetSoil", Math.round(degree * 594) / 10.0);
        records.add(test.setAll(Records.parse("{" + changes + "}")));
    }

    public void tests(double... degrees) {
        Arrays.stream(degrees).forEach(degree -> test("T" + records.size(), degree, ""));
    }

    /** Further fields of the lot itself. */
    public String extent = "";

    public void add(String record) {
        records.add(Records.parse(record));
    }

    public Report check(String terms) {
        List<ObjectNode> run = new ArrayList<>(records);
        run.add(Records.parse("{'type':'lot','id':'L','area':1001," + extent + (extent.isEmpty() ? "" : ",")
                + "'requirement':{'minCompaction':95" + (terms.matches(".*(minTests|PerTest).*") ? "" : ",'minTests':1")
                + (terms.isEmpty() ? "" : ",") + terms + "}}"));
        return Records.check(run);
    }

    public Result lot(String terms) {
        return check(terms).result("L").orElseThrow();
    }

    public void expect(String terms, Verdict verdict, String... raised) {
        Result lot = lot(terms);
        assertThat(Records.raised(lot)).containsExactlyInAnyOrder(raised);
        assertThat(lot.verdict()).isEqualTo(verdict);
    }

    public List<String> raisedOn(String id, String terms) {
        return Records.raised(check(terms).result(id).orElseThrow());
    }

    /** A finding's message and its remedy. */
    public String said(String id, String rule) {
        Finding finding = check("").result(id).orElseThrow().finding(rule).orElseThrow();
        return finding.message(Language.EN) + " " + finding.remedy(Language.EN);
    }

    /** The verdict, and what was raised, as a table of cases writes them: {@code INCOMPLETE; lot.belonging MISSING}. */
    public void expect(String outcome) {
        String[] parts = outcome.split("; ", -1);
        expect("", Verdict.valueOf(parts[0]), Arrays.copyOfRange(parts, 1, parts.length));
    }
}
