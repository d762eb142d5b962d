package org.soilcheck.intake.internal.cells;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.intake.ReadingOptions;
import org.soilcheck.intake.testing.Checks;
import org.soilcheck.intake.testing.Page;

class GridsTest {
    private static Grid sheet(byte[] bytes) throws IOException {
        return Grids.read("a", new ByteArrayInputStream(bytes)).get(0);
    }

    @Test
    void aMergedRangeIsOneValue() throws IOException {
        Grid grid = sheet(Page.xlsx(
                Map.of("S", Page.of("5940;1", "7;2")),
                book -> book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("A1:A2"))));
        assertThat(grid.at(grid.origin(1, 0)).text()).isEqualTo("5940");
        assertThat(grid.depth(0)).isEqualTo(2);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsEvaluated() throws IOException {
        Grid grid = sheet(Page.xlsx(Map.of("S", Page.of("9000;5000;=A1-B1")), book -> {
            book.getSheetAt(0).getRow(0).getCell(2).setCellValue(0);
            book.setForceFormulaRecalculation(true);
            ((XSSFWorkbook) book).getCTWorkbook().getCalcPr().setFullCalcOnLoad(true);
        }));
        assertThat(grid.at(0, 2).text()).isEqualTo("4000");
        assertThat(grid.at(0, 2).formula()).isEqualTo("A1-B1");
    }

    @ParameterizedTest
    @CsvSource({".VnTime,§é Èm,Độ ẩm", "VNI-Times,Ñoä aåm,Độ ẩm", ".VnTime,Độ ẩm,Độ ẩm", "Arial,Café,Café"})
    void theFontSettlesAnOlderSpelling(String name, String stored, String meant) throws IOException {
        Grid grid = sheet(Page.xlsx(Map.of("S", Page.of(stored)), book -> {
            Font font = book.createFont();
            font.setFontName(name);
            CellStyle style = book.createCellStyle();
            style.setFont(font);
            book.getSheetAt(0).getRow(0).getCell(0).setCellStyle(style);
        }));
        assertThat(grid.at(0).text()).isEqualTo(meant);
    }

    @Test
    void withNoFontTheWholeFileSettlesIt() {
        assertThat(FontEncoding.of(List.of("§é Èm", "Khèi l\u00ADîng ®Êt", "ThÓ tÝch hè")))
                .isEqualTo(FontEncoding.TCVN3);
        assertThat(FontEncoding.of(List.of("Ñoä aåm", "Khoái löôïng ñaát", "Theå tích hoá")))
                .isEqualTo(FontEncoding.VNI);
        assertThat(FontEncoding.of(List.of("Lô", "Cát vàng", "Ghi chú", "Café")))
                .isEqualTo(FontEncoding.UNICODE);
    }

    @Test
    void fullWidthDigitsAreDigits() throws IOException {
        assertThat(Checks.grid("５９４０;（ｇ）", "a;b").at(0).text()).isEqualTo("5940");
    }

    @Test
    void aFileIsCalledWhatItIs() throws IOException {
        ByteArrayOutputStream old = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream("\t\b\b\0\0\5\5\0\0\0\0\0".getBytes(ISO_8859_1)), "Book");
            file.writeFilesystem(old);
        }
        assertThat(refusal(old.toByteArray())).contains("Excel 95");
        assertThat(refusal("<html><table><tr><td>5940".getBytes(UTF_8))).contains("web page (HTML)");
    }

    private static String refusal(byte[] bytes) {
        return Checks.raised(Checks.file("a.xls", bytes, ReadingOptions.NONE));
    }
}
