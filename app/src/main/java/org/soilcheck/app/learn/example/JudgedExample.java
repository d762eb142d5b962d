package org.soilcheck.app.learn.example;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.result.Report;
import org.soilcheck.engine.result.Result;
import org.soilcheck.rules.finding.Finding;

/** Records, and what the engine made of them. The last is the one in question; the others support it. */
public record JudgedExample(ArrayNode records, Report report) {
    static JudgedExample judge(ArrayNode records, String text) {
        return new JudgedExample(records, Soilcheck.create().check(List.of(Input.json("example.json", text))));
    }

    public Result subject() {
        return report.results().get(report.results().size() - 1);
    }

    /** What was raised on the record in question, or on the input as a whole. */
    public List<Finding> raised() {
        return Stream.concat(subject().raised().stream(), report.basis().notices().stream())
                .toList();
    }

    /** What a rule found. The input rules find nothing unless they are raised. */
    public Optional<Finding> finding(String rule) {
        return raised().stream()
                .filter(finding -> finding.id().equals(rule))
                .findFirst()
                .or(() -> subject().finding(rule));
    }
}
