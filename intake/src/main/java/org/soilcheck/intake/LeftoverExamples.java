package org.soilcheck.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.intake.options.Answers;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.Examples;
import org.soilcheck.specs.text.Language;
import org.soilcheck.specs.text.Texts;

/**
 * Holds back a template's examples, and sets them aside once their file shows a record of the user's own. A row is an example
 * only while all its values are the example's: one that was typed over is the user's, whatever its id.
 */
final class LeftoverExamples implements Intake {
    private static final int MOST_NAMED = 3;
    private static final List<String> PREFIXES = Arrays.stream(Language.values())
            .map(language -> Texts.get(language, "template.example"))
            .toList();

    /** Made when first needed, since few files have them. */
    private static final class Known {
        static final Map<String, JsonNode> BY_ID = Arrays.stream(Language.values())
                .flatMap(language -> Examples.ofTemplate(language).stream())
                .collect(Collectors.toMap(example -> example.path("id").asText(), Function.identity()));
    }

    private final Intake run;
    private final Answers answers;
    private final List<RawRecord> examples = new ArrayList<>();
    private boolean hasOwn;

    LeftoverExamples(Intake run, Answers answers) {
        this.run = run;
        this.answers = answers;
    }

    /** Called when the file has been read. */
    void finish() {
        if (!hasOwn) {
            examples.forEach(run::record);
        } else if (!examples.isEmpty()) {
            run.notice(
                    examples.get(0).source(),
                    Phrase.of("intake.examples")
                            .with(
                                    "ids",
                                    examples.stream()
                                            .map(example ->
                                                    example.json().path("id").asText())
                                            .distinct()
                                            .limit(MOST_NAMED)
                                            .collect(Collectors.joining(
                                                    ", ", "", examples.size() > MOST_NAMED ? ", …" : ""))));
        }
    }

    @Override
    public void record(RawRecord raw) {
        if (isExample(raw)) {
            examples.add(raw);
        } else {
            hasOwn = true;
            run.record(raw);
        }
    }

    @Override
    public void unreadable(Source source, String rule, Phrase cause) {
        run.unreadable(source, rule, cause);
    }

    @Override
    public void unread(Source source, Phrase message) {
        run.unread(source, message);
    }

    @Override
    public void answered(Source source, Phrase message) {
        run.answered(source, message);
    }

    @Override
    public void notice(Source source, Phrase message) {
        run.notice(source, message);
    }

    private boolean isExample(RawRecord raw) {
        String id = raw.json().path("id").asText();
        if (!looksLikeOne(id) || !(Known.BY_ID.get(id) instanceof ObjectNode known)) {
            return false;
        }
        ObjectNode example = known.deepCopy();
        answers.fill(example);
        Submission read = Binder.bind(raw).submission();
        return read != null
                && raw.unread().stream().noneMatch(left -> left.kind() == Unread.Kind.FIGURE)
                && read.equals(Binder.again(example).submission());
    }

    private static boolean looksLikeOne(String id) {
        for (String prefix : PREFIXES) {
            if (id.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
