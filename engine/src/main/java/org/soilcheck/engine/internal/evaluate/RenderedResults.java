package org.soilcheck.engine.internal.evaluate;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.internal.index.IndexEntry;
import org.soilcheck.engine.result.Result;

/**
 * One pass over a run's results. A lot is judged together with its tests, as soon as any of them is wanted, and the others wait
 * for their turn already rendered. What there is no room for is judged again. Safe for several threads.
 */
public final class RenderedResults<T> {
    /** What it takes to keep one, beside itself. */
    private static final int KEEPING_BYTES = 100;

    private final ResultCache results;
    private final Function<Result, T> render;
    private final ToLongFunction<T> bytes;
    private final BitSet wanted = new BitSet();
    private final AtomicLong room;
    private final Map<IndexEntry, LotAndTests> lots = new ConcurrentHashMap<>();

    /** Each of the entries must be taken once, and is rendered once. No more than about {@code room} bytes will wait. */
    public RenderedResults(
            ResultCache results,
            List<IndexEntry> entries,
            Function<Result, T> render,
            ToLongFunction<T> bytes,
            long room) {

        this.results = results;
        this.render = render;
        this.bytes = bytes;
        this.room = new AtomicLong(room);
        entries.forEach(entry -> wanted.set(entry.position()));
    }

    public T take(IndexEntry entry) {
        // A lot that names a lot is unreadable, and holds the other as one of its tests.
        IndexEntry lot = requireNonNullElse(entry.lot(), entry);
        Waiting<T> ready = lot.type() != RecordType.LOT || entry.repeatOf() != null || !lot.isReadable()
                ? null
                : lots.computeIfAbsent(lot, any -> new LotAndTests()).take(lot, entry);
        return ready != null ? ready.rendered() : render.apply(results.reported(entry));
    }

    private record Waiting<T>(T rendered, long bytes) {}

    private final class LotAndTests {
        private @Nullable Map<IndexEntry, Waiting<T>> waiting;

        /** Null if there was no room for it. */
        synchronized @Nullable Waiting<T> take(IndexEntry lot, IndexEntry entry) {
            if (waiting == null) {
                Map<IndexEntry, Waiting<T>> rendered = new HashMap<>();
                waiting = rendered;
                if (room.get() > 0) {
                    BiConsumer<IndexEntry, Result> keep = (each, result) -> {
                        if (wanted.get(each.position()) && (each == entry || room.get() > 0)) {
                            T one = render.apply(result);
                            long size = KEEPING_BYTES + bytes.applyAsLong(one);
                            room.addAndGet(-size);
                            rendered.put(each, new Waiting<>(one, size));
                        }
                    };
                    keep.accept(lot, results.reported(lot, keep));
                }
            }
            Waiting<T> ready = waiting.isEmpty() ? null : waiting.remove(entry);
            waiting = waiting.isEmpty() ? Map.of() : waiting;
            if (ready != null) {
                room.addAndGet(ready.bytes());
            }
            return ready;
        }
    }
}
