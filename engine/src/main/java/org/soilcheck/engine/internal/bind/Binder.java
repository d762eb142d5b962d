package org.soilcheck.engine.internal.bind;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.soilcheck.calc.field.Chainage;
import org.soilcheck.calc.form.Contradictions;
import org.soilcheck.calc.form.CrossChecked;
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

    /** The way to the value in hand. */
    private final FieldPath path = new FieldPath();

    /** How many keys of the object in hand no field has taken yet. */
    private int keysLeft;

    /** The record has been bound before, and was valid. */
    private boolean known;

    /** Nothing has been seen that the validator would fault. It is slow to start and to run, so only then is it asked. */
    private boolean possible = true;

    private Binder(List<Fault> found) {
        faults = new ArrayList<>(found);
    }

    public static BoundRecord bind(RawRecord raw) {
        Binder binder = new Binder(raw.faults());
        BoundRecord bound = binder.record(raw.json());
        if (bound.submission() == null || binder.possible) {
            return bound;
        }
        List<Fault> impossible = RecordValidator.validate(bound.submission(), requireNonNull(bound.type()), raw.json());
        return impossible.isEmpty()
                ? bound
                : new BoundRecord(bound.type(), bound.id(), null, bound.namedIds(), impossible, List.of());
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
        JsonNode units = json.get("units");
        return units != null && Spelling.squeeze(units.asText()).equals("us") ? UnitSystem.US : UnitSystem.SI;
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
                submission != null ? submission.id() : quietly(json, "id", Scalars::text),
                faults.isEmpty() ? submission : null,
                List.copyOf(namedIds),
                List.copyOf(faults),
                bare);
    }

    private @Nullable Submission record(JsonNode json, RecordType type) {
        reportable = type.quantities();
        system = system(json);
        return (Submission) object(type.shape(), json);
    }

    /** Reads one kind of single value. */
    interface Scalar<T> {
        T read(JsonNode node) throws BadValue;
    }

    /** A value that is wanted even from a faulty record. Binding the record reports what is wrong with it. */
    static <T> @Nullable T quietly(JsonNode json, String name, Scalar<T> scalar) {
        try {
            JsonNode node = json.get(name);
            return node == null || isAbsent(node) ? null : scalar.read(node);
        } catch (BadValue e) {
            return null;
        }
    }

    private @Nullable Object value(Shape shape, JsonNode node) throws BadValue {
        Object value = valueOfShape(shape, node);
        if (singles != null && value != null) {
            BiConsumer<String, Object> sink = singles;
            if (shape == Shape.Plain.REPORTED) {
                ((Map<?, ?>) value).forEach((name, each) -> sink.accept(path + "." + name, each));
            } else if (value instanceof List<?> items
                    ? items.isEmpty()
                    : !(shape instanceof Shape.Group
                            || shape instanceof Shape.Either
                            || shape instanceof Shape.Table)) {
                sink.accept(path.toString(), value);
            }
        }
        return value;
    }

    private @Nullable Object valueOfShape(Shape shape, JsonNode node) throws BadValue {
        if (shape instanceof Shape.Measure measure) {
            NumberText typed = Scalars.number(node, measure.scale());
            Amount amount = Scalars.amount(typed, measure.scale(), system);
            possible = possible && (known || measure.range().admits(amount.value()));
            if (measure.scale() == Scale.PERCENTAGE && typed.unit() == null) {
                bare.add(new BareFigure(path.toString(), amount));
            }
            return noted(amount);
        }
        if (shape instanceof Shape.Words words) {
            // A spreadsheet's "no" arrives as false, and must not read as rework done.
            String text = node.isBoolean() && path.toString().equals("rework") ? node.asText() : Scalars.text(node);
            if (words.names() != null) {
                namedIds.add(new NamedId(path.toString(), text, words.names()));
                return noted(text);
            }
            return text;
        }
        if (shape instanceof Shape.Choice choice) {
            return noted(Scalars.choice(node, choice.options()));
        }
        if (shape instanceof Shape.Either either) {
            return either(either.forms(), node);
        }
        if (shape instanceof Shape.Series series) {
            return list(series.element(), node);
        }
        if (shape instanceof Shape.Group group) {
            return object(group, requireObject(node));
        }
        if (shape instanceof Shape.Table table) {
            return table(table.value(), requireObject(node));
        }
        return switch ((Shape.Plain) shape) {
            case FLAG -> noted(Scalars.flag(node));
            case DATE -> Scalars.date(node);
            case CHAINAGE -> Chainage.of(Scalars.text(node));
            case EXTRA -> new Extra(requireObject(node).toString());
            case REPORTED -> reported(requireObject(node));
        };
    }

    private <T> T noted(T value) {
        if (readings != null) {
            readings.put(
                    path.toString(),
                    value instanceof Amount amount
                            ? new FieldValue(amount, "")
                            : new FieldValue(null, String.valueOf(value)));
        }
        return value;
    }

    private @Nullable Object object(Shape.Group group, JsonNode json) {
        int outer = keysLeft;
        int firstFault = faults.size();
        keysLeft = json.size() - (path.isEmpty() && json.has("type") ? 1 : 0);
        Object built = components(group, json);
        if (keysLeft > 0) {
            faults.addAll(firstFault, unknownKeys(group, json));
        }
        keysLeft = outer;
        return faults.isEmpty() ? built : null;
    }

    private List<Fault> unknownKeys(Shape.Group group, JsonNode json) {
        return json.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !group.fields().containsKey(key) && !(path.isEmpty() && key.equals("type")))
                .map(key -> new Fault(
                        Fault.UNKNOWN,
                        path.with(shorten(key)),
                        Spelling.unknown("unknown-key", key, group.fields().keySet())))
                .toList();
    }

    private @Nullable Object components(Shape.Group group, JsonNode json) {
        List<Field> fields = group.components();
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Field field = fields.get(i);
            JsonNode node = field.inline() || keysLeft == 0 ? null : json.get(field.name());
            keysLeft -= node == null ? 0 : 1;
            if (field.inline()) {
                values[i] = components((Shape.Group) field.shape(), json);
            } else if (node != null && !isAbsent(node)) {
                values[i] = bound(field.shape(), node, field.name());
            } else if (field.required()) {
                missing(path.with(field.name()));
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

    /** The value one step further in: under a key, or at a place in a list. Null, with a fault, if it is bad. */
    private @Nullable Object bound(Shape shape, JsonNode node, Object step) {
        path.enter(step);
        try {
            return value(shape, node);
        } catch (BadValue e) {
            bad(e, node, path.toString());
            return null;
        } finally {
            path.leave();
        }
    }

    private void missing(String field) {
        if (faults.stream().noneMatch(fault -> field.equals(fault.field()))) {
            faults.add(new Fault(Fault.MISSING, field, Fault.cause("required")));
        }
    }

    private void bad(BadValue why, JsonNode node, String field) {
        faults.add(why.at(
                field,
                node.isContainerNode() ? (node.isArray() ? "[…]" : "{…}") : "\"" + shorten(node.asText()) + "\""));
    }

    private @Nullable Object either(Shape.Group forms, JsonNode node) throws BadValue {
        @Nullable Object[] values = new Object[forms.components().size()];
        for (int i = 0; i < values.length; i++) {
            Shape form = forms.components().get(i).shape();
            if (fits(form, node, forms)) {
                values[i] = form instanceof Shape.Series series && node.isObject()
                        ? Collections.singletonList(value(series.element(), node))
                        : value(form, node);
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

    private List<@Nullable Object> list(Shape element, JsonNode node) throws BadValue {
        if (!node.isArray()) {
            throw new BadValue("not-a-list");
        }
        requireFew(node);
        List<@Nullable Object> items = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            items.add(bound(element, node.get(i), i));
        }
        // Only a faulty list has gaps.
        return faults.isEmpty() ? List.copyOf(items) : items;
    }

    private Map<String, @Nullable Object> table(Shape shape, JsonNode json) {
        Map<String, @Nullable Object> table = new LinkedHashMap<>();
        json.forEachEntry((key, node) -> table.put(key, bound(shape, node, key)));
        return Collections.unmodifiableMap(table);
    }

    private Map<String, ReportedValue> reported(JsonNode json) {
        Map<String, ReportedValue> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> given : json.properties()) {
            String name = given.getKey();
            JsonNode node = given.getValue();
            Derived quantity = reportable(name);
            path.enter(name);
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
                    values.put(name, noted(Scalars.reported(node, quantity, system)));
                }
            } catch (BadValue e) {
                bad(e, node, path.toString());
            }
            path.leave();
        }
        return Collections.unmodifiableMap(values);
    }

    private @Nullable Derived reportable(String name) {
        for (int i = 0; i < reportable.size(); i++) {
            if (reportable.get(i).name().equals(name)) {
                return reportable.get(i);
            }
        }
        return null;
    }

    private @Nullable Object build(Shape.Group group, @Nullable Object[] values) {
        try {
            Object built = faults.isEmpty() ? group.constructor().newInstance(values) : null;
            possible = possible && (known || !(built instanceof CrossChecked checked && Contradictions.areIn(checked)));
            return built;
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

    private static boolean isAbsent(JsonNode node) {
        if (!(node instanceof TextNode)) {
            return node instanceof NullNode;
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
