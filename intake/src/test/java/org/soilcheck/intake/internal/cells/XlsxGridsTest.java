package org.soilcheck.intake.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs than Excel write, which POI's own writer cannot make. */
class XlsxGridsTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <row><c><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row> | A1=1 B1=2 A2=3
        <row r='3'><c r='AB3'><v>1</v></c><c><v>2</v></c></row><row><c r='B'><v>3</v></c></row> | AB3=1 AC3=2 B4=3
        <row><c t='inlineStr'><is><r><t>Lô</t></r><r><t>_x0031_</t></r><rPh><t>x</t></rPh></is></c></row> | A1=Lô1
        <row><c t='b'><v>1</v></c><c t='b'><v>0</v></c><c t='e'><v>#N/A</v></c></row> | A1=true B1=false C1=#N/A
        <row><c><v>1.8500000000000001</v></c><c><v>1.50</v></c><c><v>10</v></c><c><v>0.5</v></c><c><v>1E-2</v></c></row> | A1=1.85 B1=1.5 C1=10 D1=0.5 E1=0.01
        <row><c><f>1+1</f><v>7</v></c><c t='str'><f>T(1)</f><v></v></c><c><f>2-2</f><v>0</v></c></row> | A1=7{1+1} C1=0{2-2}
        <row><c><f t='shared' si='0'>Z1*2</f><v>4</v></c><c><f t='shared' si='0'/><v>6</v></c></row> | A1=4{Z1*2} B1=6{Z1*2}
        <row><c><f>NOSUCH(1)</f></c><c><f>NOSUCH(2)</f><v></v></c></row> | A1==NOSUCH(1){NOSUCH(1)} B1==NOSUCH(2){NOSUCH(2)}
        <row><c s='1'><v>46115</v></c><c s='2'><v>46115</v></c></row> | A1=2026-04-03 B1=46115
        """)
    void cellsAreReadWhereAndAsTheyAreStored(String rows, String cells) throws IOException {
        assertThat(cells("", rows)).isEqualTo(cells);
    }

    @ParameterizedTest
    @CsvSource({"1, 2030-04-04", "true, 2030-04-04", "0, 2026-04-03"})
    void datesCountFromTheWorkbooksOwnYear(String from1904, String date) throws IOException {
        assertThat(cells("<workbookPr date1904='" + from1904 + "'/>", "<row><c s='1'><v>46115</v></c></row>"))
                .isEqualTo("A1=" + date);
    }

    @Test
    void aTextMayComeInPieces() throws IOException {
        assertThat(cells(
                        "",
                        "<row><c><v>1<!-- 0 -->5<![CDATA[8]]>&#54;.00</v></c><c t='str'><v>a &amp; b</v></c></row>"))
                .isEqualTo("A1=1586 B1=a & b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<row r='0'><c><v>1</v></c></row>", "<c><v>1</v></c>", "<row><c r='3'><v>1</v></c></row>"})
    void aCellWithNoPlaceIsNotLost(String rows) {
        assertThatThrownBy(() -> cells("", rows + "<row r='5'><c><v>2</v></c></row>"))
                .isInstanceOf(UnreadableFile.class);
    }

    /** To pass over it would change the figure. */
    @ParameterizedTest
    @ValueSource(strings = {"", "<!DOCTYPE worksheet [<!ENTITY more '0'>]>"})
    void anEntityOfTheFilesOwnIsRefused(String prolog) {
        assertThatThrownBy(() -> cells("", prolog, "<row><c><v>1&more;5</v></c></row>"))
                .isInstanceOf(UnreadableFile.class);
    }

    @Test
    void anEntityThatNamesAFileIsRefused(@TempDir Path folder) throws IOException {
        String prolog = "<!DOCTYPE worksheet [<!ENTITY more SYSTEM '"
                + Files.writeString(folder.resolve("more.txt"), "7").toUri() + "'>]>";

        assertThatThrownBy(() -> cells("", prolog, "<row><c><v>&more;</v></c></row>"))
                .isInstanceOf(UnreadableFile.class);
    }

    @Test
    void aTagOfMegabytesIsRefusedAndASheetOfMegabytesIsNot() throws IOException {
        String digits = new Random(1)
                .ints(1_000_000, 10_000, 100_000)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining());
        String rows = IntStream.range(0, 5000)
                .mapToObj(row -> "<row note='" + digits.substring(1000 * row, 1000 * row + 1000) + "'/>")
                .collect(Collectors.joining());

        assertThat(cells("", rows + "<row><c><v>1</v></c></row>")).isEqualTo("A5001=1");
        assertThatThrownBy(() -> cells("", "<row note='" + digits + "'><c><v>1</v></c></row>"))
                .isInstanceOf(UnreadableFile.class);
    }

    private static String cells(String settings, String rows) throws IOException {
        return cells(settings, "", rows);
    }

    private static String cells(String settings, String prolog, String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types xmlns='" + PACKAGE
                                + "content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                                + "<Override PartName='/book.xml' ContentType='" + TYPE
                                + "sheet.main+xml'/><Override PartName='/sheet.xml' ContentType='" + TYPE
                                + "worksheet+xml'/>"
                                + "<Override PartName='/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>",
                "_rels/.rels", relation("officeDocument", "book.xml"),
                "_rels/book.xml.rels", relation("worksheet", "sheet.xml"),
                "book.xml",
                        "<workbook xmlns='" + MAIN + "' xmlns:r='" + RELATION + "'>" + settings
                                + "<sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>",
                "styles.xml",
                        "<styleSheet xmlns='" + MAIN + "'><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "sheet.xml",
                        prolog + "<worksheet xmlns='" + MAIN + "'><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        Grid grid = Grids.read("a.xlsx", new ByteArrayInputStream(bytes.toByteArray()))
                .get(0);
        return grid.filled()
                .mapToObj(spot -> Grid.address(spot) + "=" + grid.at(spot).text()
                        + (grid.at(spot).formula().isEmpty()
                                ? ""
                                : "{" + grid.at(spot).formula() + "}"))
                .collect(Collectors.joining(" "));
    }

    private static String relation(String type, String target) {
        return "<Relationships xmlns='" + PACKAGE + "relationships'><Relationship Id='r1' Type='" + RELATION + "/"
                + type + "' Target='" + target + "'/></Relationships>";
    }
}
