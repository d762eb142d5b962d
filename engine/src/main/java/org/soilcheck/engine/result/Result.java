package org.soilcheck.engine.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.FieldTest;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.calc.working.Quantity;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.finding.Finding;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Verdict;
import org.soilcheck.rules.internal.session.FindingList;

/**
 * The answer for one record.
 *
 * @param id null, like the type, if it could not be read
 * @param findings one for each rule of the record's type; for an unreadable record, one for each fault
 * @param worked null for an unreadable record
 * @param supersededBy the retest that replaces this test, if one does
 */
public record Result(
        @Nullable String id,
        @Nullable RecordType type,
        Verdict verdict,
        Source source,
        List<Finding> findings,
        @Nullable Worked worked,
        @Nullable String supersededBy) {

    /** The derived quantities, by name, in the order in which they were worked out. */
    public Map<String, Quantity> quantities() {
        return worked == null ? Map.of() : worked.sheet().quantities();
    }

    /** A quantity's printed value; null if it was not derived. */
    public @Nullable Amount amount(Derived quantity) {
        Quantity derived = quantities().get(quantity.name());
        return derived == null ? null : derived.amount();
    }

    /** The quantities that a one-line summary shows. */
    public List<Quantity> headline() {
        List<Derived> names = type == null ? List.of() : type.headline();
        return names.isEmpty()
                ? List.copyOf(quantities().values())
                : names.stream()
                        .map(name -> quantities().get(name.name()))
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** The findings that FAIL, are MISSING something, or WARN, gravest first. */
    public List<Finding> raised() {
        List<Finding> raised = raisedByRule();
        return raised.size() < 2
                ? raised
                : raised.stream().sorted(Comparator.comparing(Finding::outcome)).toList();
    }

    /** The same, in the order of their rules. */
    public List<Finding> raisedByRule() {
        return FindingList.raised(findings);
    }

    /** What the rule with this id found. */
    public Optional<Finding> finding(String rule) {
        for (Finding finding : findings) {
            if (finding.id().equals(rule)) {
                return Optional.of(finding);
            }
        }
        return Optional.empty();
    }

    /** The lot that a field test names; null if it names none, or is unreadable. */
    public @Nullable String lot() {
        return worked != null && worked.record() instanceof FieldTest test
                ? test.site().lot()
                : null;
    }

    /** Its id, or else its place. */
    public String name() {
        return id != null ? id : source.toString();
    }

    /** A curve, a lot's tests and the like, by type. */
    public Detail detail() {
        return worked == null ? Detail.NONE : worked.detail();
    }

    /** Its verdict for people. A sound field test with nothing to meet must not read as one that passed. */
    public Phrase verdictLabel() {
        return verdict == Verdict.CONFORMING && type != null && type.isFieldTest()
                ? Phrase.of("verdict.not-judged")
                : verdict.label();
    }

    /** Its type for people, even if that could not be read. */
    public Phrase typeLabel() {
        return type == null
                ? Phrase.of(
                        findings.stream().anyMatch(Finding::isOfAMissingFile) ? "type.missing-file" : "type.unknown")
                : type.label();
    }
}
