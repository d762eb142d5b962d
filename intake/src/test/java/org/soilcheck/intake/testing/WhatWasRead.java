package org.soilcheck.intake.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.general.Unread;
import org.soilcheck.specs.text.Language;

/** Collects what a reader hands over, in the words of {@code sheets/README.md}. */
public final class WhatWasRead implements Intake {
    private static final Pattern USUAL_UNIT = Pattern.compile("^K(?=\\d)|(?<=\\d) ?(g|g/cm3|%|mm|cm3)$");

    public final List<Map<String, String>> records = new ArrayList<>();

    /** The kinds of thing that were said of the file. */
    public final Set<String> said = new TreeSet<>();

    public final List<String> messages = new ArrayList<>();

    /** How many met each fate. */
    public final Map<String, Integer> cells = new TreeMap<>();

    @Override
    public void record(RawRecord raw) {
        Map<String, String> fields = new TreeMap<>();
        flatten("", raw.json(), fields);
        fields.compute("id", (any, id) -> id.equals(raw.source().toString()) ? null : id);
        fields.replaceAll((field, value) -> value.startsWith(raw.source().file()) ? "its cell" : value);
        raw.faults().forEach(fault -> fields.put(fault.field().replaceAll("\\[\\d+]", ""), "refused"));
        for (Unread left : raw.unread()) {
            messages.add(new Wording(Language.EN).say(left.message()));
            switch (left.kind()) {
                case FIGURE -> fields.put("held", "");
                case LACKING -> fields.put("lacks", left.field());
                case SET_ASIDE -> fields.put("aside", "");
                case WINDOW -> add(fields, "window", left.text());
                default -> fields.put("words " + left.text(), "");
            }
        }
        records.add(fields);
    }

    @Override
    public void unreadable(Source source, String rule, Phrase cause) {
        say("unreadable", cause);
    }

    @Override
    public void unread(Source source, Phrase message) {
        say("unread", message);
    }

    @Override
    public void answered(Source source, Phrase message) {
        say("answered", message);
    }

    @Override
    public void notice(Source source, Phrase message) {
        say("notice", message);
    }

    private void say(String kind, Phrase message) {
        said.add(kind);
        messages.add(new Wording(Language.EN).say(message));
    }

    private static void flatten(String path, JsonNode value, Map<String, String> fields) {
        if (value.isObject()) {
            value.forEachEntry((name, inner) -> flatten(path.isEmpty() ? name : path + "." + name, inner, fields));
        } else if (value.isArray()) {
            if (value.path(0).isObject() && path.matches("points|trials|readings")) {
                fields.put(path, String.valueOf(value.size()));
            }
            value.forEach(item -> flatten(path, item, fields));
        } else {
            add(
                    fields,
                    path,
                    path.equals("id")
                            ? value.asText()
                            : USUAL_UNIT.matcher(value.asText()).replaceAll(""));
        }
    }

    private static void add(Map<String, String> fields, String field, String value) {
        fields.merge(field, value, (first, next) -> first + "/" + next);
    }
}
