package org.soilcheck.intake.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.soilcheck.intake.internal.cells.Grid;

/** A sheet that a test lays out. */
public final class Page {
    private final NavigableMap<Integer, String> cells = new TreeMap<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();

    /** The spots of the headings and labels that give a reading or a lot. */
    public final List<Integer> labels = new ArrayList<>();

    /** From rows whose cells semicolons separate. A cell that starts with = is a formula. */
    public static Page of(String... rows) {
        Page page = new Page();
        for (int row = 0; row < rows.length; row++) {
            String[] texts = rows[row].split(";", -1);
            for (int column = 0; column < texts.length; column++) {
                page.put(row, column, texts[column]);
            }
        }
        return page;
    }

    /** Formulas are left uncalculated, as programs other than Excel leave them. */
    public static byte[] xlsx(Map<String, Page> sheets, Consumer<Workbook> change) throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            new TreeMap<>(sheets).forEach((name, page) -> page.fill(book.createSheet(name)));
            change.accept(book);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    void put(int row, int column, String text) {
        if (!text.isEmpty()) {
            cells.put(Grid.spot(row, column), text);
        }
    }

    void merge(int row, int column, int rows, int columns) {
        if (rows * columns > 1) {
            merges.add(new CellRangeAddress(row, row + rows - 1, column, column + columns - 1));
        }
    }

    public int height() {
        return cells.isEmpty() ? 0 : Grid.row(cells.lastKey()) + 1;
    }

    public int width() {
        return cells.keySet().stream().mapToInt(Grid::column).max().orElse(-1) + 1;
    }

    /** Copies another page onto this one. */
    public Page add(Page other, int down, int across) {
        other.cells.forEach((spot, text) -> cells.put(spot + Grid.spot(down, across), text));
        other.labels.forEach(spot -> labels.add(spot + Grid.spot(down, across)));
        other.merges.forEach(area -> merges.add(new CellRangeAddress(
                area.getFirstRow() + down,
                area.getLastRow() + down,
                area.getFirstColumn() + across,
                area.getLastColumn() + across)));
        return this;
    }

    /** A copy in which one label's words are others. What follows its colon stays. */
    public Page renamed(int spot, String words) {
        Page copy = new Page().add(this, 0, 0);
        copy.cells.computeIfPresent(
                spot, (any, text) -> text.contains(":") ? words + text.substring(text.indexOf(':')) : words);
        return copy;
    }

    /** A copy with a blank row or column put in, or with something written in a blank cell. Nothing is lost. */
    public Page cluttered(Random random, String stray) {
        int row = random.nextInt(height() + 1);
        int column = random.nextInt(width() + 1);
        return switch (random.nextInt(4)) {
            case 0 -> moved(spot -> Grid.row(spot) >= row ? spot + Grid.spot(1, 0) : spot);
            case 1 -> moved(spot -> Grid.column(spot) >= column ? spot + 1 : spot);
            default -> {
                Page copy = moved(spot -> spot);
                copy.cells.putIfAbsent(Grid.spot(row, column), stray);
                yield copy;
            }
        };
    }

    /** A copy in which a row or a column has slid onto the next, or a cell is overwritten, moved or merged. */
    public Page damaged(Random random, String stray) {
        int at = List.copyOf(cells.keySet()).get(random.nextInt(cells.size()));
        int other = Grid.spot(random.nextInt(height() + 1), random.nextInt(width() + 1));
        Page copy = switch (random.nextInt(4)) {
            case 0 -> moved(spot -> Grid.row(spot) > Grid.row(at) ? spot - Grid.spot(1, 0) : spot);
            case 1 -> moved(spot -> Grid.column(spot) > Grid.column(at) ? spot - 1 : spot);
            case 2 -> moved(spot -> spot == at ? other : spot == other ? at : spot);
            default -> {
                Page same = moved(spot -> spot);
                same.put(Grid.row(at), Grid.column(at), stray);
                yield same;
            }
        };
        copy.merge(Grid.row(other), Grid.column(other), random.nextInt(1, 3), random.nextInt(1, 3));
        return copy;
    }

    private Page moved(IntUnaryOperator to) {
        Page copy = new Page();
        cells.forEach((spot, text) -> copy.cells.put(to.applyAsInt(spot), text));
        return copy;
    }

    /** Merges are lost, as they are when Excel saves it so. */
    public String csv() {
        int width = width();
        return IntStream.range(0, height())
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> cells.getOrDefault(Grid.spot(row, column), ""))
                        .map(text -> text.contains("\n") ? '"' + text + '"' : text)
                        .collect(Collectors.joining(";")))
                .collect(Collectors.joining("\n"));
    }

    private void fill(Sheet sheet) {
        cells.forEach((spot, text) -> {
            org.apache.poi.ss.usermodel.Cell cell =
                    CellUtil.getCell(CellUtil.getRow(Grid.row(spot), sheet), Grid.column(spot));
            if (text.matches("-?\\d+(\\.\\d+)?")) {
                cell.setCellValue(Double.parseDouble(text));
            } else if (text.startsWith("=")) {
                cell.setCellFormula(text.substring(1));
            } else {
                cell.setCellValue(text);
            }
        });
        merges.forEach(sheet::addMergedRegionUnsafe);
    }
}
