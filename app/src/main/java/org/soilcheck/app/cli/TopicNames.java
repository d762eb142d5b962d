package org.soilcheck.app.cli;

import java.util.Arrays;
import java.util.Iterator;
import org.soilcheck.app.learn.example.Topic;
import org.soilcheck.rules.finding.Phrase;

/** The standards that can be learnt, as the command line names them. */
final class TopicNames implements Iterable<String> {
    static Topic parse(String option, String name) {
        return Topic.named(name)
                .orElseThrow(() -> new BadCall(Phrase.of("call.not-a-choice")
                        .with("option", option)
                        .with("value", name)
                        .with("choices", String.join(", ", new TopicNames()))));
    }

    @Override
    public Iterator<String> iterator() {
        return Arrays.stream(Topic.values())
                .map(topic -> topic == Topic.LOTS ? topic.code() : topic.name())
                .iterator();
    }
}
