package org.soilcheck.register.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Layer;
import org.soilcheck.calc.field.Side;
import org.soilcheck.register.internal.index.Index;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.register.model.Road;
import org.soilcheck.rules.finding.Verdict;

/** Lays the lots of a stretch out in layers. */
public record Roads(Index index) {
    /** Ours: the length that is shown unless another is asked for, in metres. */
    private static final double USUAL_LENGTH = 2000;

    private static final int MOST_LOTS = 2000;
    private static final String PLACED = " FROM record WHERE type = 'lot' AND withdrawn = 0 AND metres_to IS NOT NULL";

    /** A layer as its lots name it, whatever their spelling. */
    private record Course(
            Set<String> words,
            @Nullable Integer number,
            @Nullable Side side) {
        static Course of(Listed lot) {
            Layer layer = Layer.of(requireNonNullElse(lot.layer(), ""));
            return new Course(layer.words(), layer.number(), lot.side());
        }
    }

    /** Without its ends, the stretch is that of the latest lot. */
    public Road of(@Nullable Double from, @Nullable Double to) {
        double start = number("SELECT min(metres_from)" + PLACED);
        double end = number("SELECT max(metres_to)" + PLACED);
        double low = from != null
                ? from
                : to != null
                        ? to - USUAL_LENGTH
                        : Math.max(
                                start,
                                Math.min(
                                        end - USUAL_LENGTH,
                                        number("SELECT metres_from" + PLACED + " ORDER BY position DESC LIMIT 1")
                                                - USUAL_LENGTH / 2));
        double high = to != null && to > low
                ? to
                : from == null ? Math.max(low + 1, Math.min(end, low + USUAL_LENGTH)) : low + USUAL_LENGTH;
        List<Listed> lots = index.handle()
                .select(
                        "SELECT *" + PLACED
                                + " AND metres_to > ? AND metres_from < ? ORDER BY metres_from, position LIMIT ?",
                        low,
                        high,
                        MOST_LOTS + 1)
                .map(Index.LISTED)
                .list();
        if (lots.size() > MOST_LOTS) {
            throw new RegisterException(RegisterException.Kind.BAD_CALL, "long-stretch", String.valueOf(MOST_LOTS));
        }
        Map<Listed, Course> courses = lots.stream().collect(Collectors.toMap(Function.identity(), Course::of));
        Map<Course, List<Listed>> layers =
                lots.stream().collect(Collectors.groupingBy(courses::get, LinkedHashMap::new, Collectors.toList()));
        // Courses have no numbers among themselves, so the one that was tested first is the lower.
        Map<Set<String>, String> begun = lots.stream()
                .collect(Collectors.toMap(
                        lot -> requireNonNull(courses.get(lot)).words(),
                        lot -> requireNonNullElse(lot.date(), "~"),
                        BinaryOperator.minBy(Comparator.<String>naturalOrder())));
        List<Listed> open =
                lots.stream().filter(lot -> lot.verdict() != Verdict.ACCEPTED).toList();
        return new Road(
                low,
                high,
                start,
                end,
                layers.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Comparator.comparing(
                                        (Course course) -> begun.get(course.words()) + new TreeSet<>(course.words()))
                                .thenComparingInt(course -> requireNonNullElse(course.number(), 0))))
                        .map(layer -> new Road.Row(
                                requireNonNullElse(layer.getValue().get(0).layer(), ""),
                                layer.getKey().side(),
                                layer.getValue().stream()
                                        .map(lot -> new Road.Box(
                                                lot,
                                                open.stream()
                                                        .filter(below -> liesOver(lot, below, courses))
                                                        .map(Listed::id)
                                                        .toList()))
                                        .toList(),
                                gaps(layer.getValue())))
                        .toList());
    }

    private static boolean liesOver(Listed lot, Listed below, Map<Listed, Course> courses) {
        if (requireNonNullElse(lot.tests(), 0) == 0
                || from(lot) >= to(below)
                || from(below) >= to(lot)
                || lot.stretch().isOppositeTo(below.side())) {
            return false;
        }
        Course upper = requireNonNull(courses.get(lot));
        Course lower = requireNonNull(courses.get(below));
        if (upper.words().containsAll(lower.words()) || lower.words().containsAll(upper.words())) {
            return upper.number() != null && lower.number() != null && upper.number() > lower.number();
        }
        return lot.date() != null && below.date() != null && lot.date().compareTo(below.date()) > 0;
    }

    private static List<Road.Gap> gaps(List<Listed> lots) {
        List<Road.Gap> gaps = new ArrayList<>();
        double reached = to(lots.get(0));
        for (Listed lot : lots) {
            if (from(lot) > reached) {
                gaps.add(new Road.Gap(reached, from(lot)));
            }
            reached = Math.max(reached, to(lot));
        }
        return gaps;
    }

    private static double from(Listed lot) {
        return requireNonNull(lot.from());
    }

    private static double to(Listed lot) {
        return requireNonNull(lot.to());
    }

    private double number(String query) {
        return index.handle().createQuery(query).mapTo(double.class).findOne().orElse(0.0);
    }
}
