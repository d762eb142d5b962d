package org.soilcheck.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.soilcheck.app.cli.ExitStatus;
import org.soilcheck.app.cli.SoilcheckCommand;
import org.soilcheck.app.cli.Terminal;
import org.soilcheck.app.cli.WindowsArguments;
import org.soilcheck.engine.Soilcheck;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        String[] args = WindowsArguments.or(given);
        // Left to choose, the validator starts Log4j, which is slow.
        System.setProperty("org.jboss.logging.provider", "slf4j");
        if (args.length > 1 && args[0].equals("check")) {
            Soilcheck.warmUp();
        }
        // Not System.out, which would hide a full disk or a closed pipe.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintWriter err =
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
        int status = ExitStatus.INTERNAL_FAULT;
        try {
            status = SoilcheckCommand.run(new Terminal(System.in, out, err, Terminal.isInteractive()), args);
        } catch (OutOfMemoryError e) {
            err.println(SoilcheckCommand.outOfMemory(args));
            status = ExitStatus.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            // Left to the JVM this would be status 1, which means a verdict.
            err.println("soilcheck: internal fault: " + e);
        }
        System.exit(status);
    }
}
