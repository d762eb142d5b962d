package org.soilcheck.intake.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1.85 | figure plain
        90 | figure plain
        0.0 | figure plain nothing
        0 g | figure nothing
        '#DIV/0!' | figure nothing
        .5 | figure
        1.234.567 | figure
        1,85 g/cm3 | figure
        ≥ 98 | figure
        3/4 in | text
        K98 | figure
        K75 | text
        1+100 | text
        12 điểm | text
        - | blank
        N/A | blank
        """)
    void tellsWhatACellHolds(String text, String kinds) {
        Cell cell = Cell.typed(text);

        assertThat(Map.of(
                        "figure",
                        cell.isFigure(),
                        "plain",
                        cell.isPlainNumber(),
                        "nothing",
                        cell.isZeroOrError(),
                        "text",
                        cell.isText(),
                        "blank",
                        cell.isBlank()))
                .allSatisfy((kind, is) -> assertThat(is).as(text + " " + kind).isEqualTo(kinds.contains(kind)));
    }
}
