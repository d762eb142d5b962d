package org.soilcheck.register.internal.db;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.RegisterException;
import org.soilcheck.specs.JsonTrees;

/** The JSON that the register stores. */
public final class Json {
    private static final JsonFactory LINES = new JsonFactory();
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    /** With every number's digits as they were written. */
    public static ObjectNode line(String body) {
        try (JsonParser parser = LINES.createParser(body)) {
            parser.nextToken();
            return (ObjectNode) JsonTrees.read(parser);
        } catch (IOException | ClassCastException e) {
            throw damaged(e);
        }
    }

    public static String text(Event.Detail detail) {
        return Sql.storable(MAPPER.valueToTree(detail).toString());
    }

    public static Event.Detail detail(String text) {
        try {
            return MAPPER.readValue(text, Event.Detail.class);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static RegisterException damaged(Exception e) {
        return new RegisterException(
                RegisterException.Kind.UNAVAILABLE,
                "damaged",
                String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
}
