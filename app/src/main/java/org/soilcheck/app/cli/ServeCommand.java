package org.soilcheck.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.web.Hosting;
import org.soilcheck.app.web.Server;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.register.Register;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import org.soilcheck.specs.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code soilcheck serve}. */
@Command(sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N")
    private int port = 8080;

    @Option(names = "--host", paramLabel = "ADDRESS")
    private String host = "127.0.0.1";

    @Option(names = "--register", paramLabel = "DB", descriptionKey = "db")
    private @Nullable String address;

    @Option(names = "--example")
    private boolean example;

    @Option(names = "--keystore", paramLabel = "FILE")
    private @Nullable Path keystore;

    @Option(names = "--open")
    private boolean open;

    @Mixin
    private LanguageOption language = new LanguageOption();

    @Mixin
    private ProjectRulesOption rules = new ProjectRulesOption();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, RuleFileException, InterruptedException {
        Wording wording = language.wording();
        if (port < 0 || port > LAST_PORT) {
            throw BadCall.outOfRange("--port", 0, LAST_PORT);
        }
        Soilcheck.warmUp();
        Server server = start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::close, "soilcheck-stop"));
        if (!server.isLocal() && (address == null || keystore == null)) {
            terminal.err()
                    .println(wording.say(Phrase.of(address == null ? "serve.no-login" : "serve.no-tls")
                            .with("host", host)));
        }
        URI page = server.address()
                .resolve(
                        wording.language() == Language.EN
                                ? "/"
                                : "/?lang=" + wording.language().code());
        terminal.print(wording.say(Phrase.of("serve.address").with("address", page.toString())) + "\n");
        if (open) {
            browse(page, wording);
        }
        server.awaitStop();
        return ExitStatus.OK;
    }

    private Server start() throws RuleFileException {
        try {
            Soilcheck checker = rules.checker();
            InetAddress place = InetAddress.getByName(host);
            return new Server(checker, new Hosting(place, port, keys(), register(checker, place)), terminal.err());
        } catch (UnknownHostException e) {
            throw new BadCall(Phrase.of("serve.unknown-host").with("host", host));
        } catch (BindException e) {
            throw new BadCall(Phrase.of("serve.cannot-listen")
                    .with("host", host)
                    .with("port", String.valueOf(port))
                    .with("cause", String.valueOf(e.getMessage())));
        }
    }

    private @Nullable Register register(Soilcheck checker, InetAddress place) {
        if (address == null) {
            if (example) {
                throw new BadCall(Phrase.of("call.example"));
            }
            return null;
        }
        Register register = Register.exists(address) ? Register.open(address, checker) : null;
        if (!place.isLoopbackAddress()
                && (register == null || register.users().all().isEmpty())) {
            throw new BadCall(Phrase.of("serve.no-users").with("host", host));
        }
        if (register == null) {
            register = Register.create(address, checker);
            if (example) {
                ExampleRegister.fill(register, language.wording());
            }
        }
        return register;
    }

    private Hosting.@Nullable Keystore keys() {
        try {
            return keystore == null
                    ? null
                    : Hosting.Keystore.read(
                            keystore, requireNonNullElse(System.getenv("SOILCHECK_KEYSTORE_PASSWORD"), ""));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw BadCall.ofFile("keystore", String.valueOf(keystore));
        }
    }

    private void browse(URI page, Wording wording) {
        try {
            Desktop.getDesktop().browse(page);
        } catch (IOException | UnsupportedOperationException | LinkageError | AWTError noDesktop) {
            terminal.err().println(wording.say("serve.no-browser"));
        }
    }
}
