package org.soilcheck.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.rules.finding.Limit;
import org.soilcheck.specs.LimitRow;
import org.soilcheck.specs.Provisions;

/**
 * The limits that govern one record, as the DRL asks for them: by rule id, or {@code rule/part}. A limit that the
 * record's edition does not state is null, and every comparison with null is false.
 */
public final class Limits {
    private record Choice(Provisions provisions, Set<String> conditions) {}

    private record Row(
            @Nullable Amount upTo,
            @Nullable Limit limit,
            @Nullable Amount value,
            @Nullable String reading) {}

    private static final Map<Choice, Limits> CHOSEN = new ConcurrentHashMap<>();
    private static final Row NONE = new Row(null, null, null, null);
    private static final Limits GENERAL = of(List.of(), Set.of());

    private final Provisions provisions;
    private final Map<String, List<Row>> rows;

    private Limits(Provisions provisions, Map<String, List<Row>> rows) {
        this.provisions = provisions;
        this.rows = rows;
    }

    /** The limits of these editions for a test of which the conditions hold, such as {@code II}, {@code D}, {@code US}. */
    public static Limits of(List<String> editions, Set<String> conditions) {
        return CHOSEN.computeIfAbsent(new Choice(Provisions.of(editions), conditions), Limits::choose);
    }

    /** The limits that hold under any standard. */
    public static Limits general() {
        return GENERAL;
    }

    /** The same, with a contract's upper limit laid over one of them. */
    public Limits withMax(String key, Amount max) {
        Map<String, List<Row>> changed = new HashMap<>(rows);
        changed.put(key, List.of(new Row(null, Limit.atMost(max), null, null)));
        return new Limits(provisions, changed);
    }

    /** The editions that these limits come from. */
    public Provisions provisions() {
        return provisions;
    }

    /** Null where the key only holds a {@link #value}. */
    public @Nullable Limit limit(String key) {
        return first(key).limit();
    }

    /** The least that is allowed. */
    public @Nullable Amount min(String key) {
        Limit limit = limit(key);
        return limit == null ? null : limit.min();
    }

    /** The most that is allowed. */
    public @Nullable Amount max(String key) {
        Limit limit = limit(key);
        return limit == null ? null : limit.max();
    }

    /** The same for {@code rule/part}. */
    public @Nullable Amount maxOf(String rule, String part) {
        return max(rule + "/" + part);
    }

    /** An upper bound that is itself not allowed. */
    public @Nullable Amount below(String key) {
        Limit limit = limit(key);
        return limit == null ? null : limit.below();
    }

    /** A figure that is used and not enforced, such as a default. */
    public @Nullable Amount value(String key) {
        return first(key).value();
    }

    /** A table's least value for a particle size. Between two rows the larger size's applies; null beyond the table. */
    public @Nullable Amount minFor(String key, @Nullable Amount particleSize) {
        for (Row row : rows.getOrDefault(key, List.of())) {
            if (particleSize != null && !particleSize.isAbove(requireNonNull(row.upTo()))) {
                return requireNonNull(row.limit()).min();
            }
        }
        return null;
    }

    /** The particle size of a table's last row. */
    public @Nullable Amount largestSize(String key) {
        List<Row> table = rows.get(key);
        return table == null ? null : table.get(table.size() - 1).upTo();
    }

    /** The readings on which the limits of a rule rest, for this record. */
    public List<String> readings(String rule) {
        Set<String> readings = new TreeSet<>();
        rows.forEach((key, table) -> {
            String reading = table.get(0).reading();
            if (reading != null && (key.equals(rule) || key.startsWith(rule + "/"))) {
                readings.add(reading);
            }
        });
        return List.copyOf(readings);
    }

    private Row first(String key) {
        List<Row> table = rows.get(key);
        return table == null ? NONE : table.get(0);
    }

    private static Limits choose(Choice choice) {
        Map<String, List<Row>> rows = new HashMap<>();
        choice.provisions().limits().forEach((rule, table) -> {
            for (LimitRow row : table) {
                if (row.holdsFor(choice.conditions())) {
                    row.keys(rule)
                            .forEach(key -> rows.computeIfAbsent(key, any -> new ArrayList<>())
                                    .add(typed(row)));
                }
            }
        });
        return new Limits(choice.provisions(), rows);
    }

    /** The bounds of a row of the specs; null if it only holds a value. */
    public static @Nullable Limit bounds(LimitRow row) {
        return row.value() != null
                ? null
                : new Limit(amount(row.lowest(), row), amount(row.highest(), row), amount(row.below(), row));
    }

    private static Row typed(LimitRow row) {
        return new Row(
                row.upTo() == null ? null : new Amount(row.upTo(), Unit.MM),
                bounds(row),
                amount(row.value(), row),
                row.reading());
    }

    private static @Nullable Amount amount(@Nullable BigDecimal value, LimitRow row) {
        return value == null
                ? null
                : new Amount(
                        value, Unit.named(requireNonNullElse(row.unit(), "")).orElseThrow());
    }
}
