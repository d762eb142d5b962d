package org.soilcheck.app.web.reading;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilcheck.calc.form.Coded;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.result.Result;
import org.soilcheck.intake.internal.meanings.Column;
import org.soilcheck.intake.internal.meanings.RequiredFields;
import org.soilcheck.rules.finding.Outcome;

/**
 * A field that a file's records lack, and that one answer can give them all.
 *
 * @param records how many lack it
 */
public record Question(Column field, int records) {
    /** A finding names the field that a record lacks; a form would give these in its place. */
    private static final Map<String, String> ON_A_FORM = Map.of(
            "calibration", "sandDensity", "reference", "reference.maxDryDensity", "oversize", "oversize.percent");

    /** The fields that one result lacks. */
    static Stream<Column> lackedBy(Result result) {
        RecordType type = result.type();
        return type == null
                ? Stream.empty()
                : result.findings().stream()
                        .filter(finding -> (finding.outcome() == Outcome.MISSING
                                        && !finding.rule().family().equals("reference"))
                                || finding.id().equals(Fault.MISSING))
                        .flatMap(finding -> finding.observations().stream())
                        .flatMap(seen -> Stream.ofNullable(seen.field()))
                        .flatMap(field -> Column.named(type, ON_A_FORM.getOrDefault(field, field)).stream())
                        .filter(column -> RequiredFields.canBeSet(column)
                                && !column.name().equals("moisture"))
                        .distinct();
    }

    /** Empty where the answer is typed. */
    public List<String> choices() {
        return field.shape() instanceof Shape.Choice choice
                ? choice.options().stream().map(Coded::code).toList()
                : List.of();
    }
}
