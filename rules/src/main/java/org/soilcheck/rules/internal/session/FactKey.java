package org.soilcheck.rules.internal.session;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A recurring fact and its rule set, as a key. It takes in every component of the fact, and amounts to the digit: 95 and
 * 95.0 are equal, but findings quote them differently. It is flat, since comparing the records took a fifth of a run.
 */
final class FactKey {
    private static final int LONG_DIGITS = 18;
    private static final ClassValue<Method[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected Method[] computeValue(Class<?> record) {
            Method[] accessors = Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toArray(Method[]::new);
            // It spares each call a look at its caller.
            Method.setAccessible(accessors, true);
            return accessors;
        }
    };

    /** What the number before a value says of it. An amount has its unit and scale there instead. */
    private static final long ABSENT = -1;

    private static final long WHOLE = -2;
    private static final long OTHER = -3;
    private static final long NESTED = -4;

    private final RuleSet ruleSet;
    private final Class<?> type;
    private long[] numbers = new long[16];
    private int length;
    private @Nullable List<Object> others;
    private int hash;

    FactKey(RuleSet ruleSet, Record fact) {
        this.ruleSet = ruleSet;
        type = fact.getClass();
        addComponents(fact);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FactKey that
                && ruleSet == that.ruleSet
                && type == that.type
                && Arrays.equals(numbers, that.numbers)
                && Objects.equals(others, that.others);
    }

    @Override
    public int hashCode() {
        return hash + 31 * ruleSet.hashCode() + type.hashCode();
    }

    private void addComponents(Record record) {
        try {
            for (Method component : COMPONENTS.get(record.getClass())) {
                add(component.invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The key never leaves the run.
    private void add(@Nullable Object value) {
        if (value == null) {
            push(ABSENT);
        } else if (value instanceof Amount amount && amount.value().precision() <= LONG_DIGITS) {
            int scale = amount.value().scale();
            push((long) amount.unit().ordinal() << Integer.SIZE | Integer.toUnsignedLong(scale));
            push(amount.value().scaleByPowerOfTen(scale).longValue());
        } else if (value instanceof Enum<?> choice) {
            pushWhole(choice.ordinal());
        } else if (value instanceof Boolean flag) {
            pushWhole(flag ? 1 : 0);
        } else if (value instanceof Integer count) {
            pushWhole(count);
        } else if (value instanceof Record nested) {
            push(NESTED);
            addComponents(nested);
        } else {
            push(OTHER);
            others = others == null ? new ArrayList<>(3) : others;
            others.add(value);
            hash = 31 * hash + value.hashCode();
        }
    }

    private void pushWhole(int value) {
        push(WHOLE);
        push(value);
    }

    private void push(long number) {
        if (length == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * length);
        }
        numbers[length++] = number;
        hash = 1_000_003 * hash + Long.hashCode(number);
    }
}
