package org.soilcheck.intake.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilcheck.intake.internal.cells.Cell;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meanings;

/** Finds the pairs inside one cell: {@code Độ chặt yêu cầu: K98}, or {@code γkmax = 1,85 g/cm3; Wopt = 12 %}. */
final class RunningText {
    /** Ours: a longer text is prose. */
    private static final int LONGEST = 1000;

    private static final Pattern PAIR =
            Pattern.compile("(?s)([^:=]{1,90}?\\D|[^:=]{0,90}\\d(?= *[:=] )|[^:=]{0,90}\\d(?= *=)) *[:=]++ *(\\S.*)");
    private static final Pattern BETWEEN_PAIRS = Pattern.compile("\\R|\\s{3,}| \\| |;");
    private static final Pattern BETWEEN_CLAUSES = Pattern.compile(
            "\\R|\\s{3,}|[;|]|, |\\. | [-–] |\\((?=[^()]*\\d[^()]*\\))(?![^()]*[/^])(?!cm3|m3)|(?<=[\\dm%])\\)(?! *[:=])");
    private static final Pattern FIGURE_LAST = Pattern.compile(
            "(.*?[^\\d\\s.,:=≥≤<>/+±÷-])(?: *[:=] *| +|(?=[≥≤]))((?:K ?)?[≥≤<>=]{0,2} ?\\d[\\d.,/]*+ ?[^\\d\\s]{0,6}\\d?)[.)]?");

    private RunningText() {}

    static boolean isPair(String text) {
        return text.length() <= LONGEST
                && PAIR.matcher(text).matches()
                && !text.matches("(?s)[^:=]*\\([^):=]*[:=].*")
                && !text.matches("(?:TCVN|TCCS|22 ?TCN) ?\\d+ *: *\\d{4}");
    }

    static List<LabelValuePair> pairs(CellValue cell, String section, Meanings meanings) {
        List<LabelValuePair> pairs = new ArrayList<>();
        List<String> parts = List.of(BETWEEN_PAIRS.split(cell.text().replaceAll("([:=])\\s+", "$1 "), -1));
        boolean several = parts.stream().filter(RunningText::isPair).count() > 1;
        for (String part : several ? parts : List.of(cell.text())) {
            Matcher pair = PAIR.matcher(part.strip());
            if (!isPair(part.strip()) || !pair.matches()) {
                pairs.addAll(measures(cell, part, meanings));
                continue;
            }
            // As in "Cát đen, Dmax = 2 mm".
            Heading whole = new Heading(pair.group(1).strip(), "", section, List.of());
            Heading symbol =
                    new Heading(whole.text().replaceFirst("^.*, (?=\\w{1,4}max$)", ""), "", section, List.of());
            Heading label = meanings.isMeasure(whole) ? whole : symbol;
            // As in "Độ ẩm tối ưu: Wo = 12 %".
            Cell last = Cell.typed(pair.group(2).replaceFirst("^[^\\s=:]{1,8} ?= ?", ""));
            Cell value =
                    last.isFigure() && meanings.isMeasure(label.withUnitOf(last)) ? last : Cell.typed(pair.group(2));
            List<LabelValuePair> inside = value.isFigure() ? List.of() : measures(cell, part, meanings);
            if (!value.isBlank() && (inside.isEmpty() || !meanings.isMeasure(label))) {
                pairs.add(
                        new LabelValuePair(label, cell.spot(), new CellValue(cell.grid(), cell.spot(), value), false));
            }
            pairs.addAll(inside);
        }
        return pairs;
    }

    /** The clauses of a text that are a known measure and its figure. */
    static List<LabelValuePair> measures(CellValue cell, String text, Meanings meanings) {
        List<LabelValuePair> pairs = new ArrayList<>();
        for (String clause : text.length() > LONGEST ? new String[0] : BETWEEN_CLAUSES.split(text, -1)) {
            Matcher figure = FIGURE_LAST.matcher(clause.strip());
            if (figure.matches()) {
                Heading label = Heading.of(figure.group(1).replaceFirst("^.*: *", ""));
                Cell value = Cell.typed(figure.group(2).replaceFirst("[.,)]$", ""));
                boolean stated = clause.matches(".*[:=≥≤].*") || !value.text().matches("K?[\\d.,]+");
                if (value.isFigure()
                        && stated
                        && !label.text().matches("(?s)(?:.* )?\\d[\\d.,]*+(?! ?mm).*")
                        && meanings.isMeasure(label)) {
                    pairs.add(new LabelValuePair(
                            label, cell.spot(), new CellValue(cell.grid(), cell.spot(), value), true));
                }
            }
        }
        return pairs;
    }
}
