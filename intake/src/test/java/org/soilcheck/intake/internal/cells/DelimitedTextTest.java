package org.soilcheck.intake.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.engine.input.InputLimits;

class DelimitedTextTest {

    /** One quote, far below, sends the same text through the parser. */
    @Test
    void textWithNoQuotesIsReadAsTheParserReadsIt() throws IOException {
        List<String> pieces = List.of("1.5", "Lô 4", " ", "\u00A0", "-", "", "", "\n", "\r\n", "\r", "\u2028", "\f");
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            String separator = List.of(",", ";", "\t", "|").get(round % 4);
            StringBuilder text = new StringBuilder(("a" + separator).repeat(9));
            for (int i = 0; i < 40; i++) {
                text.append(pieces.get(random.nextInt(pieces.size()))).append(random.nextBoolean() ? separator : "");
            }

            assertThat(cells(text.toString())).as("%s", text).isEqualTo(cells(text + "\n\"\""));
        }
    }

    @Test
    void quotesAndADeclaredSeparatorAreForTheParser() throws IOException {
        assertThat(cells("\"1,5\",b, \"c\nd\"\n")).containsExactly("A1=1,5", "B1=b", "C1=c\nd");
        assertThat(cells("sep=;\na,b,c;d")).containsExactly("A2=a,b,c", "B2=d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a,b\n", "a,b\r"})
    void aLineMayBeAsLongAsTheLimitAndNoLonger(String before) throws IOException {
        String longest = "x".repeat(InputLimits.LINE_CHARACTERS);

        assertThat(cells(before + longest + "\n" + longest)).hasSize(before.isEmpty() ? 2 : 4);
        for (String after : List.of("x", "x\n1", "\r" + longest + "x")) {
            assertThatThrownBy(() -> cells(before + longest + after)).isInstanceOf(UnreadableFile.class);
        }
    }

    private static List<String> cells(String text) throws IOException {
        Grid grid = DelimitedText.read("a.csv", text.getBytes(UTF_8)).get(0);
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                cells.add(Grid.address(Grid.spot(row, column)) + "="
                        + grid.at(row, column).text());
            }
        }
        return cells;
    }
}
