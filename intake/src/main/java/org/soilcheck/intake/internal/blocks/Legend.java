package org.soilcheck.intake.internal.blocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;
import org.soilcheck.intake.internal.cells.Grid;
import org.soilcheck.intake.internal.meanings.Heading;
import org.soilcheck.intake.internal.meanings.Meanings;
import org.soilcheck.intake.internal.meanings.ValuesInText;
import org.soilcheck.intake.internal.meanings.Words;

/** A form's own key to its symbols: {@code m1: jar and sand before}. */
final class Legend {
    /** Ours: a key stands near the top or the bottom of a sheet. */
    private static final int ROWS = 150;

    private static final String SYMBOL = "(\\p{L}[\\p{L}\\d']{0,5}(?:,\\d+)?)";
    private static final Pattern ENTRY = Pattern.compile("(?s)(?:[-+*•] ?|[^:]{4,20}: )?" + SYMBOL
            + " ?(?:[:=]| [-–]| là) (\\D{6,}(?:[\\d.,]+ ?mm)?(?:\\([^()]*\\))?)");
    private static final Pattern ALONE = Pattern.compile("(?s)" + SYMBOL + "\\s*(?:[:=]|[,(\\[].*)?");

    private final Map<String, String> words = new HashMap<>();

    /** Takes its cells from the sheet, and the choices that are not ticked. */
    Legend(Account account, Meanings meanings) {
        Grid grid = account.grid();
        IntStream.concat(
                        IntStream.range(0, Math.min(ROWS, grid.height())),
                        IntStream.range(Math.max(ROWS, grid.height() - ROWS), grid.height()))
                .forEach(row -> {
                    for (int column = 0; column < grid.width(row); column++) {
                        String text = account.free(row, column).text();
                        String next = account.free(row, column + 1).text();
                        if (ValuesInText.isUnticked(text)) {
                            account.mark(Grid.spot(row, column), Fate.FURNITURE);
                        }
                        boolean signed = next.matches("(?s)[-–:=] \\D.*");
                        boolean twoCells = text.length() < 7 && (signed || isKeyed(account, row, column));
                        List<Boolean> learnt = text.length() > 1000 || !(twoCells || text.length() > 8)
                                ? List.of()
                                : Arrays.stream((twoCells ? text + (signed ? " " : ": ") + next : text)
                                                .split("; |\\R", -1))
                                        .map(entry -> learn(entry.strip(), meanings))
                                        .toList();
                        if (learnt.contains(true) && !text.matches("(?s).*[:=] ?K?\\d.*")) {
                            account.mark(Grid.spot(row, column), Fate.FURNITURE);
                            if (twoCells) {
                                account.mark(Grid.spot(row, column + 1), Fate.FURNITURE);
                            }
                        }
                    }
                });
    }

    /** A symbol and its words with no sign between, which head no figures. */
    private static boolean isKeyed(Account account, int row, int column) {
        String text = account.free(row, column).text();
        return account.free(row, column + 1).text().length() > 8
                && !text.isEmpty()
                && !text.matches("[a-zIVX]+|[A-Z]")
                && account.grid().at(row, column - 1).isBlank()
                && IntStream.rangeClosed(1, 3)
                        .noneMatch(down ->
                                account.grid().at(row + down, column + 1).isFigure())
                && IntStream.range(0, account.grid().width(row))
                        .noneMatch(other -> account.grid().at(row, other).isFigure())
                && !Words.isWordy(text);
    }

    private boolean learn(String text, Meanings meanings) {
        Matcher entry = ENTRY.matcher(text);
        boolean defines = entry.matches()
                && entry.group(1).matches("[\\p{ASCII}\\p{IsGreek}][\\p{ASCII}\\p{IsGreek}đ]*")
                && meanings.isMeasure(Heading.of(entry.group(2)));
        if (defines) {
            words.putIfAbsent(entry.group(1), entry.group(2));
        }
        return defines;
    }

    /** A text with its symbol spelt out, if it is one that the key has. */
    Optional<String> explain(String text) {
        Matcher alone = words.isEmpty() ? null : ALONE.matcher(text);
        return alone == null || !alone.matches()
                ? Optional.empty()
                : Optional.ofNullable(words.get(alone.group(1)))
                        .map(said -> said + " " + text.substring(alone.end(1)).replaceFirst("^\\s*[:=]", ""))
                        .map(String::strip);
    }
}
