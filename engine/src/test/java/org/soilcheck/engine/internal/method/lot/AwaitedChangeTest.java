package org.soilcheck.engine.internal.method.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Result;
import org.soilcheck.specs.text.Language;

class AwaitedChangeTest {
    private static final String LOT = """
            {"type":"lot","id":"L","requirement":{"minCompaction":95,"minTests":1},"asRead":{"file":"a.json","unread":[{"kind":"CHANGE","text":"T"}]}}
            {"type":"contract","id":"C","waivers":[{"record":"L","rule":"lot.changes","reason":"None"}]}
            {"type":"field-density","id":"T","lot":"L","device":"other","dryDensity":%s,"maxParticleSize":2,"reference":{"maxDryDensity":2}}
            """;

    @ParameterizedTest
    @CsvSource({"1.92,INCOMPLETE; lot.changes MISSING", "1.88,REJECTED; lot.changes MISSING"})
    void itHoldsTheLotWhateverIsWaivedAndAPoorResultStillRejects(String density, String expected) {
        Result lot = Soilcheck.create()
                .check(List.of(Input.json("a", LOT.formatted(density))))
                .result("L")
                .orElseThrow();
        assertThat(lot.verdict() + "; lot.changes "
                        + lot.finding("lot.changes").orElseThrow().outcome())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1",
                "{}",
                "{\"file\":\"a\",\"notice\":\"answered\",\"rule\":\"input.answered\"}",
                "{\"file\":\"a\",\"unread\":[{\"kind\":\"x\"}]}",
                "{\"file\":\"a\",\"faults\":[{\"rule\":\"x\"}]}"
            })
    void aRecordIsNeverLostBehindAMalformedNote(String kept) {
        assertThat(Soilcheck.create()
                        .check(List.of(
                                Input.json("a", "{\"type\":\"sand-cone\",\"id\":\"T\",\"asRead\":" + kept + "}")))
                        .results())
                .singleElement()
                .satisfies(result -> assertThat(result.findings().get(0).message(Language.EN))
                        .contains("asRead"));
    }
}
