package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.testing.OneLot;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.specs.Citation;
import org.soilcheck.specs.text.Language;

/** Presets, and the methods of other standards that meet a requirement. */
class PresetsTest extends OneLot {
    private static String preset(String row) {
        return "'minCompaction':null,'preset':'" + row + "'";
    }

    @ParameterizedTest
    @CsvSource({
        "fill-top, 98, 95",
        "cut-top, 98, 95",
        "fill-body, 95, 93",
        "natural-ground, 93, 90",
        "cut-below, 93, 90"
    })
    void eachRowGivesItsKAndIsCited(String layer, int major, int minor) {
        Map.of("TCVN4054:2005", "7.6.1, Table 23", "TCVN13592:2022", "14.4.1, Table 33")
                .forEach((standard, clause) -> Map.of("major", major, "minor", minor)
                        .forEach((rank, least) -> {
                            String terms = preset(standard + "/" + layer + "/" + rank);
                            records.clear();
                            tests(least);
                            assertThat(lot(terms).verdict()).isEqualTo(Verdict.ACCEPTED);
                            tests(least - 0.1);
                            assertThat(lot(terms).verdict()).isEqualTo(Verdict.REJECTED);
                            assertThat(lot(terms)
                                            .finding("lot.compaction")
                                            .orElseThrow()
                                            .citation()
                                            .clause())
                                    .isEqualTo(clause);
                        }));
    }

    @Test
    void anAllowanceIsTheContracts() {
        tests(96);
        assertThat(lot(preset("TCVN4054:2005/fill-body/major")
                                + ",'method':'allowance','maxShortfall':2,'maxShortShare':10")
                        .finding("lot.compaction")
                        .orElseThrow()
                        .citation()
                        .basis())
                .isEqualTo(Citation.Basis.CONTRACT);
    }

    @Test
    void aHigherKIsTheContracts() {
        tests(96);
        Result lot = lot("'minCompaction':97,'preset':'TCVN4054:2005/fill-body/major'");
        assertThat(lot.verdict()).isEqualTo(Verdict.REJECTED);
        assertThat(lot.finding("lot.compaction").orElseThrow().citation().basis())
                .isEqualTo(Citation.Basis.CONTRACT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'preset':'TCVN4054:2005/fill-bdy/major' | TCVN4054:2005/fill-body/major
        'preset':'TCVN4054:2005/fill-top' | major" / "TCVN4054:2005/fill-top/minor
            'preset':'TCVN4054:2005/fill-top/III' | minor" / "TCVN4054:2005/fill-top/major
        'preset':'TCVN4054:2005/fill-top/major' | below the preset
        'preset':'TCVN4054:2005/fill-body/major','compactionMethod':'II-D' | II-D
        """)
    void aPresetThatIsUnknownOrContradictedIsAnError(String terms, String said) {
        tests(99);
        assertThat(lot(terms).verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(lot(terms).raised().get(0).message(Language.EN)).contains(said);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        22TCN333-06, I-D, , true
        22TCN333-06, II-A, , false
        ASTM D698, B, , true
        ASTM D1557, B, , false
        AASHTO T99, C, , true
        AASHTO T180, A, , false
        AASHTO T180, D, II-D, true
        AASHTO T99, D, II-D, false
        AASHTO T180, C, II-D, false
        ASTM D1557, C, II-D, true
        ASTM D1557, C, II-C, false
        ASTM D698, A, I-A, true
        ASTM D698, B, I-B, false
        """)
    void aMethodIsMetByTheSameEffortSieveAndMould(String standard, String method, String required, boolean met) {
        test("T", 97, "'reference':{'maxDryDensity':1.8,'standard':'" + standard + "','method':'" + method + "'}");
        String terms =
                required == null ? preset("TCVN4054:2005/fill-body/major") : "'compactionMethod':'" + required + "'";
        assertThat(raisedOn("T", terms).contains("reference.method FAIL")).isEqualTo(!met);
        assertThat(lot(terms).verdict() == Verdict.ACCEPTED).isEqualTo(met);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ASTM D698 | D | "C"
        AASHTO T180 | II-D | "D"
        AASHTO T108 | D | AASHTO T180
        """)
    void aMethodOrAStandardThatIsNotThereGetsTheNearest(String standard, String method, String nearest) {
        records.add(Records.of("P", "proctor {'standard':'" + standard + "','method':'" + method + "'}"));
        test("T", 97, "'reference':'P'");
        Result curve = check("").result("P").orElseThrow();
        assertThat(curve.verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(curve.raised().get(0).message(Language.EN)).containsPattern("mean \"?" + nearest.replace("\"", ""));
        assertThat(lot("").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }
}
