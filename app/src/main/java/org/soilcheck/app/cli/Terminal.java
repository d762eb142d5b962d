package org.soilcheck.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The streams that a command talks through. All text is UTF-8, whatever the locale. */
public record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {

    /** Whether a person is watching. From Java 22 there is a console even when output is piped, and it must be asked. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    public boolean colours() {
        return interactive && System.getenv("NO_COLOR") == null && !"dumb".equals(System.getenv("TERM"));
    }

    public void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }
}
