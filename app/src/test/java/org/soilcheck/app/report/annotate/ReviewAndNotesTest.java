package org.soilcheck.app.report.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilcheck.app.testing.Call;

/** Each hole is 3000 cm3 at 10 % against 1.85 g/cm3, so 5940 g is K 97.3 %, and 5500 g is 90.1 %. */
class ReviewAndNotesTest {
    private static final String FORM = """
            Id,Sand density,Sand in the cone,Apparatus and sand before,Apparatus and sand after,KL đất ướt (g),Moisture,Largest particle,MDD,Required K,Reported: Hole volume,Reported: Degree of compaction K
            A,1.25,1000,9750,5000,5940,10,4.75,1.85,95,3000,97.3
            B,1.25,1000,9760,5010,5941,10,4.75,1.85,95,3300,97.3
            C,1.25,1000,9770,5020,5500,10,4.75,1.85,95,3000,96.0
            =1+1,1.25,1000,9780,5030,heavy,10,4.75,1.85,95,,
            """;

    @TempDir
    Path folder;

    private Path workbook(String name) throws IOException {
        Path file = folder.resolve(name);
        try (Workbook book = WorkbookFactory.create(name.endsWith("x"));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.createSheet("Day 1");
            FORM.lines().forEach(line -> {
                Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                Arrays.stream(line.split(",", -1))
                        .forEach(text ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            });
            Comment own = sheet.createDrawingPatriarch()
                    .createCellComment(book.getCreationHelper().createClientAnchor());
            own.setString(book.getCreationHelper().createRichTextString("Weighed twice"));
            sheet.getRow(2).getCell(10).setCellComment(own);
            book.write(out);
        }
        return file;
    }

    private static Map<String, String> notes(Path file) throws IOException {
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            Map<String, String> notes = new TreeMap<>();
            book.getSheetAt(0).getCellComments().forEach((address, note) -> {
                Cell cell = book.getSheetAt(0).getRow(address.getRow()).getCell(address.getColumn());
                assertThat(cell.getCellStyle().getFillPattern() == FillPatternType.SOLID_FOREGROUND)
                        .isEqualTo(note.getString().getString().contains("[soilcheck]"));
                notes.put(address.formatAsString(), note.getString().getString());
            });
            assertThat(book.getSheetAt(0).getRow(4).getCell(0).getCellType()).isEqualTo(CellType.STRING);
            return notes;
        }
    }

    @Test
    void theReviewPutsAWrongKFirstAndWhatAgreesLast() {
        List<String> lines = Call.typing(FORM, "check", "-", "--report", "review")
                .out()
                .lines()
                .map(line -> line.strip().replaceAll("  +", "|"))
                .toList();
        assertThat(lines.subList(1, 6))
                .containsExactly(
                        "Not compared, since they cannot be read: =1+1",
                        "Results reported: 6. Differing from ours: 2.",
                        "Id|Result|Reported|Recomputed|Difference|Assessment|Source",
                        "C|Degree of compaction K|96.0 %|90.1 %|+5.9 %|differs|stdin!L4",
                        "B|Hole volume|3300 cm³|3000 cm³|+300 cm³|does not follow|stdin!K3");
        assertThat(lines.subList(6, lines.size())).hasSize(4).allMatch(line -> line.contains("|agrees|"));
    }

    @ParameterizedTest
    @CsvSource({"lab.xlsx,lab-checked.xlsx", "lab.xls,lab-checked.xls", "lab.csv,lab-checked.xlsx"})
    void eachFindingIsANoteOnItsCellAndTheOriginalIsUntouched(String name, String copy) throws IOException {
        Path original = name.endsWith("csv") ? Files.writeString(folder.resolve(name), FORM) : workbook(name);
        byte[] before = Files.readAllBytes(original);
        assertThat(Call.of("check", original.toString(), "--annotate").err()).contains(copy);
        assertThat(original).hasBinaryContent(before);
        Map<String, String> notes = notes(folder.resolve(copy));
        assertThat(notes).containsOnlyKeys("K3", "L4", "F5");
        assertThat(notes.get("K3"))
                .contains("3300 cm³")
                .startsWith(name.endsWith("csv") ? "[soilcheck]" : "Weighed twice");
        assertThat(notes.get("L4")).contains("K is 90.1 %", "the lab reports 96.0 %");
        assertThat(notes.get("F5")).contains("\"KL đất ướt (g)\": \"heavy\" is not a number");
    }

    @Test
    void aMendedCopyLosesItsOldNotesAndKeepsTheLabs() throws IOException {
        Path copy = folder.resolve("back.xlsx");
        Call.of("check", workbook("lab.xlsx").toString(), "--annotate", copy.toString());
        try (Workbook book = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(copy)));
                OutputStream out = Files.newOutputStream(copy)) {
            book.getSheetAt(0).getRow(2).getCell(10).setCellValue("3000");
            book.getSheetAt(0).getRow(4).getCell(5).setCellValue("5950");
            book.write(out);
        }
        Call.of("check", copy.toString(), "--annotate");
        assertThat(notes(folder.resolve("back-checked.xlsx")))
                .containsOnlyKeys("K3", "L4")
                .containsEntry("K3", "Weighed twice");
    }

    @Test
    void noFileIsEverOverwritten() throws IOException {
        Path first = workbook("a.xlsx");
        Path second = workbook("b.xlsx");
        byte[] before = Files.readAllBytes(first);
        assertThat(Call.of("check", "--annotate", first.toString(), second.toString())
                        .err())
                .contains("put it before --annotate");
        assertThat(first).hasBinaryContent(before);
        Call.of("check", first.toString(), "--annotate");
        assertThat(Call.of("check", first.toString(), "--annotate").err()).contains("a-checked-2.xlsx");
    }

    @Test
    void theCopiesOfAFolderGoBesideIt() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("week/monday")).resolve("lab.csv"), FORM);
        Call.of("check", folder.resolve("week").toString(), "--annotate");
        assertThat(folder.resolve("week-checked/monday/lab-checked.xlsx")).exists();
    }
}
