package org.soilcheck.specs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one edition says under one rule.
 *
 * @param types the record types that the rule checks; if absent, the first part of its id
 * @param basis if absent, the edition's standard. A rule that is ours may name the clause that prompted it
 * @param readings the unclear clauses and misprints that touch it
 * @param standard where its clause is in another document than the edition
 */
public record Provision(
        String id,
        @Nullable List<String> types,
        @Nullable String clause,
        Citation.@Nullable Basis basis,
        @Nullable List<LimitRow> limits,
        @Nullable List<String> readings,
        @Nullable String standard) {

    public Provision(
            String id,
            @Nullable List<String> types,
            @Nullable String clause,
            Citation.@Nullable Basis basis,
            @Nullable List<LimitRow> limits,
            @Nullable List<String> readings) {
        this(id, types, clause, basis, limits, readings, null);
    }

    public List<String> recordTypes() {
        return types == null ? List.of(id.substring(0, id.indexOf('.'))) : types;
    }

    public List<LimitRow> rows() {
        return limits == null ? List.of() : limits;
    }
}
