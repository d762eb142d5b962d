package org.soilcheck.app.report.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
    private record Rendered(byte[] bytes, @Nullable Result result) {}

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
        return run.forEach(
                result -> new Rendered(render.apply(result).getBytes(UTF_8), also == null ? null : result),
                rendered -> {
                    try {
                        out.write(between, 0, written.getAndIncrement() == 0 ? 0 : between.length);
                        out.write(rendered.bytes());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    if (also != null) {
                        also.accept(requireNonNull(rendered.result()));
                    }
                });
    }
}
