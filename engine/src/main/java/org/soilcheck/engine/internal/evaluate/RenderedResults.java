package org.soilcheck.engine.internal.evaluate;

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
import org.soilcheck.engine.internal.index.RecordIndex;
import org.soilcheck.engine.result.Result;

/**
 * One pass over a run's results. A lot is judged together with its tests, as soon as any of them is wanted, and the others wait
 * for their turn already rendered. What there is no room for is judged again. Safe for several threads.
 */
public final class RenderedResults<T> {
    private final RecordIndex index;
    private final ResultCache results;
    private final Function<Result, T> render;
    private final ToLongFunction<T> bytes;
    private final BitSet wanted = new BitSet();
    private final AtomicLong room;
    private final Map<IndexEntry, LotAndTests> lots = new ConcurrentHashMap<>();

    /** Each of the entries must be taken once, and is rendered once. No more than about {@code room} bytes will wait. */
    public RenderedResults(
            RecordIndex index,
            ResultCache results,
            List<IndexEntry> entries,
            Function<Result, T> render,
            ToLongFunction<T> bytes,
            long room) {
        this.index = index;
        this.results = results;
        this.render = render;
        this.bytes = bytes;
        this.room = new AtomicLong(room);
        entries.forEach(entry -> wanted.set(entry.position()));
    }

    public T take(IndexEntry entry) {
        IndexEntry lot = entry.type() == RecordType.LOT ? entry : index.lotOf(entry);
        T ready = lot == null || entry.repeatOf() != null || !lot.isReadable()
                ? null
                : lots.computeIfAbsent(lot, any -> new LotAndTests()).take(lot, entry);
        return ready != null ? ready : render.apply(results.reported(entry));
    }

    private final class LotAndTests {
        private @Nullable Map<IndexEntry, T> waiting;

        /** Null if there was no room for it. */
        synchronized @Nullable T take(IndexEntry lot, IndexEntry entry) {
            if (waiting == null) {
                Map<IndexEntry, T> rendered = new HashMap<>();
                waiting = rendered;
                if (room.get() > 0) {
                    BiConsumer<IndexEntry, Result> keep = (each, result) -> {
                        if (wanted.get(each.position()) && (each == entry || room.get() > 0)) {
                            T one = render.apply(result);
                            room.addAndGet(-bytes.applyAsLong(one));
                            rendered.put(each, one);
                        }
                    };
                    keep.accept(lot, results.reported(lot, keep));
                }
            }
            T ready = waiting.remove(entry);
            if (ready != null) {
                room.addAndGet(bytes.applyAsLong(ready));
            }
            return ready;
        }
    }
}
