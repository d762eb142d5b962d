package org.soilcheck.app.web.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilcheck.app.report.model.Readings;
import org.soilcheck.app.report.template.EntryFields;
import org.soilcheck.calc.form.Header;
import org.soilcheck.calc.form.Submission;
import org.soilcheck.calc.units.Amount;
import org.soilcheck.calc.units.Unit;
import org.soilcheck.calc.units.UnitSystem;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.engine.internal.type.Shapes;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Texts;

/** Makes a record's form from its shape, which also gives the schema and the templates. */
public final class Controls {
    private static final Set<String> ALWAYS_SHOWN = Set.of("id", "units");

    private static final int BLANK_ROWS = 3;

    private final RecordType type;
    private final Wording wording;
    private final EntryFields fields;

    private final boolean inUsUnits;

    private Controls(RecordType type, boolean inUsUnits, Wording wording) {
        this.inUsUnits = inUsUnits;
        this.type = type;
        this.wording = wording;
        fields = new EntryFields(type);
    }

    /** The form, filled in from a record. The readings come before what only describes the test. */
    public static List<Control> of(RecordType type, JsonNode record, Wording wording) {
        Controls maker = new Controls(type, record.path("units").asText().equals("US"), wording);
        List<Control> controls = new ArrayList<>();
        List<Control> about = new ArrayList<>();
        Set<String> header = Shapes.ofPart(Header.class).fields().keySet();
        for (Control control : maker.members("", type.shape(), record)) {
            (header.contains(control.name()) && !ALWAYS_SHOWN.contains(control.name()) ? about : controls).add(control);
        }
        controls.add(new Control.Group("", wording.say("form.about"), about, !record.has("reported")));
        return controls;
    }

    private List<Control> members(String prefix, Shape.Group group, JsonNode value) {
        return group.fields().values().stream()
                .filter(field -> field.shape() != Shape.Plain.EXTRA && !(field.shape() instanceof Shape.Table))
                .map(field -> control(
                        prefix + field.name(), wording.say(field.label()), field.shape(), value.path(field.name())))
                .toList();
    }

    private Control control(String name, String label, Shape shape, JsonNode value) {
        if (shape instanceof Shape.Measure measure) {
            return number(
                    name,
                    label,
                    value,
                    measure.scale().unit(UnitSystem.SI),
                    measure.scale().unit(UnitSystem.US));
        }
        if (shape instanceof Shape.Choice choice) {
            return new Control.Pick(name, label, options(choice, Set.of(value.asText())), fields.need(name), false);
        }
        if (shape instanceof Shape.Series series) {
            return series.element() instanceof Shape.Choice choice
                    ? ticks(name, label, choice, value)
                    : rows(name, label, series, value, BLANK_ROWS, "form.add-row");
        }
        if (shape instanceof Shape.Either either) {
            return either(name, label, either, value);
        }
        if (shape instanceof Shape.Group group) {
            return new Control.Group(
                    name, label, members(name + ".", group, value), !fields.needsInside(name) && value.isMissingNode());
        }
        if (shape == Shape.Plain.FLAG) {
            return new Control.Pick(
                    name,
                    label,
                    Stream.of("true", "false")
                            .map(code -> new Control.Option(
                                    code, wording.say("report." + code), code.equals(value.asText())))
                            .toList(),
                    fields.need(name),
                    false);
        }
        if (shape == Shape.Plain.REPORTED) {
            return new Control.Group(
                    name,
                    label,
                    type.quantities().stream()
                            .map(quantity -> number(
                                    name + "." + quantity.name(),
                                    wording.say("quantity." + quantity.name()),
                                    value.path(quantity.name()),
                                    quantity.siUnit(),
                                    quantity.usUnit()))
                            .toList(),
                    value.isMissingNode());
        }
        String hint = shape == Shape.Plain.DATE ? wording.say("form.date") : "";
        return new Control.Box(name, label, value.asText(), fields.need(name), false, hint, hint, names(shape));
    }

    private Control either(String name, String label, Shape.Either either, JsonNode value) {
        List<Control> ways = new ArrayList<>();
        for (Shape form : TypedRecord.ways(either)) {
            if (form instanceof Shape.Series series) {
                ways.add(
                        series.element() instanceof Shape.Group
                                ? rows(
                                        name,
                                        label,
                                        series,
                                        value.isObject()
                                                ? JsonNodeFactory.instance
                                                        .arrayNode()
                                                        .add(value)
                                                : value,
                                        1,
                                        "form.add-tin")
                                : rows(name, wording.say("form.each"), series, value, BLANK_ROWS, "form.add-row"));
            } else if (form instanceof Shape.Group group) {
                ways.add(new Control.Group(name + ".", "", members(name + ".", group, value), false));
            } else {
                ways.add(control(
                        name,
                        singleLabel(label, either),
                        form,
                        value.isValueNode() ? value : MissingNode.getInstance()));
            }
        }
        return ways.size() == 1 ? ways.get(0) : new Control.Either(name, label, ways);
    }

    /** The label of the one box that stands for a whole group or list: its id, or its mean. */
    private String singleLabel(String label, Shape.Either either) {
        return Texts.find(
                        wording.language(),
                        "form.way." + either.forms().components().get(0).name())
                .orElse(label);
    }

    private Control rows(String name, String label, Shape.Series series, JsonNode value, int blank, String more) {
        List<Control> rows = new ArrayList<>();
        for (int i = 0; i < (value.isArray() && !value.isEmpty() ? value.size() : blank); i++) {
            String row = name + "[" + i + "]";
            rows.add(
                    series.element() instanceof Shape.Group group
                            ? new Control.Group(row, "", members(row + ".", group, value.path(i)), false)
                            : control(row, label, series.element(), value.path(i)));
        }
        return new Control.Rows(name, label, rows, wording.say(more));
    }

    private Control number(String name, String label, JsonNode value, Unit si, Unit us) {
        String text = value.isNumber()
                ? wording.numbers(new Amount(value.decimalValue(), inUsUnits ? us : si)
                        .forPeople()
                        .value()
                        .toPlainString())
                : value.asText();
        return new Control.Box(
                name, label, text, fields.need(name), true, wording.unit(si.forPeople()), wording.unit(us), "");
    }

    /** "None" is an answer, unlike no tick at all. */
    private Control ticks(String name, String label, Shape.Choice choice, JsonNode value) {
        List<Control.Option> options = new ArrayList<>(
                options(choice, value.valueStream().map(JsonNode::asText).collect(Collectors.toSet())));
        options.add(
                0,
                new Control.Option(TypedRecord.NONE, wording.say("report.none"), value.isArray() && value.isEmpty()));
        return new Control.Pick(name, label, options, fields.need(name), true);
    }

    private List<Control.Option> options(Shape.Choice choice, Set<String> chosen) {
        return choice.options().stream()
                .map(option -> new Control.Option(
                        option.code(), Readings.choice(option, wording), chosen.contains(option.code())))
                .toList();
    }

    private static String names(Shape shape) {
        Class<? extends Submission> named = shape instanceof Shape.Words words ? words.names() : null;
        return RecordType.ALL.stream()
                .filter(type -> named != null && named.isAssignableFrom(type.recordClass()))
                .map(RecordType::code)
                .collect(Collectors.joining(" "));
    }
}
