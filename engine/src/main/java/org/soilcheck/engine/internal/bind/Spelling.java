package org.soilcheck.engine.internal.bind;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private static final int LONGEST_NAME = 80;

    private Spelling() {}

    /** Only the letters and digits, in lower case. */
    public static String squeeze(String text) {
        StringBuilder kept = new StringBuilder();
        text.chars()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> kept.append(Character.toLowerCase((char) letter)));
        return kept.toString();
    }

    /** The known names that are close to the typed one, closest first. */
    public static List<String> near(String typed, Collection<String> known) {
        String wanted = squeeze(typed);
        if (wanted.isEmpty() || wanted.length() > LONGEST_NAME) {
            return List.of();
        }
        return known.stream()
                .filter(name -> distance(wanted, squeeze(name)) <= Math.max(1, wanted.length() / 3)
                        || overlaps(wanted, squeeze(name)))
                .sorted(Comparator.comparingInt(name -> distance(wanted, squeeze(name))))
                .toList();
    }

    /** The cause {@code <name>}, or {@code <name>-near} with a suggestion. */
    public static Phrase unknown(String cause, String typed, Collection<String> known) {
        return near(typed, known).stream()
                .findFirst()
                .map(name -> Fault.cause(cause + "-near").with("near", name))
                .orElse(Fault.cause(cause));
    }

    /** Why a value is none of a field's choices. Choices may differ in what they demand, so of two that are about as near, both are named. */
    public static Phrase notAChoice(String typed, List<String> choices) {
        List<String> near = near(typed, choices);
        ToIntFunction<String> edits = name -> distance(squeeze(typed), squeeze(name));
        int least = near.isEmpty() ? 0 : edits.applyAsInt(near.get(0));
        List<String> nearest = near.stream()
                .filter(name -> edits.applyAsInt(name) <= (least > 2 ? least + 1 : least))
                .toList();
        return (nearest.isEmpty() || nearest.size() > 2
                        ? Fault.cause("not-a-choice")
                        : Fault.cause("not-a-choice-near").with("near", String.join("\" / \"", nearest)))
                .with("choices", String.join(", ", choices));
    }

    private static boolean overlaps(String one, String other) {
        return Math.min(one.length(), other.length()) >= 3 && (one.contains(other) || other.contains(one));
    }

    /** Edits between two words; swapping neighbours counts as one. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
