package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a remark says against a field test, by the words of {@code guidance/remarks.json}.
 *
 * @param clause the part of the remark that says it
 * @param opening whether the clause opens with it, and so names no other test that it could be about
 */
public record Objection(Kind kind, String clause, boolean opening) {
    private static final Pattern BETWEEN_CLAUSES =
            Pattern.compile("[;!\\n]|,(?!\\d)|(?<!\\b[Kk])\\.(?!\\d)| [-–—] |=>|->|→");
    private static final JsonNode DATA = Guidance.tree("remarks");
    private static final Phrases SUBJECTS = new Phrases(DATA, "subjects");
    private static final Phrases DENIALS = new Phrases(DATA, "denials");
    private static final Phrases ELSEWHERE = new Phrases(DATA, "elsewhere");
    private static final Phrases DONE = new Phrases(DATA, "done");
    private static final Phrases OWED = new Phrases(DATA, "owed");
    private static final Phrases PASSED = new Phrases(DATA, "passed");
    private static final Map<Kind, Phrases> ANYWHERE = byKind("");
    private static final Map<Kind, Phrases> ALONE = byKind("Alone");

    /** What is said. */
    public enum Kind {
        /** The test went wrong, or is not to be used. */
        VOID,
        FAILED,
        /** The layer is to be worked again. */
        REWORK
    }

    /** In the order of the clauses, and no more than one of each kind that opens its clause and one that does not. */
    public static List<Objection> in(String remarks) {
        List<String> clauses =
                BETWEEN_CLAUSES.splitAsStream(remarks).map(String::strip).toList();
        boolean passed = clauses.stream().anyMatch(clause -> PASSED.equalTo(Phrases.words(clause)) != null);
        List<Objection> found = new ArrayList<>(0);
        for (String clause : clauses) {
            List<String> words = Phrases.words(clause);
            for (Kind kind : Kind.values()) {
                Objection one =
                        kind == Kind.REWORK && (passed || (DONE.firstIn(words) != null && OWED.firstIn(words) == null))
                                ? null
                                : of(kind, clause, words);
                if (one != null
                        && found.stream().noneMatch(other -> other.kind == kind && other.opening == one.opening)) {
                    found.add(one);
                }
            }
        }
        return found;
    }

    private static @Nullable Objection of(Kind kind, String clause, List<String> words) {
        if (requireNonNull(ALONE.get(kind)).equalTo(withoutSubjects(words)) != null) {
            return new Objection(kind, clause, true);
        }
        return requireNonNull(ANYWHERE.get(kind))
                .placesIn(words)
                .sorted()
                .mapToObj(at -> words.subList(0, at))
                .filter(before -> !DENIALS.end(before) && ELSEWHERE.firstIn(before) == null)
                .findFirst()
                .map(before ->
                        new Objection(kind, clause, withoutSubjects(before).isEmpty()))
                .orElse(null);
    }

    private static List<String> withoutSubjects(List<String> words) {
        return SUBJECTS.blankedIn(words).stream()
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Map<Kind, Phrases> byKind(String suffix) {
        return Stream.of(Kind.values())
                .collect(Collectors.toMap(
                        kind -> kind, kind -> new Phrases(DATA, kind.name().toLowerCase(Locale.ROOT) + suffix)));
    }
}
