package org.soilcheck.app.learn.handbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.soilcheck.app.cli.ExitStatus;
import org.soilcheck.app.testing.Call;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.Catalogue;
import org.soilcheck.specs.Rule;
import org.soilcheck.specs.text.Language;

class ExplainTest {
    @ParameterizedTest
    @CsvSource({
        "T191 3.3, sand-calibration.variation",
        "AASHTO T 191-14 Bảng 1, sand-cone.hole-volume",
        "D2166 §6.1, unconfined-compression.height-ratio",
        "22TCN333 1.5.1, oversize.correction",
        "22 TCN 333-06 Phụ lục A, compaction.method-suits",
        "d5030 table A1.2, water-replacement.pit-depth"
    })
    void findsAClauseAsPeopleTypeIt(String query, String rule) {
        assertThat(RuleIndex.find(query)).extracting(Rule::id).contains(rule);
    }

    @ParameterizedTest
    @CsvSource({"sand-cone.hole-volum, sand-cone.hole-volume", "T191 3.9, sand-calibration.variation"})
    void suggestsForANearMiss(String query, String rule) {
        Call call = Call.of("explain", query);
        assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(call.err()).contains(rule);
    }

    @Test
    void givesTheTableAndBothExamples() {
        assertThat(Call.of("explain", "sand-cone.hole-volume").out())
                .contains("2830 cm³", "passing example (CONFORMING)", "failing example (NONCONFORMING)");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void explainsEveryRule(Language language) {
        assertThat(Catalogue.BUILT_IN.all())
                .allSatisfy(rule -> assertThat(
                                Lesson.of(rule, new Wording(language)).notes())
                        .hasSizeGreaterThanOrEqualTo(3)
                        .allSatisfy(note -> assertThat(note.text()).isNotBlank()));
    }
}
