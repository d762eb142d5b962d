package org.soilcheck.intake.internal.meanings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.soilcheck.calc.units.Dimension;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.intake.internal.cells.WrittenUnit;

/**
 * A line of {@code meanings.txt}: one way of saying one meaning.
 *
 * @param types empty for all
 */
record MeaningPattern(
        String term, Set<String> types, Set<String> kinds, List<Need> needs, Set<String> allowed, Set<String> barred) {
    static final List<MeaningPattern> ALL = load();
    private static final Map<RecordType, List<MeaningPattern>> BY_TYPE = new ConcurrentHashMap<>();

    /** How far from a heading's own words a concept may be found. */
    enum Reach {
        OWN,
        CLOSE,
        AROUND
    }

    /** One of some concepts. */
    record Need(Set<String> any, Reach reach) {
        static Need of(String written) {
            return new Need(
                    Set.copyOf(List.of(written.replaceFirst("^[!=]", "").split("/", -1))),
                    written.startsWith("=") ? Reach.OWN : written.startsWith("!") ? Reach.CLOSE : Reach.AROUND);
        }

        boolean isIn(Set<String> concepts) {
            return !Collections.disjoint(any, concepts);
        }
    }

    static List<MeaningPattern> of(RecordType type) {
        return BY_TYPE.computeIfAbsent(
                type, any -> ALL.stream().filter(sense -> sense.isFor(type)).toList());
    }

    private boolean isFor(RecordType type) {
        return types.contains(type.code())
                || (types.isEmpty() && type.isTest())
                || (type.isFieldTest() && types.contains("field-test"));
    }

    boolean isLastResort() {
        return allowed.contains("*");
    }

    boolean isMeasure() {
        return !kinds.contains("text") && !kinds.contains("words");
    }

    /** The kind of value that a unit measures, in the words of the file. */
    static String kindOf(WrittenUnit unit) {
        if (unit.perMinute()) {
            return unit.unit() == Unit.PERCENT ? "rate" : "speed";
        }
        return unit.unit().dimension() == Dimension.UNIT_WEIGHT
                ? "density"
                : unit.unit().dimension().name().toLowerCase(Locale.ROOT);
    }

    /** How well it fits a heading; 0 if it does not. */
    int fit(HeadingConcepts words) {
        Set<String> own = words.own();
        if (!Collections.disjoint(barred, words.close())) {
            return 0;
        }
        int fit = 0;
        boolean said = false;
        for (Need need : needs) {
            if (!need.isIn(
                    need.reach() == Reach.OWN ? own : need.reach() == Reach.CLOSE ? words.close() : words.around())) {
                return 0;
            }
            said |= need.isIn(own) || need.isIn(words.symbols());
            fit += need.isIn(own) ? 11 : 10;
        }
        List<String> spare = spare(own);
        boolean covered = spare.isEmpty()
                || (isMeasure()
                        && spare.size() <= fit / 10 + 1
                        && spare.stream().allMatch(Words::isSlight));
        return covered && (said || own.stream().allMatch(concept -> concept.equals("test") || concept.equals("mean")))
                ? fit - 4 * spare.size()
                : 0;
    }

    /** The concepts that it neither needs nor allows. */
    List<String> spare(Set<String> own) {
        return own.stream()
                .filter(concept -> !isLastResort() && !allowed.contains(concept) && !kinds.contains(concept))
                .toList();
    }

    private static List<MeaningPattern> load() {
        List<MeaningPattern> senses = new ArrayList<>();
        Set<String> types = Set.of();
        for (String line : DataFile.text("meanings.txt").lines().toList()) {
            if (line.startsWith("[")) {
                types = line.equals("[all]") ? Set.of() : Set.copyOf(items(line.substring(1, line.length() - 1)));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] parts = line.split("\\|", -1);
                List<Need> needs = items(parts[2]).stream()
                        .filter(item -> !item.startsWith("-"))
                        .map(Need::of)
                        .toList();
                Set<String> barred = items(parts[2]).stream()
                        .filter(item -> item.startsWith("-"))
                        .map(item -> item.substring(1))
                        .collect(Collectors.toSet());
                Set<String> allowed = new HashSet<>(items(parts[3] + " test"));
                needs.forEach(need -> allowed.addAll(need.any()));
                // A plus sign says that two things were weighed together, which a container alone was not.
                if (!parts[0].strip().matches("tare|dishMass|net-.*")) {
                    allowed.add("with");
                }
                senses.add(new MeaningPattern(
                        parts[0].strip(), types, Set.copyOf(items(parts[1])), needs, allowed, barred));
            }
        }
        return senses;
    }

    private static List<String> items(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
