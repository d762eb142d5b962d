package org.soilcheck.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.internal.text.JsonFields;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.specs.JsonTrees;

/** Takes the records out of a piece of JSON one by one, so that a broken record costs only itself. */
final class JsonText {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .maxTokenCount(InputLimits.RECORD_TOKENS)
                    .maxNumberLength(InputLimits.NUMBER_CHARACTERS)
                    .build())
            .build();
    private static final Pattern RECORD_START = Pattern.compile("\\{\\s{0,200}\"(type|id)\"");
    private static final Pattern PARSER_ASIDES =
            Pattern.compile("(?s)\\s*(\\((for|start marker|not recognized|code)|: enable|\\n).*");

    private final String name;

    private final char[] characters;
    private final Intake intake;
    private int position;
    private int line;

    /** Made for the first broken record, and searched for the next one. */
    private @Nullable String text;

    JsonText(String name, char[] characters, int firstLine, Intake intake) {
        this.name = name;
        this.characters = characters;
        this.line = firstLine;
        this.intake = intake;
    }

    void readRecords() throws IOException {
        boolean inList = false;
        boolean broken = false;
        while (position < characters.length) {
            char next = characters[position];
            if (next == (inList ? ']' : '[')) {
                inList = !inList;
            } else if (next != ',' && next != '\uFEFF' && next != '\u001A' && !Character.isWhitespace(next)) {
                broken = !readRecord();
                continue;
            }
            moveTo(position + 1);
        }
        if (inList && !broken) {
            intake.unreadable(Source.of(name, line), Fault.SYNTAX, Fault.cause("unclosed-list"));
        }
    }

    private boolean readRecord() throws IOException {
        int start = position;
        Source source = Source.of(name, line);
        try (JsonParser parser = parserAt(start)) {
            try {
                if (!Character.isDigit(characters[start]) && parser.nextToken() == JsonToken.START_OBJECT) {
                    JsonNode json = JsonTrees.read(parser);
                    JsonLocation end = parser.currentLocation();
                    position = start + (int) end.getCharOffset();
                    line += end.getLineNr() - 1;
                    if (json.has(AsRead.KEY)) {
                        AsRead.handOver((ObjectNode) json, source, intake);
                    } else {
                        intake.record(new RawRecord(
                                json, source, line == source.line() ? null : locator(start, source), List.of()));
                    }
                    return true;
                }
                intake.unreadable(source, Fault.SYNTAX, Fault.cause("not-a-record"));
            } catch (JsonProcessingException | NumberFormatException e) {
                Source place = Source.of(name, line + parser.currentLocation().getLineNr() - 1);
                boolean pastLimit = e instanceof StreamConstraintsException || e instanceof NumberFormatException;
                intake.unreadable(place, pastLimit ? Fault.LIMIT : Fault.SYNTAX, cause(e, parser));
            }
        }
        moveTo(nextRecord(start));
        return false;
    }

    private static Phrase cause(Exception e, JsonParser parser) {
        if (e instanceof JsonTrees.RepeatedKey repeated) {
            return Fault.cause("repeated-key").with("key", repeated.getOriginalMessage());
        }
        if (e instanceof JsonParseException malformed) {
            String detail = PARSER_ASIDES
                    .matcher(malformed.getOriginalMessage().replaceAll(" \\(code [^)]*\\)", ""))
                    .replaceFirst("");
            return Fault.cause("json")
                    .with("detail", detail)
                    .with("column", parser.currentLocation().getColumnNr());
        }
        return Fault.cause("json-limit")
                .with("depth", InputLimits.NESTING)
                .with("tokens", InputLimits.RECORD_TOKENS)
                .with("digits", InputLimits.NUMBER_CHARACTERS);
    }

    /** Where the record after a broken one starts: at the same indentation, or else at the next type or id. */
    private int nextRecord(int start) {
        text = text != null ? text : new String(characters);
        int lineStart = start;
        while (lineStart > 0 && (characters[lineStart - 1] == ' ' || characters[lineStart - 1] == '\t')) {
            lineStart--;
        }
        if (characters[start] == '{' && lineStart > 0 && characters[lineStart - 1] == '\n') {
            int sibling = text.indexOf(text.substring(lineStart - 1, start + 1), start);
            return sibling < 0 ? characters.length : sibling;
        }
        Matcher next = RECORD_START.matcher(text);
        return next.find(start + 1) ? next.start() : characters.length;
    }

    private void moveTo(int end) {
        for (int at = position; at < end; at++) {
            line += characters[at] == '\n' ? 1 : 0;
        }
        position = Math.max(position, end);
    }

    private JsonParser parserAt(int start) throws IOException {
        return JSON.createParser(characters, start, characters.length - start);
    }

    private RawRecord.Locator locator(int start, Source record) {
        return new RawRecord.Locator() {
            @Override
            public Source locate(String field) {
                return JsonText.this.locate(start, record, field);
            }

            @Override
            public Phrase call(String field) {
                return JsonFields.labelAndKey(field);
            }
        };
    }

    private Source locate(int start, Source record, String field) {
        int best = 0;
        int bestLine = 1;
        try (JsonParser parser = parserAt(start)) {
            while (parser.nextToken() != null && !parser.getParsingContext().inRoot()) {
                String path = path(parser.getParsingContext());
                if (path.length() > best
                        && (field.equals(path) || field.startsWith(path + ".") || field.startsWith(path + "["))) {
                    best = path.length();
                    bestLine = parser.currentTokenLocation().getLineNr();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Source.of(name, record.line() + bestLine - 1);
    }

    private static String path(JsonStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        if (context.inArray()) {
            return context.hasCurrentIndex() ? parent + "[" + context.getCurrentIndex() + "]" : parent;
        }
        return !context.hasCurrentName()
                ? parent
                : parent.isEmpty() ? context.getCurrentName() : parent + "." + context.getCurrentName();
    }
}
