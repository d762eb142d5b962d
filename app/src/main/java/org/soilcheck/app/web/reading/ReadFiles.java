package org.soilcheck.app.web.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.internal.account.Account;
import org.soilcheck.intake.internal.account.Fate;

/** How a run's workbooks and CSV files were read, gathered while it is read and judged. */
public final class ReadFiles {
    /** A book of a year's sheets would stall the page. Those with something unread come first. */
    private static final int MOST_SHEETS = 12;

    private static final int MOST_FILES = 40;

    private final Map<String, List<Account>> accounts = new LinkedHashMap<>();
    private final Map<String, Map<String, Question>> questions = new HashMap<>();

    /**
     * One file.
     *
     * @param headings by which the page knows the next file on the same form
     * @param undrawn how many of its sheets are not drawn
     */
    public record File(
            String name,
            List<String> headings,
            Map<Fate, Integer> tally,
            List<Question> questions,
            List<DrawnSheet> sheets,
            int undrawn) {
        public boolean needsAnswers() {
            return tally.containsKey(Fate.UNREAD) || !questions.isEmpty();
        }
    }

    public void add(Account account) {
        accounts.computeIfAbsent(account.grid().place().file(), any -> new ArrayList<>())
                .add(account);
    }

    public void add(Result result) {
        Question.lackedBy(result)
                .forEach(field -> questions
                        .computeIfAbsent(result.source().file(), any -> new LinkedHashMap<>())
                        .merge(
                                field.name(),
                                new Question(field, 1),
                                (first, more) -> new Question(first.field(), first.records() + 1)));
    }

    public List<File> files() {
        return accounts.entrySet().stream()
                .limit(MOST_FILES)
                .map(file -> file(file.getKey(), file.getValue()))
                .toList();
    }

    /** The types of record whose fields a heading may be given. */
    public List<RecordType> types() {
        return accounts.values().stream()
                .flatMap(List::stream)
                .flatMap(account -> account.labels().values().stream())
                .flatMap(label -> Stream.ofNullable(label.type()))
                .distinct()
                .toList();
    }

    private File file(String name, List<Account> sheets) {
        Map<Account, Map<Fate, Integer>> tallies =
                sheets.stream().collect(Collectors.toMap(Function.identity(), Account::tally));
        Map<Fate, Integer> tally = new TreeMap<>(Comparator.reverseOrder());
        tallies.values().forEach(each -> each.forEach((fate, count) -> tally.merge(fate, count, Integer::sum)));
        List<DrawnSheet> drawn = sheets.stream()
                .sorted(Comparator.comparing(
                        sheet -> !requireNonNull(tallies.get(sheet)).containsKey(Fate.UNREAD)))
                .limit(MOST_SHEETS)
                .map(DrawnSheet::of)
                .toList();
        List<String> headings = sheets.stream()
                .flatMap(sheet -> sheet.labels().values().stream())
                .map(Account.Label::name)
                .distinct()
                .sorted()
                .toList();
        return new File(
                name,
                headings,
                tally,
                List.copyOf(questions.getOrDefault(name, Map.of()).values()),
                drawn,
                sheets.size() - drawn.size());
    }
}
