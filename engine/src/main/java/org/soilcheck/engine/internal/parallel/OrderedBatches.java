package org.soilcheck.engine.internal.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works through items in batches on every core, and hands the outcomes on in the order of the items. */
public final class OrderedBatches<I, O> {
    public static final int BATCH = 128;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Function<I, O> work;
    private final Consumer<O> sink;
    private final Deque<CompletableFuture<List<O>>> pending = new ArrayDeque<>();
    private List<I> batch = new ArrayList<>();

    /** Made on first use, so that a small run starts no thread. */
    private static final class Workers {
        static final ExecutorService POOL = Executors.newFixedThreadPool(CORES, task -> {
            Thread worker = new Thread(task, "soilcheck-worker");
            worker.setDaemon(true);
            return worker;
        });
    }

    /** The sink is called on the thread that adds the items. */
    public OrderedBatches(Function<I, O> work, Consumer<O> sink) {
        this.work = work;
        this.sink = sink;
    }

    /** Has a worker prepare something that would otherwise be done when it is first needed. */
    public static void meanwhile(Runnable preparation) {
        Workers.POOL.execute(preparation);
    }

    public void add(I item) {
        batch.add(item);
        if (batch.size() == BATCH) {
            List<I> full = take();
            pending.add(CompletableFuture.supplyAsync(() -> workOn(full), Workers.POOL));
            deliverDownTo(2 * CORES);
        }
    }

    /** Returns when every item added so far has reached the sink. */
    public void finish() {
        List<O> last = workOn(take());
        deliverDownTo(0);
        last.forEach(sink);
    }

    private List<I> take() {
        List<I> taken = batch;
        batch = new ArrayList<>();
        return taken;
    }

    private List<O> workOn(List<I> items) {
        List<O> outcomes = new ArrayList<>(items.size());
        items.forEach(item -> outcomes.add(work.apply(item)));
        return outcomes;
    }

    private void deliverDownTo(int waiting) {
        while (pending.size() > waiting) {
            try {
                pending.remove().join().forEach(sink);
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
    }
}
