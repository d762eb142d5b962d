package org.soilcheck.app.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.cli.BadCall;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.input.RawRecord;

/** A lab's own printed form: which cell, or run of cells, holds each field. Each sheet on the form is one record. */
public final class Layout {
    private static final Pattern CELLS =
            Pattern.compile("([A-Z]{1,2})([1-9]\\d{0,2})(?::([A-Z]{1,2})([1-9]\\d{0,2}))?");

    private record Spot(int item, Vocabulary.Heading heading, int row, int column) {}

    private final RecordType type;
    private final List<Spot> spots = new ArrayList<>();

    /** Reads lines of {@code field = cells}, of which one is {@code type = …}. */
    public Layout(Path file) {
        List<List<String>> lines;
        try {
            lines = LegacyText.decode(Files.readAllBytes(file))
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("\\s*=\\s*", 2)))
                    .toList();
        } catch (IOException e) {
            throw new BadCall(file + ": the layout cannot be read");
        }
        type = lines.stream()
                .filter(line -> line.get(0).equals("type"))
                .findFirst()
                .flatMap(line -> Vocabulary.typeNamed(line.get(line.size() - 1)))
                .orElseThrow(() -> new BadCall(file + ": the layout needs a line such as \"type = sand-cone\""));
        for (List<String> line : lines) {
            Matcher cells = CELLS.matcher(line.get(line.size() - 1).toUpperCase(Locale.ROOT));
            Optional<Vocabulary.Heading> heading = Vocabulary.of(type).find(line.get(0));
            if (heading.isPresent() && cells.matches()) {
                add(heading.get(), cells);
            } else if (!line.get(0).equals("type")) {
                throw new BadCall(file + ": \"" + String.join(" = ", line) + "\" is not a field of " + type.code()
                        + " and its cells, such as C4 or C7:G7");
            }
        }
        spots.sort(Comparator.comparingInt(Spot::item));
    }

    Stream<Cell> numbers(Grid grid) {
        return spots.stream()
                .filter(spot -> spot.heading().column().isNumeric())
                .map(spot -> grid.at(spot.row(), spot.column()));
    }

    RawRecord read(Grid grid, @Nullable DecimalMark mark) {
        Draft draft = new Draft(type, grid.place(0, 0), mark);
        int item = 0;
        for (Spot spot : spots) {
            if (spot.item() != item) {
                draft.nextItem();
                item = spot.item();
            }
            draft.put(spot.heading(), grid.at(spot.row(), spot.column()), grid.spot(spot.row(), spot.column()));
        }
        return draft.finish();
    }

    private void add(Vocabulary.Heading heading, Matcher cells) {
        int item = 0;
        for (int row = Integer.parseInt(cells.group(2));
                row <= Integer.parseInt(requireNonNullElse(cells.group(4), cells.group(2)));
                row++) {
            for (int column = number(cells.group(1));
                    column <= number(requireNonNullElse(cells.group(3), cells.group(1)));
                    column++) {
                spots.add(new Spot(item++, heading, row - 1, column - 1));
            }
        }
    }

    private static int number(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    }
}
