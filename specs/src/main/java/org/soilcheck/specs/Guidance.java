package org.soilcheck.specs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;

/** Figures that help to choose a method, and that no submission is held to. They are written like an edition. */
public final class Guidance {
    private static final Edition D5030 = EditionReader.read(Editions.D5030, tree(Editions.D5030));

    private Guidance() {}

    /** The particle size, in mm, above which water replacement is the usual method. */
    public static BigDecimal usualPitParticle() {
        return requireNonNull(
                D5030.provision("plan.usual-size").orElseThrow().rows().get(0).value());
    }

    static JsonNode tree(String id) {
        try (InputStream in = Guidance.class.getResourceAsStream("/guidance/" + id + ".json");
                JsonParser parser = new JsonFactory().createParser(requireNonNull(in, id))) {
            parser.nextToken();
            return JsonTrees.read(parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
