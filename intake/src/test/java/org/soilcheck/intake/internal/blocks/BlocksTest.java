package org.soilcheck.intake.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.testing.Checks;

class BlocksTest {
    private static Blocks of(String... rows) throws IOException {
        return Blocks.of(Checks.grid(rows), new Meanings(Map.of()));
    }

    private static List<String> pairs(Blocks blocks) {
        return blocks.pairs().stream()
                .map(pair -> pair.heading().name() + " → " + pair.value().text().split(" ", 2)[0])
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dmax: 19 mm;;;",
                "Dmax:;19;;",
                "Dmax;19;mm;",
                "Dmax;:;19;mm",
                "Dmax;mm;19;",
                "Dmax;: 19 mm;;",
                "Dmax =;19;;"
            })
    void aPairIsOneCellOrSeveral(String row) throws IOException {
        assertThat(pairs(of(";;;", row))).containsExactly("Dmax → 19");
    }

    @Test
    void aSheetHasTablesEitherWayUpAndPairsBetweenThem() throws IOException {
        Blocks blocks = of(
                "Dmax;19;mm;",
                "Điểm;KL cát ban đầu;KL cát còn lại;KL đất ướt",
                ";g;g;g",
                "(1);(2);(3);(4)",
                "A1;9000;5000;5940",
                "A2;9010;5020;5900",
                ";;;",
                ";Kyc:;98;",
                ";;;",
                "KL hộp + đất ướt;g;250;251",
                "KL hộp + đất khô;g;230;231",
                "KL hộp;g;30;31",
                ";;;",
                "Người thí nghiệm;;;Người kiểm tra");
        assertThat(blocks.tables())
                .extracting(table -> table.range() + " " + table.across() + " " + table.size())
                .containsExactly("A2:D6 false 2", "A10:D12 true 2");
        assertThat(blocks.tables().get(0).lines().get(1).heading().asides()).containsExactly("g");
        assertThat(pairs(blocks)).containsExactly("Dmax → 19", "Kyc → 98");
        assertThat(blocks.notes()).extracting(CellValue::text).containsExactly("Người thí nghiệm", "Người kiểm tra");
    }

    @Test
    void aFooterThatStartsLeftOfItsTableIsNoRowOfIt() throws IOException {
        Blocks blocks = of(";Điểm;KL cát ban đầu;KL cát còn lại", ";A1;9000;5000", ";A2;9010;5020", "Dmax;75;mm;");
        assertThat(blocks.tables()).extracting(Table::range).containsExactly("B1:D3");
        assertThat(pairs(blocks)).containsExactly("Dmax → 75");
    }

    @Test
    void aTitleBlockThatTouchesATableIsNoHeadingOfIt() throws IOException {
        Blocks blocks = of(
                "Độ chặt yêu cầu;98;%;;",
                ";Điểm;A1;A2;A3", ";KL cát ban đầu (g);9000;9010;9020", ";KL cát còn lại (g);5000;5020;5030");
        assertThat(blocks.tables()).extracting(Table::range).containsExactly("B2:E4");
        assertThat(pairs(blocks)).containsExactly("Độ chặt yêu cầu → 98");
    }

    @Test
    void aFormsOwnKeySpellsOutItsSymbols() throws IOException {
        Blocks blocks = of(
                "Điểm;m1 (g);m2 (g)",
                "A1;9000;5000",
                "A2;9010;5020",
                ";;",
                "m1: bình và cát trước khi rót;;",
                "m2;bình và cát sau khi rót;");
        assertThat(blocks.tables().get(0).lines())
                .extracting(line -> line.heading().name())
                .containsExactly("Điểm", "bình và cát trước khi rót (g)", "bình và cát sau khi rót (g)");
    }
}
