package org.soilcheck.app.report.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.result.Result;
import org.soilcheck.engine.result.Summary;
import org.soilcheck.engine.run.Run;

/** Writes a run's results as they come, each rendered on the thread that judged it. */
public final class Streaming {
    private Streaming() {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Rendered(byte[] bytes, Result result) {}

    public static Summary write(Run run, Function<Result, String> render, String separator, OutputStream out) {
        return write(run, render, separator, out, null);
    }

    /** The same, with each result also shown to the caller, in order and one at a time. */
    public static Summary write(
            Run run,
            Function<Result, String> render,
            String separator,
            OutputStream out,
            @Nullable Consumer<Result> also) {
        byte[] between = separator.getBytes(UTF_8);
        AtomicInteger written = new AtomicInteger();
        Consumer<byte[]> writer = bytes -> {
            try {
                out.write(between, 0, written.getAndIncrement() == 0 ? 0 : between.length);
                out.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return also == null
                ? run.forEach(result -> render.apply(result).getBytes(UTF_8), bytes -> bytes.length, writer)
                : run.forEach(result -> new Rendered(render.apply(result).getBytes(UTF_8), result), rendered -> {
                    writer.accept(rendered.bytes());
                    also.accept(rendered.result());
                });
    }
}
