package org.soilcheck.intake.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/**
 * Reads XLSX as a stream. POI's own model takes twenty times a sheet's size, and its streaming handler gives numbers
 * as they are displayed, rounded, and no merged cells.
 */
final class XlsxGrids {
    static final int MOST_UNPACKED_MEGABYTES = 400;

    /** Ours: POI evaluates formulas only in a workbook that it holds whole. */
    private static final int MOST_HELD_BYTES = 4 << 20;

    private final MemoryBudget room = new MemoryBudget();
    private final GridBuilder grid = new GridBuilder(room);
    private final Map<String, String> sharedFormulas = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;
    private boolean neverCalculated;
    private int uncalculated;

    private XlsxGrids() {}

    static List<Grid> read(String name, byte[] bytes) throws IOException, OpenXML4JException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long unpacked = requireSmall(zip);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            try {
                XlsxGrids reader = new XlsxGrids();
                List<Grid> grids = reader.sheets(name, parts);
                return reader.uncalculated > 0 && unpacked <= MOST_HELD_BYTES
                        ? evaluated(name, bytes).orElse(grids)
                        : grids;
            } finally {
                parts.revert();
            }
        }
    }

    private static Optional<List<Grid>> evaluated(String name, byte[] bytes) {
        try {
            return Optional.of(WholeWorkbook.xlsx(name, bytes));
        } catch (IOException | RuntimeException beyondPoi) {
            return Optional.empty();
        }
    }

    /** Returns its unpacked size. The sizes that the file states give a quick answer, but they may be false. */
    private static long requireSmall(ZipFile zip) throws IOException {
        long left = (long) MOST_UNPACKED_MEGABYTES << 20;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                left -= entry.getSize() > left ? entry.getSize() : in.skip(left + 1);
            }
            if (left < 0) {
                throw new UnreadableFile(
                        Fault.LIMIT, Phrase.of("intake.unpacks-too-large").with("megabytes", MOST_UNPACKED_MEGABYTES));
            }
        }
        return ((long) MOST_UNPACKED_MEGABYTES << 20) - left;
    }

    private List<Grid> sheets(String name, OPCPackage parts)
            throws IOException, OpenXML4JException, XMLStreamException {
        XSSFReader book = new XSSFReader(parts, true);
        readSettings(new XmlPart(book.getWorkbookData()));
        for (PackagePart part : parts.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            readStrings(new XmlPart(part.getInputStream()));
        }
        for (PackagePart part : parts.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            readStyles(new XmlPart(part.getInputStream()));
        }

        for (XSSFReader.SheetIterator sheets = book.getSheetIterator(); sheets.hasNext(); ) {
            try (InputStream in = sheets.next()) {
                readCells(new XmlPart(in));
                grid.endSheet(sheets.getSheetName());
            }
        }
        return grid.build(name);
    }

    private void readSettings(XmlPart xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            from1904 |= xml.is("workbookPr") && xml.attribute("date1904", "").matches("1|true");
            neverCalculated |=
                    xml.is("calcPr") && xml.attribute("fullCalcOnLoad", "").matches("1|true");
        }
    }

    private void readStrings(XmlPart xml) throws XMLStreamException {
        while (xml.nextWithin(0)) {
            if (xml.is("si")) {
                String text = xml.richText();
                room.take(48 + 2L * text.length());
                strings.add(text);
            }
        }
    }

    private void readStyles(XmlPart xml) throws XMLStreamException {
        Map<Integer, String> formats = new HashMap<>();
        List<FontEncoding> fonts = new ArrayList<>();
        while (xml.nextWithin(0)) {
            if (xml.is("numFmt")) {
                formats.putIfAbsent(Integer.valueOf(xml.attribute("numFmtId", "0")), xml.attribute("formatCode", ""));
            } else if (xml.is("fonts")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (xml.is("font")) {
                        fonts.add(FontEncoding.UNICODE);
                    } else if (xml.is("name") && !fonts.isEmpty()) {
                        fonts.set(fonts.size() - 1, FontEncoding.ofFontNamed(xml.attribute("val", "")));
                    }
                }
            } else if (xml.is("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (xml.is("xf")) {
                        int format = Integer.parseInt(xml.attribute("numFmtId", "0"));
                        int font = Integer.parseInt(xml.attribute("fontId", "0"));
                        styles.add(new CellFormat(
                                NumberFormat.of(
                                        format, formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format))),
                                font < fonts.size() ? fonts.get(font) : FontEncoding.UNICODE));
                    }
                }
            }
        }
    }

    /** Rows and cells may leave out their addresses, and then follow the last. */
    private void readCells(XmlPart xml) throws XMLStreamException {
        sharedFormulas.clear();
        int row = -1;
        int column = -1;
        while (xml.nextWithin(0)) {
            if (xml.is("c")) {
                String address = xml.attribute("r", "");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                grid.put(row, column, cell(xml));
            } else if (xml.is("row") && xml.depth() == 3) {
                row = Integer.parseInt(xml.attribute("r", String.valueOf(row + 2))) - 1;
                column = -1;
            } else if (xml.is("mergeCell")) {
                grid.merge(CellRangeAddress.valueOf(xml.attribute("ref", "")));
            }
        }
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t", "n");
        int style = Integer.parseInt(xml.attribute("s", "0"));
        String formula = null;
        String value = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("f")) {
                String shared = xml.attribute("si", "");
                String written = xml.text();
                formula = shared.isEmpty() ? written : sharedFormulas.computeIfAbsent(shared, any -> written);
            } else if (xml.is("v") || xml.is("is")) {
                value = xml.is("v") ? xml.text() : xml.richText();
            }
        }
        Cell stored = value == null || value.isEmpty()
                ? Cell.BLANK
                : stored(type, value, style < styles.size() ? styles.get(style) : CellFormat.PLAIN);
        if (formula == null) {
            return stored;
        }
        // A formula that gave empty text is blank; one that was never calculated has no value, whatever stands in for
        // it.
        if (value == null
                || (value.isEmpty() && !type.equals("str"))
                || (neverCalculated && type.equals("n") && Double.parseDouble(value) == 0)) {
            uncalculated++;
            return Cell.error("=" + formula).computedBy(formula);
        }
        return stored.computedBy(formula);
    }

    private Cell stored(String type, String value, CellFormat style) {
        return switch (type) {
            case "n" -> style.format().cell(value, from1904);
            case "s" -> style.text(strings.get(Integer.parseInt(value.strip())));
            case "b" -> Cell.typed(String.valueOf(value.matches("1|true")));
            case "e" -> Cell.error(value);
            default -> style.text(value);
        };
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = Math.min(26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1, Grid.MOST_COLUMNS + 1);
        }
        return column - 1;
    }
}
