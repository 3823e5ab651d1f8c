package org.beamplan.app.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs jobs on several threads and hands their results back in order. Only a few are under way, so memory is flat. */
final class InOrder<T> implements AutoCloseable {
    private static final int JOBS_PER_THREAD = 3;
    private static final int MOST_JOBS = 96;

    private final int threads;
    private final ExecutorService pool;
    private final Consumer<T> sink;
    private final Deque<Future<T>> underWay = new ArrayDeque<>();

    /** The sink runs on the calling thread. */
    InOrder(int threads, Consumer<T> sink) {
        this.threads = threads;
        this.sink = sink;
        pool = Executors.newFixedThreadPool(threads);
    }

    void submit(Supplier<T> job) {
        if (threads == 1) {
            sink.accept(job.get());
            return;
        }
        underWay.add(pool.submit(job::get));
        if (underWay.size() >= Math.min(MOST_JOBS, JOBS_PER_THREAD * threads)) {
            handBackOldest();
        }
    }

    void finish() {
        while (!underWay.isEmpty()) {
            handBackOldest();
        }
    }

    /** A job fails here just as it would on one thread. */
    private void handBackOldest() {
        try {
            sink.accept(underWay.remove().get());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
