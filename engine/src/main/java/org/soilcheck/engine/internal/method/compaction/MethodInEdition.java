package org.soilcheck.engine.internal.method.compaction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.compaction.CompactionMethod;
import org.soilcheck.calc.compaction.CompactionStandard;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.specs.Edition;
import org.soilcheck.specs.Editions;

/**
 * A compaction method, with the edition that it is read in.
 *
 * @param method as named, or the edition's default; null if it is not known
 */
public record MethodInEdition(Edition edition, @Nullable CompactionMethod method) {

    public static MethodInEdition of(@Nullable CompactionStandard standard, @Nullable CompactionMethod named) {
        Edition edition = Editions.named(
                switch (CompactionStandard.orDefault(standard)) {
                    case TCN_333 -> Editions.TCN_333;
                    case TCVN_12790 -> Editions.TCVN_12790;
                    case T_99 -> Editions.T_99;
                    case T_180 -> Editions.T_180;
                    case D698 -> Editions.D698;
                    case D1557 -> Editions.D1557;
                    case OTHER -> Editions.OTHER_COMPACTION;
                });
        return new MethodInEdition(edition, named != null ? named : coded(edition.defaultMethod()));
    }

    /** In the first edition that has a method which is quoted without its standard. */
    public static MethodInEdition defining(@Nullable CompactionMethod method) {
        boolean older =
                method == null || Editions.named(Editions.TCN_333).methods().contains(method.code());
        return of(older ? CompactionStandard.TCN_333 : CompactionStandard.TCVN_12790, method);
    }

    /** What its edition's limits are entered by. */
    public List<String> conditions() {
        return method == null ? List.of() : method.parts();
    }

    /** The method of TCVN 12790 with the same effort, sieve and mould; its own letter if there is none. */
    public @Nullable CompactionMethod equivalent() {
        return method == null
                ? null
                : requireNonNullElse(coded(edition.sameMethods().get(method.code())), method);
    }

    /** All the methods of a standard that names them by letter have one effort. */
    public @Nullable String effort() {
        return method == null || method.effort() != null
                ? method == null ? null : method.effort()
                : requireNonNull(coded(edition.sameMethods().get("A"))).effort();
    }

    /** The same for two methods that are alike, whatever their standards. */
    public @Nullable String commonName() {
        CompactionMethod same = equivalent();
        return same == null ? null : same.effort() != null ? same.code() : edition.name() + " " + same.code();
    }

    /** As a finding names it: {@code I-A}, or {@code I-D (ASTM D698 C)}. */
    public @Nullable String name() {
        return method == null || method == equivalent()
                ? commonName()
                : commonName() + " (" + edition.name() + " " + method.code() + ")";
    }

    /** A method that its standard does not have, or none where it needs one. */
    public List<Fault> faults(String field, boolean needed) {
        List<String> known = edition.methods();
        if (method == null) {
            Phrase cause =
                    Fault.cause(edition.id().equals(Editions.TCVN_12790) ? "method-unspecified" : "method-needed");
            return needed && !known.isEmpty()
                    ? List.of(new Fault(
                            Fault.MISSING,
                            field,
                            cause.with("standard", edition.name()).with("choices", String.join(", ", known))))
                    : List.of();
        }
        if (known.contains(method.code()) || (known.isEmpty() && method.effort() != null)) {
            return List.of();
        }
        if (known.isEmpty()) {
            return List.of(
                    new Fault(Fault.INVALID, field, Fault.cause("letter-alone").with("method", method.code())));
        }
        Optional<String> near = known.stream().filter(this::resembles).findFirst();
        return List.of(new Fault(
                Fault.INVALID,
                field,
                Fault.cause(near.isPresent() ? "method-not-in-standard-near" : "method-not-in-standard")
                        .with("standard", edition.name())
                        .with("method", method.code())
                        .with("choices", String.join(", ", known))
                        .with("near", near.orElse(""))));
    }

    /** ASTM's C is what the others call D. */
    private boolean resembles(String known) {
        String typed = requireNonNull(method).code();
        String same = edition.sameMethods().getOrDefault(known, known);
        return same.equals(typed) || same.endsWith("-" + typed);
    }

    private static @Nullable CompactionMethod coded(@Nullable String code) {
        return code == null ? null : CompactionMethod.valueOf(code.replace('-', '_'));
    }
}
