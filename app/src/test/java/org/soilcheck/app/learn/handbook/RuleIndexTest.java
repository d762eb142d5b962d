package org.soilcheck.app.learn.handbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.specs.Rule;

class RuleIndexTest {
    @ParameterizedTest
    @CsvSource({
        "proctor, compaction.effort",
        "K95, lot.compaction",
        "rót cát, sand-cone.hole-volume",
        "dung trong, compaction.peak-bracketed",
        "core cutter, drive-cylinder.gravel"
    })
    void findsRulesByTheWordsOfASite(String query, String rule) {
        assertThat(RuleIndex.mentioning(query))
                .extracting(Rule::id)
                .contains(rule)
                .doesNotContain("shrinkage.oven", "input.syntax");
    }
}
