package org.soilcheck.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.cells.LegacyText;
import org.soilcheck.intake.internal.meanings.Vocabulary;
import org.soilcheck.intake.internal.records.MappedSheet;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.BadAnswer;
import org.soilcheck.rules.finding.Phrase;

/**
 * What the user says of a form, kept in a file: answers, the cells of each field, or both. It may name the sheets,
 * and the file, that it is for.
 */
public final class Layout {
    private static final Pattern CELLS =
            Pattern.compile("([A-Z]{1,2})([1-9]\\d{0,2})(?::([A-Z]{1,2})([1-9]\\d{0,2}))?");
    private static final Pattern ANSWER = Pattern.compile("(map|set|ignore|sheets|file)(?:\\s*=|\\s)\\s*(.+)");

    private final Map<String, List<String>> lines = new HashMap<>();
    private final @Nullable RecordType type;
    private final List<MappedSheet.Spot> spots = new ArrayList<>();
    private final Answers answers;

    /** Throws {@link BadAnswer} if it cannot be read or used. */
    public static Layout read(Path file) {
        try {
            return new Layout(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new BadAnswer(Phrase.of("intake.layout-unreadable").with("file", file.toString()));
        }
    }

    /** Throws {@link BadAnswer} if it cannot be used. */
    public Layout(String name, byte[] content) throws IOException {
        List<List<String>> fields = new ArrayList<>();
        LegacyText.decode(content)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .forEach(line -> {
                    Matcher answer = ANSWER.matcher(line);
                    if (answer.matches()) {
                        lines.computeIfAbsent(answer.group(1), any -> new ArrayList<>())
                                .add(answer.group(2));
                    } else {
                        fields.add(List.of(line.split("\\s*=\\s*", 2)));
                    }
                });
        answers = Answers.of(said("map"), said("ignore"), said("set"));
        type = fields.stream()
                .filter(line -> line.get(0).equals("type"))
                .findFirst()
                .flatMap(line -> Vocabulary.typeNamed(line.get(line.size() - 1)))
                .orElse(null);
        if (type == null && (!fields.isEmpty() || lines.isEmpty())) {
            throw new BadAnswer(Phrase.of("intake.layout-type").with("file", name));
        }
        for (List<String> line : fields) {
            Matcher cells = CELLS.matcher(line.get(line.size() - 1).toUpperCase(Locale.ROOT));
            Optional<Vocabulary.Found> field =
                    Vocabulary.of(requireNonNull(type)).find(line.get(0));
            if (field.isPresent() && cells.matches()) {
                add(field.get(), cells);
            } else if (!line.get(0).equals("type")) {
                throw new BadAnswer(Phrase.of("intake.layout-line")
                        .with("file", name)
                        .with("value", String.join(" = ", line))
                        .with("type", type.code()));
            }
        }
        spots.sort(Comparator.comparingInt(MappedSheet.Spot::item));
    }

    Answers answers() {
        return answers;
    }

    boolean isFor(String file) {
        return matches("file", file) || matches("file", file.replaceFirst(".*[/\\\\]", ""));
    }

    boolean isFor(Grid sheet) {
        return isFor(sheet.place().file()) && matches("sheets", sheet.name());
    }

    /** Empty if it maps no cells. */
    Optional<MappedSheet> map(Grid sheet, Answers all) {
        return type == null || spots.isEmpty()
                ? Optional.empty()
                : Optional.of(new MappedSheet(sheet, type, spots, all));
    }

    private List<String> said(String key) {
        return lines.getOrDefault(key, List.of());
    }

    /** A * stands for any text, and semicolons separate names. */
    private boolean matches(String key, String name) {
        return said(key).isEmpty()
                || said(key).contains(name)
                || said(key).stream()
                        .flatMap(names -> Arrays.stream(names.split(";", -1)))
                        .anyMatch(pattern -> FilenameUtils.wildcardMatch(name, pattern.strip(), IOCase.INSENSITIVE));
    }

    private void add(Vocabulary.Found field, Matcher cells) {
        int from = Grid.spot(cells.group(1), cells.group(2));
        int to = cells.group(3) == null ? from : Grid.spot(cells.group(3), cells.group(4));
        int item = 0;
        for (int row = Grid.row(from); row <= Grid.row(to); row++) {
            for (int column = Grid.column(from); column <= Grid.column(to); column++) {
                spots.add(new MappedSheet.Spot(item++, field, Grid.spot(row, column)));
            }
        }
    }
}
