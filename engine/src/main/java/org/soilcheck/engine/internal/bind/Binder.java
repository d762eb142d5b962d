package org.soilcheck.engine.internal.bind;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.form.Extra;
import org.soilcheck.calc.form.ReportedValue;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.lot.Lot;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Scale;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.calc.working.Derived;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Field;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.engine.input.InputLimits;
import org.soilcheck.engine.input.RawRecord;

/** Builds a typed record from JSON. It goes on after a fault, so that one run names them all. */
public final class Binder {
    private static final int LONGEST_QUOTE = 60;

    private final List<Fault> faults;
    private final List<NamedId> namedIds = new ArrayList<>(4);
    private final List<BareFigure> bare = new ArrayList<>(0);
    private @Nullable Map<String, FieldValue> readings;
    private @Nullable BiConsumer<String, Object> singles;
    private UnitSystem system = UnitSystem.SI;
    private List<Derived> reportable = List.of();

    /** The record has been bound before, so none of its keys is unknown. */
    private boolean known;

    private Binder(List<Fault> found) {
        faults = new ArrayList<>(found);
    }

    public static BoundRecord bind(RawRecord raw) {
        BoundRecord bound = new Binder(raw.faults()).record(raw.json());
        if (bound.submission() == null) {
            return bound;
        }
        List<Fault> impossible = RecordValidator.validate(bound.submission(), requireNonNull(bound.type()), raw.json());
        return impossible.isEmpty()
                ? bound
                : new BoundRecord(bound.type(), bound.id(), null, bound.namedIds(), impossible, List.of());
    }

    /** Loads the validator, and what it knows of the commonest record. */
    public static void warmUp() {
        RecordValidator.describe(RecordType.SAND_CONE);
    }

    /** Binds a record that is known to be valid. */
    public static BoundRecord again(JsonNode json) {
        Binder binder = new Binder(List.of());
        binder.known = true;
        return binder.record(json);
    }

    /** Every reading that can be made out of a record, however faulty, when it is taken as the given type; by field. */
    public static Map<String, FieldValue> readings(JsonNode json, RecordType type) {
        Map<String, FieldValue> readings = new LinkedHashMap<>();
        Binder binder = new Binder(List.of());
        binder.readings = readings;
        binder.record(json, type);
        return readings;
    }

    /** Hands over every single value that can be made out, its words, dates and reported results too; each with its field. */
    public static void singles(JsonNode json, RecordType type, BiConsumer<String, Object> sink) {
        Binder binder = new Binder(List.of());
        binder.singles = sink;
        binder.record(json, type);
    }

    static UnitSystem system(JsonNode json) {
        return json.has("units") && Spelling.squeeze(json.get("units").asText()).equals("us")
                ? UnitSystem.US
                : UnitSystem.SI;
    }

    private BoundRecord record(JsonNode json) {
        RecordType type = type(json.get("type"));
        // A field test under the wrong type, or none, must still hold its lot.
        String lot = type != null && type.isFieldTest() ? null : quietly(json, "lot", Scalars::text);
        if (lot != null) {
            namedIds.add(new NamedId("lot", lot, Lot.class));
        }
        Submission submission = type == null ? null : record(json, type);
        return new BoundRecord(
                type,
                quietly(json, "id", Scalars::text),
                faults.isEmpty() ? submission : null,
                List.copyOf(namedIds),
                List.copyOf(faults),
                bare);
    }

    private @Nullable Submission record(JsonNode json, RecordType type) {
        reportable = type.quantities();
        system = system(json);
        return (Submission) object(type.shape(), json, "");
    }

    /** Reads one kind of single value. */
    interface Scalar<T> {
        T read(JsonNode node) throws BadValue;
    }

    /** A value that is wanted even from a faulty record. Binding the record reports what is wrong with it. */
    static <T> @Nullable T quietly(JsonNode json, String name, Scalar<T> scalar) {
        try {
            return isAbsent(json.get(name)) ? null : scalar.read(json.get(name));
        } catch (BadValue e) {
            return null;
        }
    }

    private @Nullable Object value(Shape shape, JsonNode node, String path) throws BadValue {
        Object value = valueOfShape(shape, node, path);
        if (singles != null && value != null) {
            BiConsumer<String, Object> sink = singles;
            if (shape == Shape.Plain.REPORTED) {
                ((Map<?, ?>) value).forEach((name, each) -> sink.accept(path + "." + name, each));
            } else if (value instanceof List<?> items
                    ? items.isEmpty()
                    : !(shape instanceof Shape.Group
                            || shape instanceof Shape.Either
                            || shape instanceof Shape.Table)) {
                sink.accept(path, value);
            }
        }
        return value;
    }

    private @Nullable Object valueOfShape(Shape shape, JsonNode node, String path) throws BadValue {
        if (shape instanceof Shape.Measure measure) {
            NumberText typed = Scalars.number(node, measure.scale());
            Amount amount = Scalars.amount(typed, measure.scale(), system);
            if (measure.scale() == Scale.PERCENTAGE && typed.unit() == null) {
                bare.add(new BareFigure(path, amount));
            }
            return noted(path, amount);
        }
        if (shape instanceof Shape.Words words) {
            // A spreadsheet's "no" arrives as false, and must not read as rework done.
            String text = node.isBoolean() && path.equals("rework") ? node.asText() : Scalars.text(node);
            if (words.names() != null) {
                namedIds.add(new NamedId(path, text, words.names()));
                return noted(path, text);
            }
            return text;
        }
        if (shape instanceof Shape.Choice choice) {
            return noted(path, Scalars.choice(node, choice.options()));
        }
        if (shape instanceof Shape.Either either) {
            return either(either.forms(), node, path);
        }
        if (shape instanceof Shape.Series series) {
            return list(series.element(), node, path);
        }
        if (shape instanceof Shape.Group group) {
            return object(group, requireObject(node), path + ".");
        }
        if (shape instanceof Shape.Table table) {
            return table(table.value(), requireObject(node), path);
        }
        return switch ((Shape.Plain) shape) {
            case FLAG -> noted(path, Scalars.flag(node));
            case DATE -> Scalars.date(node);
            case CHAINAGE -> Chainage.of(Scalars.text(node));
            case EXTRA -> new Extra(requireObject(node).toString());
            case REPORTED -> reported(requireObject(node));
        };
    }

    private <T> T noted(String path, T value) {
        if (readings != null) {
            readings.put(
                    path,
                    value instanceof Amount amount
                            ? new FieldValue(amount, "")
                            : new FieldValue(null, String.valueOf(value)));
        }
        return value;
    }

    private @Nullable Object object(Shape.Group group, JsonNode json, String prefix) {
        if (known) {
            return components(group, json, prefix);
        }
        for (Map.Entry<String, JsonNode> given : json.properties()) {
            String key = given.getKey();
            if (!group.fields().containsKey(key) && !(prefix.isEmpty() && key.equals("type"))) {
                faults.add(new Fault(
                        Fault.UNKNOWN,
                        prefix + shorten(key),
                        Spelling.unknown("unknown-key", key, group.fields().keySet())));
            }
        }
        return components(group, json, prefix);
    }

    private @Nullable Object components(Shape.Group group, JsonNode json, String prefix) {
        List<Field> fields = group.components();
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            JsonNode node = json.get(field.name());
            if (field.inline()) {
                values[i] = components((Shape.Group) field.shape(), json, prefix);
            } else if (!isAbsent(node)) {
                values[i] = bound(field.shape(), node, prefix.isEmpty() ? field.name() : prefix + field.name());
            } else if (field.required()) {
                missing(prefix + field.name());
            }
        }
        return build(group, values);
    }

    private @Nullable RecordType type(@Nullable JsonNode node) {
        if (node == null || isAbsent(node)) {
            missing("type");
            return null;
        }
        try {
            return Scalars.choice(node, RecordType.ALL);
        } catch (BadValue e) {
            bad(e, node, "type");
            return null;
        }
    }

    /** Null, with a fault, if the value is bad. */
    private @Nullable Object bound(Shape shape, JsonNode node, String path) {
        try {
            return value(shape, node, path);
        } catch (BadValue e) {
            bad(e, node, path);
            return null;
        }
    }

    private void missing(String path) {
        if (faults.stream().noneMatch(known -> path.equals(known.field()))) {
            faults.add(new Fault(Fault.MISSING, path, Fault.cause("required")));
        }
    }

    private void bad(BadValue why, JsonNode node, String path) {
        faults.add(why.at(
                path,
                node.isContainerNode() ? (node.isArray() ? "[…]" : "{…}") : "\"" + shorten(node.asText()) + "\""));
    }

    private @Nullable Object either(Shape.Group forms, JsonNode node, String path) throws BadValue {

        @Nullable Object[] values = new Object[forms.components().size()];
        for (int i = 0; i < values.length; i++) {
            Shape form = forms.components().get(i).shape();
            if (fits(form, node, forms)) {
                values[i] = form instanceof Shape.Series series && node.isObject()
                        ? Collections.singletonList(value(series.element(), node, path))
                        : value(form, node, path);
                return build(forms, values);
            }
        }
        throw new BadValue(node.isArray() && node.isEmpty() ? "empty-list" : "wrong-form");
    }

    private static boolean fits(Shape form, JsonNode node, Shape.Group forms) {
        if (form instanceof Shape.Series series) {
            return node.isArray() ? !node.isEmpty() : node.isObject() && series.element() instanceof Shape.Group;
        }
        if (form instanceof Shape.Measure) {
            return node.isValueNode()
                    && (node.isNumber()
                            || !forms.fields().containsKey("id")
                            || node.asText().matches("\\s*\\d[.,]\\d+(\\s*\\S+/\\S+)?\\s*"));
        }
        return form instanceof Shape.Group ? node.isObject() : node.isValueNode();
    }

    private List<@Nullable Object> list(Shape element, JsonNode node, String path) throws BadValue {
        if (!node.isArray()) {
            throw new BadValue("not-a-list");
        }
        requireFew(node);
        List<@Nullable Object> items = new ArrayList<>(node.size());
        for (JsonNode item : node) {
            items.add(bound(element, item, path + "[" + items.size() + "]"));
        }
        return Collections.unmodifiableList(items);
    }

    private Map<String, @Nullable Object> table(Shape shape, JsonNode json, String path) {
        Map<String, @Nullable Object> table = new LinkedHashMap<>();
        json.forEachEntry((key, node) -> table.put(key, bound(shape, node, path + "." + key)));
        return Collections.unmodifiableMap(table);
    }

    private Map<String, ReportedValue> reported(JsonNode json) {
        Map<String, ReportedValue> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> given : json.properties()) {
            String name = given.getKey();
            JsonNode node = given.getValue();
            Derived quantity = reportable(name);
            try {
                if (quantity == null) {
                    faults.add(new Fault(
                            Fault.UNKNOWN,
                            "reported." + shorten(name),
                            Spelling.unknown(
                                    "unknown-key",
                                    name,
                                    reportable.stream().map(Derived::name).toList())));
                } else if (!isAbsent(node)) {
                    values.put(name, noted("reported." + name, Scalars.reported(node, quantity, system)));
                }
            } catch (BadValue e) {
                bad(e, node, "reported." + name);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private @Nullable Derived reportable(String name) {
        for (Derived quantity : reportable) {
            if (quantity.name().equals(name)) {
                return quantity;
            }
        }
        return null;
    }

    private @Nullable Object build(Shape.Group group, @Nullable Object[] values) {
        try {
            return faults.isEmpty() ? group.constructor().newInstance(values) : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode requireObject(JsonNode node) throws BadValue {
        if (!node.isObject()) {
            throw new BadValue("not-an-object");
        }
        requireFew(node);
        return node;
    }

    private static void requireFew(JsonNode node) throws BadValue {
        if (node.size() > InputLimits.LIST_ITEMS) {
            throw new BadValue(Fault.LIMIT, Fault.cause("list-too-long").with("limit", InputLimits.LIST_ITEMS));
        }
    }

    private static boolean isAbsent(@Nullable JsonNode node) {
        if (node == null || !node.isTextual()) {
            return node == null || node.isNull();
        }
        String text = node.textValue();
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isWhitespace(text.charAt(i)) && text.charAt(i) != '\u00A0') {
                return false;
            }
        }
        return true;
    }

    private static String shorten(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
    }
}
