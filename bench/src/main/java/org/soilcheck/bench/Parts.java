package org.soilcheck.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.soilcheck.app.report.table.ResultColumns;
import org.soilcheck.engine.Soilcheck;
import org.soilcheck.engine.input.Input;
import org.soilcheck.engine.input.Intake;
import org.soilcheck.engine.input.JsonReader;
import org.soilcheck.engine.input.RawRecord;
import org.soilcheck.engine.internal.bind.Binder;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;
import org.soilcheck.rules.finding.Phrase;
import org.soilcheck.rules.finding.Source;
import org.soilcheck.rules.finding.Wording;
import org.soilcheck.specs.text.Language;

/** The hot parts of a run, in microseconds for each record, under the launcher's compiler and on one core. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Parts.RECORDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgs = {"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:ActiveProcessorCount=1"})
public class Parts {
    static final int RECORDS = 10_000;

    private final byte[] text;
    private final List<RawRecord> parsed;
    private final Run run;
    private final List<Result> results;

    public Parts() {
        try {
            Path file = Season.jsonLines(Files.createDirectories(Path.of("target/bench")), RECORDS);
            text = Files.readAllBytes(file);
            parsed = records(text);
            run = Soilcheck.create().read(List.of(Input.json(file)));
            results = run.report().results();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Benchmark
    public List<RawRecord> parse() throws IOException {
        return records(text);
    }

    @Benchmark
    public void bindAndValidate(Blackhole used) {
        parsed.forEach(record -> used.consume(Binder.bind(record)));
    }

    /** The run has met these facts before, as a long one has. */
    @Benchmark
    public Summary calculateAndJudge(Blackhole used) {
        return run.forEach(used::consume);
    }

    @Benchmark
    public void word(Blackhole used) {
        Wording wording = new Wording(Language.EN);
        results.forEach(result -> used.consume(ResultColumns.row(result, wording)));
    }

    private static List<RawRecord> records(byte[] text) throws IOException {
        List<RawRecord> records = new ArrayList<>();
        new JsonReader().read("season", new ByteArrayInputStream(text), new Intake() {
            @Override
            public void record(RawRecord record) {
                records.add(record);
            }

            @Override
            public void unreadable(Source source, String rule, Phrase cause) {
                throw new IllegalStateException(source + " is unreadable");
            }

            @Override
            public void notice(Source source, Phrase message) {
                unreadable(source, "", message);
            }
        });
        return records;
    }
}
