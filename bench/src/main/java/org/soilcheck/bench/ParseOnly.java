package org.soilcheck.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;

/** The least that any checker of JSON Lines must do: read every token. */
final class ParseOnly {
    private ParseOnly() {}

    public static void main(String[] args) throws IOException {
        long characters = 0;
        try (JsonParser parser = new JsonFactory().createParser(new File(args[0]))) {
            while (parser.nextToken() != null) {
                characters += parser.getTextLength();
            }
        }
        System.out.println(characters);
    }
}
