package org.soilcheck.engine.transcript;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.soilcheck.engine.input.AsRead;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.bind.BareFigure;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.internal.index.PercentColumns;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Outcome;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;

/** Turns an input into lines of JSON on which a check gives what it gives on the input itself, for a program that keeps records. */
public final class Transcript {
    private Transcript() {}

    /**
     * Hands over each line, with its {@link AsRead}, in input order. It judges nothing.
     *
     * @return what the reader said that bears on no verdict
     */
    public static List<Finding> read(Input input, Consumer<ObjectNode> lines) throws IOException {
        Collector collector = new Collector(lines);
        try (InputStream in = input.opener().open()) {
            input.reader().read(input.name(), in, collector);
        }
        collector.waiting.forEach(line -> lines.accept(line.get()));
        return List.copyOf(collector.notices);
    }

    private static final class Collector implements Intake {
        /** A line with what may be a fraction waits until its column is known, and so do those after it. */
        final List<Supplier<ObjectNode>> waiting = new ArrayList<>();

        final List<Finding> notices = new ArrayList<>();
        private final PercentColumns columns = new PercentColumns();
        private final Consumer<ObjectNode> lines;

        Collector(Consumer<ObjectNode> lines) {
            this.lines = lines;
        }

        @Override
        public void record(RawRecord raw) {
            RawRecord.Locator locator = raw.locator();
            List<BareFigure> bare = locator == null || raw.source().cell() == null
                    ? List.of()
                    : Binder.bind(raw).bare();
            columns.add(raw.source(), bare);
            List<BareFigure> small = bare.stream()
                    .filter(figure ->
                            !figure.isInList() && figure.value().value().intValue() == 0)
                    .toList();
            if (small.isEmpty()) {
                add(AsRead.of(raw, Map.of()));
            } else {
                waiting.add(() -> AsRead.of(
                        raw,
                        small.stream()
                                .collect(Collectors.toMap(
                                        BareFigure::field,
                                        figure -> requireNonNull(locator)
                                                .largestInColumn(figure.field())
                                                .orElseGet(() -> columns.largestIn(raw.source(), figure))))));
            }
        }

        @Override
        public void unreadable(Source source, String rule, Phrase cause) {
            add(AsRead.of(AsRead.Notice.UNREADABLE, rule, source, cause));
        }

        @Override
        public void unread(Source source, Phrase message) {
            add(AsRead.of(AsRead.Notice.UNREAD, Fault.UNREAD, source, message));
        }

        @Override
        public void answered(Source source, Phrase message) {
            add(AsRead.of(AsRead.Notice.ANSWERED, "input.answered", source, message));
        }

        @Override
        public void notice(Source source, Phrase message) {
            notices.add(Finding.ofInput("input.ignored", Outcome.WARN, null, message, source));
        }

        private void add(ObjectNode line) {
            if (waiting.isEmpty()) {
                lines.accept(line);
            } else {
                waiting.add(() -> line);
            }
        }
    }
}
