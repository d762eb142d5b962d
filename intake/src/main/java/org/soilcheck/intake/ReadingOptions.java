package org.soilcheck.intake;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.intake.options.DecimalMark;

/**
 * What the user says of a run's files.
 *
 * @param type that of sheets that do not say; null, like the mark, where the file itself is to say
 */
public record ReadingOptions(
        @Nullable RecordType type, @Nullable DecimalMark mark, Answers answers, List<Layout> layouts) {

    /** No answers and no layouts. */
    public static final ReadingOptions NONE = new ReadingOptions(null, null, Answers.NONE, List.of());

    /** The layouts' answers for a file or a sheet, and then those given outright. */
    Answers answers(Predicate<Layout> applies) {
        return layouts.stream()
                .filter(applies)
                .map(Layout::answers)
                .reduce(Answers.NONE, Answers::plus)
                .plus(answers);
    }
}
