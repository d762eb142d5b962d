package org.soilcheck.specs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One edition of a standard, as data.
 *
 * @param limitsFrom the edition whose limits hold where this one states a rule without its own
 * @param methods the compaction methods that it defines
 * @param precisionFor the record types for which it states repeatability
 * @param formulas the clause of each quantity
 * @param formulaReadings the misprints that touch a quantity's formula
 * @param fieldTests the record types that it adds to those for which a rule's {@code field-test} stands
 * @param inPart only some of its clauses were read, so what it does not state here may yet be in it
 * @param sameMethods for each of its methods that has one, the method of TCVN 12790 with the same effort, sieve and mould
 * @param defaultMethod the method of a test that names none
 */
public record Edition(
        String id,
        String name,
        @Nullable String limitsFrom,
        List<String> methods,
        List<String> precisionFor,
        List<Provision> rules,
        Map<String, String> formulas,
        Map<String, String> formulaReadings,
        List<String> fieldTests,
        boolean inPart,
        Map<String, String> sameMethods,
        @Nullable String defaultMethod) {

    public Edition(
            String id,
            String name,
            @Nullable String limitsFrom,
            List<String> methods,
            List<String> precisionFor,
            List<Provision> rules,
            Map<String, String> formulas,
            Map<String, String> formulaReadings) {
        this(
                id,
                name,
                limitsFrom,
                methods,
                precisionFor,
                rules,
                formulas,
                formulaReadings,
                List.of(),
                false,
                Map.of(),
                null);
    }

    public Optional<Provision> provision(String rule) {
        return rules.stream().filter(provision -> provision.id().equals(rule)).findFirst();
    }

    public Citation cite(Provision provision) {
        Citation.Basis basis = requireNonNullElse(provision.basis(), Citation.Basis.STANDARD);
        return basis == Citation.Basis.STANDARD
                ? new Citation(basis, requireNonNullElse(provision.standard(), name), provision.clause())
                : new Citation(basis, null, null);
    }

    public List<LimitRow> limits(Provision provision) {
        return provision.limits() != null || limitsFrom == null
                ? provision.rows()
                : Editions.named(limitsFrom)
                        .provision(provision.id())
                        .map(Provision::rows)
                        .orElse(List.of());
    }
}
