package org.soilcheck.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilcheck.app.report.document.Block;
import org.soilcheck.app.report.text.DocumentText;
import org.soilcheck.app.report.text.TextReport;
import org.soilcheck.intake.Readers;
import org.soilcheck.register.Register;
import org.soilcheck.register.Views;
import org.soilcheck.register.model.Event;
import org.soilcheck.register.model.History;
import org.soilcheck.register.model.Listed;
import org.soilcheck.register.model.Proof;
import org.soilcheck.register.model.Signer;
import org.soilcheck.register.model.Signing;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.rules.project.RuleFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilcheck register}. Each method is a subcommand. */
@Command
final class RegisterCommand {
    private final Terminal terminal;

    private RegisterCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine of(Terminal terminal) {
        return new CommandLine(new RegisterCommand(terminal))
                .addSubcommand("user", new UserCommand(terminal))
                .addSubcommand("token", new TokenCommand(terminal));
    }

    @Command
    int init(@Mixin RegisterOption db, @Option(names = "--from", paramLabel = "FILE") @Nullable String from)
            throws IOException, RuleFileException {
        if (from == null) {
            Register.create(db.address(), db.checker());
        } else {
            Register backup = Register.open(from, db.checker());
            if (say(backup.verify(), db.wording()) != ExitStatus.OK) {
                return ExitStatus.FAILED;
            }
            backup.copyTo(db.address());
        }
        return ExitStatus.OK;
    }

    @Command(sortOptions = false)
    int add(
            @Mixin RegisterOption db,
            @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", descriptionKey = "paths")
                    List<String> paths,
            @Option(names = "--by", paramLabel = "NAME") @Nullable String by,
            @Option(names = "--preview") boolean preview,
            @Mixin ReadingFlags reading)
            throws IOException, RuleFileException {
        Register register = db.open();
        InputFiles files = InputFiles.find(paths, terminal.in(), new Readers(reading.options()))
                .without(db.files());
        files.saySkipped(terminal, db.wording());
        String who = requireNonNullElse(by, System.getProperty("user.name"));
        terminal.print(DocumentText.of(db.words()
                .receipt(
                        preview ? register.preview(files.inputs(), who) : register.add(files.inputs(), who),
                        !preview)));
        return ExitStatus.OK;
    }

    @Command(sortOptions = false)
    int status(@Mixin RegisterOption db, @Mixin ReportFlags report) throws IOException, RuleFileException {
        OutputFile target = report.target(terminal, db.files());
        Register register = db.open();
        int status = report.write(
                report.narrowed(register.status()),
                target,
                terminal,
                db.wording().language(),
                lot -> db.words().annex(register.views().standing(lot)));
        register.views()
                .today()
                .reopened()
                .records()
                .forEach(lot -> terminal.err()
                        .println(TextReport.printable(
                                lot.id() + ": " + db.wording().say("register.signing.reopened"))));
        return status;
    }

    @Command
    int history(@Mixin RegisterOption db, @Parameters(index = "1", paramLabel = "ID", descriptionKey = "id") String id)
            throws IOException, RuleFileException {
        History history = db.open().views().history(id);
        List<Block> blocks = new ArrayList<>();
        for (History.Step step : history.steps()) {
            blocks.add(Block.Paragraph.of(Block.Style.PLAIN, db.words().headline(step.event())));
            Stream.concat(
                            db.words().details(step, history.id()).stream(),
                            step.files().stream().map(file -> file.name() + " (SHA-256 " + file.sha256() + ")"))
                    .forEach(line -> blocks.add(Block.Paragraph.of(Block.Style.ITEM, line)));
        }
        Listed now = history.record();
        blocks.add(Block.Paragraph.of(
                Block.Style.HEADING,
                history.id() + ": "
                        + Stream.of(
                                        now == null
                                                ? Phrase.of("register.not-in-force")
                                                : now.verdict() == null
                                                        ? Phrase.of("register.in-force")
                                                        : now.verdict().label(),
                                        now == null || now.signing() == null
                                                ? null
                                                : Phrase.of("register.signing."
                                                        + now.signing().code()))
                                .filter(Objects::nonNull)
                                .map(db.wording()::say)
                                .collect(Collectors.joining("; "))));
        terminal.print(DocumentText.of(blocks));
        return ExitStatus.OK;
    }

    @Command
    int approve(@Mixin DecisionFlags decision, @Option(names = "--change", paramLabel = "N") @Nullable Long version)
            throws IOException, RuleFileException {
        return say(
                decision.db, List.of(decision.db.open().approve(decision.id, version, decision.by, decision.reason)));
    }

    @Command
    int decline(@Mixin DecisionFlags decision) throws IOException, RuleFileException {
        return say(decision.db, List.of(decision.db.open().decline(decision.id, decision.by, decision.reason)));
    }

    @Command
    int withdraw(@Mixin DecisionFlags decision) throws IOException, RuleFileException {
        return say(decision.db, decision.db.open().withdraw(decision.id, decision.by, decision.reason));
    }

    @Command
    int waive(
            @Mixin DecisionFlags decision,
            @Parameters(index = "2", paramLabel = "RULE", descriptionKey = "rule") String rule)
            throws IOException, RuleFileException {
        return say(decision.db, List.of(decision.db.open().waive(decision.id, rule, decision.by, decision.reason)));
    }

    @Command
    int sign(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "LOT", descriptionKey = "id") String lot,
            @Option(names = "--by", required = true, paramLabel = "NAME") String by,
            @Option(names = "--as", required = true, paramLabel = "supervisor|contractor") Signer as)
            throws IOException, RuleFileException {
        return say(db, List.of(db.open().sign(lot, by, as, null, db.words()::signedRecord)));
    }

    @Command
    int file(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "LOT|SHA256", descriptionKey = "kept") String name,
            @Option(
                            names = {"--output", "-o"},
                            required = true,
                            paramLabel = "FILE")
                    Path output)
            throws IOException, RuleFileException {
        Views views = db.open().views();
        byte[] content = views.file(name)
                .or(() -> views.history(name).steps().stream()
                        .map(History.Step::event)
                        .filter(event -> event.kind() == Event.Kind.SIGNATURE)
                        .reduce((earlier, later) -> later)
                        .flatMap(signature ->
                                views.file(signature.detail().files().get(0).sha256())))
                .orElseThrow(() -> BadCall.ofFile("not-signed", name));
        if (views.file(name).isEmpty()) {
            Optional.ofNullable(views.history(name).record())
                    .map(Listed::signing)
                    .filter(signing -> signing == Signing.REOPENED || signing == Signing.CHANGED)
                    .ifPresent(signing -> terminal.err()
                            .println(TextReport.printable(
                                    name + ": " + db.wording().say("register.signing." + signing.code()))));
        }
        return new OutputFile(output, db.files()).write(out -> {
            out.write(content);
            return ExitStatus.OK;
        });
    }

    @Command
    int verify(@Mixin RegisterOption db, @Option(names = "--head", paramLabel = "HASH") @Nullable String head)
            throws IOException, RuleFileException {
        Register register = db.open();
        Proof proof = register.verify();
        return say(
                head == null || register.hasEvent(head)
                        ? proof
                        : new Proof(
                                proof.events(),
                                proof.head(),
                                Stream.concat(proof.faults().stream(), Stream.of(Phrase.of("register.no-such-head")))
                                        .toList()),
                db.wording());
    }

    @Command
    int export(
            @Mixin RegisterOption db,
            @Option(
                            names = {"--output", "-o"},
                            paramLabel = "FILE")
                    @Nullable
                    Path output)
            throws IOException, RuleFileException {
        Register register = db.open();
        OutputFile.Content<Integer> lines = out -> {
            OutputStream buffered = new BufferedOutputStream(out);
            register.export(buffered);
            buffered.flush();
            return ExitStatus.OK;
        };
        return output == null ? lines.writeTo(terminal.out()) : new OutputFile(output, db.files()).write(lines);
    }

    @Command
    int backup(
            @Mixin RegisterOption db,
            @Parameters(index = "1", paramLabel = "FILE", descriptionKey = "copy") String file)
            throws RuleFileException {
        db.open().copyTo(file);
        return ExitStatus.OK;
    }

    private int say(RegisterOption db, List<Event> events) throws IOException {
        for (Event event : events) {
            terminal.print(DocumentText.of(Stream.concat(
                            Stream.of(Block.Paragraph.of(
                                    Block.Style.PLAIN, db.words().headline(event))),
                            event.detail().moved().stream()
                                    .<Block>map(move -> Block.Paragraph.of(
                                            Block.Style.ITEM, db.words().move(move))))
                    .toList()));
        }
        return ExitStatus.OK;
    }

    private int say(Proof proof, Wording wording) throws IOException {
        for (Phrase line : proof.faults().isEmpty()
                ? List.of(Phrase.of("register.whole")
                        .with("events", String.valueOf(proof.events()))
                        .with("head", proof.head()))
                : proof.faults()) {
            terminal.print(TextReport.printable(wording.say(line)) + "\n");
        }
        return proof.faults().isEmpty() ? ExitStatus.OK : ExitStatus.FAILED;
    }
}
