package org.soilcheck.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.soilcheck.app.cli.SoilcheckCommand;
import org.soilcheck.app.cli.Terminal;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which would hide a full disk or a closed pipe.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        System.exit(SoilcheckCommand.run(new Terminal(System.in, out, err, Terminal.isInteractive()), args));
    }
}
