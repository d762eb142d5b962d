package org.soilcheck.app.learn.example;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.engine.RecordType;
import org.soilcheck.rules.Limits;

/** A submission being made from a seed. Its last record is the one in question. */
final class ExampleBuilder {
    private final SplittableRandom random;
    private final boolean faulty;
    private final Difficulty difficulty;
    private final ArrayNode records = JsonNodeFactory.instance.arrayNode();
    private Limits limits = Limits.general();
    private UnaryOperator<String> damage = UnaryOperator.identity();

    ExampleBuilder(long seed, boolean faulty, Difficulty difficulty) {
        this.random = new SplittableRandom(seed);
        this.faulty = faulty;
        this.difficulty = difficulty;
    }

    ObjectNode add(RecordType type, String prefix) {
        String id = prefix + "-" + (records.size() + 1);
        return records.addObject().put("type", type.code()).put("id", id);
    }

    /** Adds a copy of a record. */
    ObjectNode repeat(ObjectNode record) {
        return records.addObject().setAll(record.deepCopy());
    }

    /** Spoils the text itself, for a fault that no tree can hold. */
    void damage(UnaryOperator<String> change) {
        damage = change;
    }

    String text() {
        return damage.apply(records.toString());
    }

    ArrayNode records() {
        return records;
    }

    /** Chooses the limits that later figures are drawn around. */
    void governedBy(String edition, String... conditions) {
        limits = Limits.of(List.of(edition), Set.of(conditions));
    }

    <T> T either(T sound, T planted) {
        return faulty ? planted : sound;
    }

    boolean faulty() {
        return faulty;
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double min(String key) {
        return figure(limits.min(key));
    }

    double max(String key) {
        return figure(limits.max(key) != null ? limits.max(key) : limits.below(key));
    }

    double minFor(String key, double size) {
        return figure(limits.minFor(key, new Amount(BigDecimal.valueOf(size), Unit.MM)));
    }

    /** A figure safely above a least one. */
    double ample(double least) {
        return least * between(1.05, 1.3);
    }

    double under(double limit) {
        return limit * (1 - difficulty.margin() * between(1, 1.5));
    }

    double over(double limit) {
        return limit * (1 + difficulty.margin() * between(1, 1.5));
    }

    /** A figure in the middle half of a tolerance. */
    double inside(String key) {
        return min(key) + (max(key) - min(key)) * between(0.25, 0.75);
    }

    /** A figure on either side of a tolerance. */
    double outside(String key) {
        double excess = (max(key) - min(key)) * difficulty.margin() * between(4, 6);
        return random.nextBoolean() ? max(key) + excess : min(key) - excess;
    }

    /** A moisture tin that holds a wet sample of the given mass. */
    ObjectNode tin(double sample, double moisture) {
        double tare = sample > 300 ? between(80, 95) : between(28, 36);
        return JsonNodeFactory.instance
                .objectNode()
                .put("wet", read(tare + sample, 2))
                .put("dry", read(tare + sample / (1 + moisture / 100), 2))
                .put("tare", read(tare, 2));
    }

    /** A figure as an instrument shows it. */
    static BigDecimal read(double value, int places) {
        return Decimals.round(BigDecimal.valueOf(value), places);
    }

    static String id(ObjectNode record) {
        return record.required("id").asText();
    }

    private static double figure(@Nullable Amount limit) {
        return requireNonNull(limit).value().doubleValue();
    }
}
