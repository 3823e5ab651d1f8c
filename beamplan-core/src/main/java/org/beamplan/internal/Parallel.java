package org.beamplan.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Work shared between the calling thread and the common pool. Results, and the failure that is thrown, are those of
 * doing it in order. Calls may nest, and interrupting the caller stops the work on every thread.
 */
public final class Parallel<T, R> {
    private static final ThreadLocal<@Nullable Parallel<?, ?>> CURRENT = new ThreadLocal<>();

    private final List<T> items;
    private final Function<? super T, ? extends R> work;
    private final Thread caller = Thread.currentThread();
    private final @Nullable Parallel<?, ?> outer = CURRENT.get();
    private final AtomicInteger next = new AtomicInteger();
    private final List<CompletableFuture<R>> results;
    private volatile boolean isAbandoned;

    private Parallel(List<T> items, Function<? super T, ? extends R> work) {
        this.items = items;
        this.work = work;
        results = Stream.generate(CompletableFuture<R>::new).limit(items.size()).toList();
    }

    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> work) {
        return new Parallel<T, R>(items, work).run();
    }

    /** Whether this thread, or one that it is working for, has been interrupted. */
    static boolean isInterrupted() {
        for (Parallel<?, ?> call = CURRENT.get(); call != null; call = call.outer) {
            if (call.isAbandoned || call.caller.isInterrupted()) {
                return true;
            }
        }
        return Thread.currentThread().isInterrupted();
    }

    private List<R> run() {
        int helpers = Math.min(
                ForkJoinPool.getCommonPoolParallelism(), Runtime.getRuntime().availableProcessors() - 1);
        for (int i = 0; i < Math.min(helpers, items.size() - 1); i++) {
            ForkJoinPool.commonPool().execute(this::takeItems);
        }
        // The caller never waits for an item that has not started, so a busy pool cannot stall it.
        takeItems();
        try {
            List<R> all = new ArrayList<>();
            for (CompletableFuture<R> result : results) {
                all.add(result.get());
            }
            return all;
        } catch (InterruptedException e) {
            caller.interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            isAbandoned = true;
        }
    }

    private void takeItems() {
        Parallel<?, ?> before = CURRENT.get();
        CURRENT.set(this);
        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            try {
                results.get(i).complete(work.apply(items.get(i)));
            } catch (RuntimeException | Error failure) {
                results.get(i).completeExceptionally(failure);
                next.set(items.size());
            }
        }
        CURRENT.set(before);
    }
}
