package org.soilcheck.rules.internal.fact;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Decimals;

/**
 * A recurring fact's components, in a row. Amounts count to the digit: 95 and 95.0 are equal, but findings quote them differently.
 * A record's own {@code equals} would not tell them apart, and is slow under the quick compiler.
 */
public final class FactKey {
    /** What stands for a value that is not kept as a number. An amount has its unit and scale there instead. */
    private static final long ABSENT = -1;

    private static final long AS_TEXT = -2;
    private static final String[] NO_TEXTS = {};

    private long[] numbers = new long[32];
    private int length;
    private String[] texts = new String[6];
    private int textCount;
    private int hash;

    /** Forgets the last fact, and takes in this one. */
    public void fill(Recurring fact) {
        length = 0;
        textCount = 0;
        hash = fact.getClass().getName().hashCode();
        fact.addTo(this);
    }

    /** A copy, to keep. */
    public long[] numbers() {
        return Arrays.copyOf(numbers, length);
    }

    /** A copy, to keep. */
    public String[] texts() {
        return textCount == 0 ? NO_TEXTS : Arrays.copyOf(texts, textCount);
    }

    public int hash() {
        return hash;
    }

    /** Whether these were kept from the key of an equal fact of its class. {@code Arrays.equals} is slow under the quick compiler. */
    public boolean matches(long[] keptNumbers, String[] keptTexts) {
        boolean same = length == keptNumbers.length && textCount == keptTexts.length;
        for (int i = 0; same && i < length; i++) {
            same = numbers[i] == keptNumbers[i];
        }
        for (int i = 0; same && i < textCount; i++) {
            same = texts[i].equals(keptTexts[i]);
        }
        return same;
    }

    @SuppressWarnings("EnumOrdinal") // The key never leaves the run.
    public FactKey add(@Nullable Amount amount) {
        if (amount == null) {
            return push(ABSENT);
        }
        BigDecimal value = amount.value();
        push((long) amount.unit().ordinal() << Integer.SIZE | Integer.toUnsignedLong(value.scale()));
        return value.precision() <= Decimals.LONG_DIGITS
                ? push(Decimals.unscaled(value))
                : push(Long.MIN_VALUE).add(value.toString());
    }

    @SuppressWarnings("EnumOrdinal")
    public FactKey add(@Nullable Enum<?> choice) {
        return push(choice == null ? ABSENT : choice.ordinal());
    }

    public FactKey add(@Nullable Boolean flag) {
        return push(flag == null ? ABSENT : flag ? 1 : 0);
    }

    public FactKey add(int count) {
        return push(count);
    }

    public FactKey add(@Nullable String text) {
        if (text == null) {
            return push(ABSENT);
        }
        if (textCount == texts.length) {
            texts = Arrays.copyOf(texts, 2 * textCount);
        }
        texts[textCount++] = text;
        hash = 31 * hash + text.hashCode();
        return push(AS_TEXT);
    }

    private FactKey push(long number) {
        if (length == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * length);
        }
        numbers[length++] = number;
        hash = 1_000_003 * hash + Long.hashCode(number);
        return this;
    }
}
