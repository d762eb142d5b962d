package org.soilcheck.intake.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridBuilderTest {

    @Test
    void cellsMayComeInAnyOrderAndTheLastAtASpotStands() {
        NumberFormat grams = NumberFormat.of(0, "0.0\" g\"");
        List<Cell> kinds = List.of(
                Cell.typed("1.412"),
                Cell.typed("Điểm 1"),
                Cell.typed("-"),
                Cell.error("#N/A").computedBy("A1/0"),
                NumberFormat.GENERAL.cell("1586", false),
                NumberFormat.GENERAL.cell("7", false).computedBy("3+4"),
                grams.cell("29.5", false),
                NumberFormat.of(0, "0.00").cell("2", false));
        Random random = new Random(3);
        GridBuilder builder = new GridBuilder(new MemoryBudget());
        Map<Integer, Cell> expected = new HashMap<>();
        for (int i = 0; i < 400; i++) {
            int spot = Grid.spot(random.nextInt(12), random.nextInt(30));
            expected.put(spot, kinds.get(random.nextInt(kinds.size())));
            builder.put(Grid.row(spot), Grid.column(spot), expected.get(spot));
        }
        builder.endSheet("A");
        Grid grid = builder.build("a.xlsx").get(0);

        for (int row = -1; row <= 12; row++) {
            for (int column = -1; column <= 30; column++) {
                Cell cell = expected.getOrDefault(Grid.spot(row, column), Cell.BLANK);
                assertThat(grid.at(row, column)).isEqualTo(cell);
                assertThat(grid.holds(row, column)).isEqualTo(!cell.text().isEmpty());
                assertThat(grid.isPlainNumber(row, column))
                        .isEqualTo(cell.text().matches("[\\d.]+"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0,A", "25,Z", "26,AA", "51,AZ", "52,BA", "701,ZZ", "702,AAA", "999,ALL"})
    void columnsHaveExcelsLetters(int column, String letters) {
        assertThat(Grid.letters(column)).isEqualTo(letters);
    }
}
