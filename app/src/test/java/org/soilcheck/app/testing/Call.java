package org.soilcheck.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.soilcheck.app.cli.SoilcheckCommand;
import org.soilcheck.app.cli.Terminal;

/** One call of the command line, with what it printed. */
public record Call(int status, String out, String err) {
    public static Call of(String... args) {
        return typing("", args);
    }

    public static Call typing(String typed, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = SoilcheckCommand.run(
                new Terminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), out, new PrintWriter(err, true), false),
                args);
        return new Call(status, out.toString(UTF_8), err.toString());
    }
}
