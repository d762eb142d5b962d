package org.soilcheck.app.learn.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.app.cli.ExitStatus;
import org.soilcheck.app.testing.Call;

class PlanTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --size 50 --purpose density | APPLIES  Sand cone
            --size 50.1 --purpose density | DOES NOT APPLY  Sand cone
            --size 19 --purpose density | Hole: at least 2125 cm³
            --size 12,5 --purpose density | Moisture sample: at least 250 g
            --size 200 --purpose density | Pit: at least 0.23 m³
            --size 200 --purpose density | Depth: at least 600 mm
            --size 500 --purpose density | DEPENDS  Water replacement, method A
            --size 37.5 --oversize 30 | APPLIES  Compaction I-D
            --size 37.5 --oversize 31 | DOES NOT APPLY  Compaction I-D
            --size 37.5 --oversize 31 | DEPENDS  Compaction I-A
            --size 12.5 --oversize 40 | APPLIES  Compaction I-A
            --size 12.5 --oversize 41 | DOES NOT APPLY  Compaction I-A
            --size 200 --oversize 45 | APPLIES  Water replacement, method B
            --size 200 --oversize 45 | DOES NOT APPLY  Water replacement, method A
            --size 37.5 --oversize 45 | DOES NOT APPLY  Sand cone
            --size 37.5 | DEPENDS  Sand cone
            --size 2 --purpose strength --cohesive | Diameter: at least 30 mm
            --size 3 --purpose strength | Diameter: more than 30 mm
            --size 9.5 --purpose strength | Diameter: at least 72 mm
            --size 19 --purpose strength | Diameter: more than 114 mm
            --size 2 --purpose strength --no-cohesive | DOES NOT APPLY  Unconfined
            --layer fill-top --road IV | K98  Top
            --layer fill-top --road V | Preset: TCVN4054:2005/fill-top/minor
            --layer fill-body --road VI | needs K95 in any class
            --road collector-street --layer cut-below | TCVN 13592:2022, 14.4.1, Table 33
            --size 4.75 | APPLIES  Drive cylinder
            --size 4.75 | No particle is above 4.75 mm. [ASTM D2937
            --size 4.76 | WITH CAUTION  Drive cylinder
            --size 19 | WITH CAUTION  Drive cylinder
            --size 19.1 | DOES NOT APPLY  Drive cylinder
            --size 4.75 --lang vi | Hố đào: tối thiểu 710 cm³
            """)
    void advisesAsTheStandardsDo(String options, String expected) {
        assertThat(Call.of(("plan " + options).split(" ", -1)).out()).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "big",
                "5kg",
                "25 --oversize 101",
                "2 --oversize 10",
                "25 --sieve 9.5",
                "2 --layer top",
                "2 --road VII"
            })
    void refusesASoilThatCannotBe(String options) {
        Call call = Call.of(("plan --size " + options).split(" ", -1));
        assertThat(call.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(call.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
50 --purpose density | 50.1 --purpose density | Hole: at least 2830 cm³
457.2 | 457.3 | Pit: at least 2.55 m³
457.3 | 457.2 | sized case by case
76.2 | 76.3 | first row prints
125 | 125.1 | usually kept
18.9 | 19 | advised for particles below 19 mm
19 | 18.9 | advised only for particles below 19 mm
12.5 --oversize 40 | 12.5 --oversize 40.1 | No more than 40 % is retained
37.5 --oversize 40 | 37.5 --oversize 40.1 | applies only if no more than 40 %
37.5 --oversize 40 | 37.5 --oversize 40.1 | measure its bulk gravity
12.5 --oversize 5.1 | 12.5 --oversize 5 | measure its bulk gravity
2.9 --purpose strength | 3 --purpose strength | Diameter: at least 30
7.1 --purpose strength | 7.2 --purpose strength | Diameter: more than 7
7.2 --purpose strength | 12 --purpose strength | Diameter: at least 72
12 --purpose strength | 11.9 --purpose strength | Diameter: more than 72
""")
    void adviceChangesExactlyAtItsLimit(String given, String withheld, String advice) {
        assertThat(Call.of(("plan --size " + given).split(" ", -1)).out()).contains(advice);
        assertThat(Call.of(("plan --size " + withheld).split(" ", -1)).out()).doesNotContain(advice);
    }
}
