package org.graphostat.internal.app.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works through a list on all cores, and hands the results back in the list's order. */
final class Batch<T, R> implements AutoCloseable {
    /** The heap that one sheet at a time can count on; a small heap gets fewer workers. */
    private static final long HEAP_EACH = 100 << 20;

    /** How many results may wait for a slow one ahead of them. */
    private static final int AHEAD = 64;

    private final Iterator<T> items;
    private final Function<T, R> work;
    private final Deque<CompletableFuture<R>> begun = new ArrayDeque<>();
    private final @Nullable ExecutorService workers;

    Batch(List<T> items, Function<T, R> work) {
        this.items = items.iterator();
        this.work = work;
        Runtime machine = Runtime.getRuntime();
        int count =
                (int) Math.min(Math.min(items.size(), machine.availableProcessors()), machine.maxMemory() / HEAP_EACH);
        workers = count > 1 ? Executors.newFixedThreadPool(count) : null;
    }

    R next() {
        if (workers == null) {
            return work.apply(items.next());
        }
        while (begun.size() < AHEAD && items.hasNext()) {
            T item = items.next();
            begun.add(CompletableFuture.supplyAsync(() -> work.apply(item), workers));
        }
        return begun.removeFirst().join();
    }

    @Override
    public void close() {
        if (workers != null) {
            workers.shutdown();
        }
    }
}
