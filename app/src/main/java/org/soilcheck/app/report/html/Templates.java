package org.soilcheck.app.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Fills the templates of {@code src/main/jte}. They are compiled with the program, and escape all that they are given. */
public final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private Templates() {}

    /** Each template takes one record. */
    public static String render(String name, Record model) {
        StringOutput page = new StringOutput();
        ENGINE.render(name + ".jte", model, page);
        return page.toString();
    }

    /** One of the files under {@code assets}. */
    public static String asset(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/assets/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
