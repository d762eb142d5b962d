package org.soilcheck.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.soilcheck.calc.soil.Moisture;
import org.soilcheck.calc.soil.Tin;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.working.Worksheet;

/** Builds records from the few fields that a test cares about. An amount may be written as text: "6.49 kg". */
public final class Readings {
    private Readings() {}

    public static Amount amount(String text) {
        String[] parts = text.split(" ", 2);
        return Amount.of(
                parts[0], parts.length == 1 ? Unit.NONE : Unit.named(parts[1]).orElseThrow());
    }

    public static List<Amount> amounts(String numbers, Unit unit) {
        return Stream.of(numbers.split(" ", -1))
                .map(number -> Amount.of(number, unit))
                .toList();
    }

    public static Moisture percentMoisture(String percent) {
        return build(Moisture.class, "percent", percent + " %");
    }

    public static Moisture tinMoisture(String wet, String dry, String tare) {
        return new Moisture(null, List.of(new Tin(amount(wet + " g"), amount(dry + " g"), amount(tare + " g"))));
    }

    /** A record with the named fields set, and the others absent. */
    public static <T extends Record> T build(Class<T> type, Object... namesAndValues) {
        return construct(type, null, namesAndValues);
    }

    /** A copy of a record with the named fields replaced. */
    @SuppressWarnings("unchecked") // A record's class is final.
    public static <T extends Record> T change(T base, Object... namesAndValues) {
        return construct((Class<T>) base.getClass(), base, namesAndValues);
    }

    /** Every result on a worksheet as "name value unit", with exactly the digits that are printed. */
    public static List<String> printed(Worksheet sheet) {
        return sheet.quantities().values().stream()
                .map(quantity -> (quantity.name() + " "
                                + quantity.amount().value().toPlainString() + " "
                                + quantity.amount().unit().code())
                        .trim())
                .toList();
    }

    private static <T extends Record> T construct(Class<T> type, T base, Object[] namesAndValues) {
        RecordComponent[] fields = type.getRecordComponents();
        List<String> names = Stream.of(fields).map(RecordComponent::getName).toList();
        Class<?>[] types = Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] values = new Object[fields.length];
        try {
            for (int i = 0; base != null && i < fields.length; i++) {
                values[i] = fields[i].getAccessor().invoke(base);
            }
            for (int i = 0; i < namesAndValues.length; i += 2) {
                String name = (String) namesAndValues[i];
                assertThat(names).contains(name);
                int at = names.indexOf(name);
                Object value = namesAndValues[i + 1];
                values[at] = types[at] == Amount.class && value instanceof String text ? amount(text) : value;
            }
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
