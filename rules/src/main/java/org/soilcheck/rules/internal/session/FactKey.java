package org.soilcheck.rules.internal.session;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;

/**
 * A recurring fact and its rule set, as a key. It takes in every component of the fact, and amounts to the digit: 95 and
 * 95.0 are equal, but findings quote them differently. It is flat, since comparing the records took a fifth of a run.
 */
final class FactKey {
    private static final int LONG_DIGITS = 18;
    /** By the name of a class, which is quicker to hash than the class. */
    private static final Map<String, Method[]> COMPONENTS = new ConcurrentHashMap<>();

    /** What the number before a value says of it. An amount has its unit and scale there instead. */
    private static final long ABSENT = -1;

    private static final long WHOLE = -2;
    private static final long OTHER = -3;
    private static final long NESTED = -4;

    private static final Object[] NO_ARGUMENTS = {};

    private long[] numbers;
    private int length;

    /** The rule set, the fact's class, and each component that is no number. */
    private Object[] others;

    private int otherCount;
    private int hash;

    /** An empty one, to be filled for each fact that is looked up. */
    FactKey() {
        this(new long[24], new Object[8]);
    }

    private FactKey(long[] numbers, Object[] others) {
        this.numbers = numbers;
        this.others = others;
    }

    FactKey fill(RuleSet ruleSet, Record fact) {
        length = 0;
        otherCount = 2;
        others[0] = ruleSet;
        others[1] = fact.getClass();
        hash = ruleSet.hashCode() + fact.getClass().getName().hashCode();
        addComponents(fact);
        return this;
    }

    /** One to keep. */
    FactKey copy() {
        FactKey copy = new FactKey(Arrays.copyOf(numbers, length), Arrays.copyOf(others, otherCount));
        copy.length = length;
        copy.otherCount = otherCount;
        copy.hash = hash;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FactKey that && hasThePartsOf(that);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** {@code Arrays.equals} is slow under the quick compiler. */
    private boolean hasThePartsOf(FactKey other) {
        boolean same = length == other.length && otherCount == other.otherCount;
        for (int i = 0; same && i < otherCount; i++) {
            same = Objects.equals(others[i], other.others[i]);
        }
        for (int i = 0; same && i < length; i++) {
            same = numbers[i] == other.numbers[i];
        }
        return same;
    }

    private static Method[] accessorsOf(Class<?> record) {
        Method[] accessors = COMPONENTS.get(record.getName());
        if (accessors == null) {
            accessors = Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toArray(Method[]::new);
            // It spares each call a look at its caller.
            Method.setAccessible(accessors, true);
            COMPONENTS.put(record.getName(), accessors);
        }
        return accessors;
    }

    private void addComponents(Record record) {
        try {
            for (Method component : accessorsOf(record.getClass())) {
                add(component.invoke(record, NO_ARGUMENTS));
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
            push((scale == 0 ? amount.value() : amount.value().scaleByPowerOfTen(scale)).longValue());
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
            if (otherCount == others.length) {
                others = Arrays.copyOf(others, 2 * otherCount);
            }
            others[otherCount++] = value;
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
