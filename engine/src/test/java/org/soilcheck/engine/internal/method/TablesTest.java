package org.soilcheck.engine.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.Limits;

/** Each row of the tables that go by particle size ends where its standard says, even where another limit would hide it. */
class TablesTest {
    private static final Amount HAIR = Amount.of("0.01", Unit.MM);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aashto-t191-14 | SI       | sand-cone.hole-volume                  | 4.75 12.5 25 50             | 710 1415 2125 2830
            aashto-t191-14 | US       | sand-cone.hole-volume                  | 4.75 12.5 25 50             | 0.025 0.050 0.075 0.100
            aashto-t191-14 | SI       | sand-cone.moisture-sample              | 4.75 12.5 25 50             | 100 250 500 1000
            astm-d5030     | US pit-A | water-replacement.pit-volume/us        | 76.2 127 203.2 304.8 457.2  | 1 2 8 27 90
            astm-d5030     | SI pit-B | water-replacement.pit-volume/metric    | 76.2 127 203.2 304.8 457.2  | 0.03 0.06 0.23 0.76 2.55
            astm-d5030     | SI pit-C | water-replacement.pit-volume/metric    | 76.2 127 203.2              | 0.03 0.06 0.23
            astm-d5030     | SI pit-A | water-replacement.pit-depth            | 76.2 127 203.2 304.8 457.2  | 300 300 600 600 900
            astm-d5030     | US pit-B | water-replacement.pit-depth            | 76.2 127 203.2 304.8 457.2  | 12 12 24 24 36
            astm-d5030     | SI pit-C | water-replacement.pit-depth            | 76.2 127 203.2              | 250 300 450
            astm-d5030     | US pit-C | water-replacement.pit-depth            | 76.2 127 203.2              | 10 12 18
            astm-d5030     | SI pit-A | water-replacement.pit-depth/as-printed | 76.2                        | 450
            astm-d5030     | US pit-A | water-replacement.pit-depth/as-printed | 76.2                        | 18
            """)
    void aSizeTakesItsOwnRowAndAHairMoreTakesTheNext(
            String edition, String conditions, String table, String sizes, String least) {
        Limits limits = Limits.of(List.of(edition), Set.of(conditions.split(" ", -1)));
        List<Amount> rows = Arrays.stream(sizes.split(" ", -1))
                .map(size -> Amount.of(size, Unit.MM))
                .toList();
        List<String> values = List.of(least.split(" ", -1));

        for (int row = 0; row < rows.size(); row++) {
            assertThat(limits.minFor(table, rows.get(row)).value()).isEqualByComparingTo(values.get(row));
            Amount next = limits.minFor(table, rows.get(row).plus(HAIR));
            assertThat(next).isEqualTo(row + 1 < rows.size() ? limits.minFor(table, rows.get(row + 1)) : null);
        }
    }
}
