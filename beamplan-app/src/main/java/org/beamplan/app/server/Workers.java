package org.beamplan.app.server;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.beamplan.app.LackOfMemory;
import org.beamplan.files.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/** A few threads with a short queue and a deadline, which bound the work that requests can cause. */
final class Workers implements AutoCloseable {
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    private final ThreadPoolExecutor pool;
    private final Duration deadline;
    private final LongSupplier nanoClock;

    Workers(int threads, int waiting, Duration deadline, LongSupplier nanoClock) {
        this.deadline = deadline;
        this.nanoClock = nanoClock;
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting));
    }

    /** The deadline counts from the start of the work. Abandoned work is interrupted, or taken out of the queue. */
    Reply run(Callable<Reply> work, BooleanSupplier isAbandoned) {
        return run(work, isAbandoned, MILLIS_BETWEEN_LOOKS);
    }

    Reply run(Callable<Reply> work, BooleanSupplier isAbandoned, long millisBetweenLooks) {
        AtomicReference<Long> start = new AtomicReference<>();
        FutureTask<Reply> task = new FutureTask<>(() -> {
            start.set(nanoClock.getAsLong());
            return work.call();
        });
        try {
            pool.execute(task);
            while (!isPastDeadline(start.get())) {
                try {
                    return task.get(millisBetweenLooks, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    if (isAbandoned.getAsBoolean() || pool.isShutdown()) {
                        return Reply.refusal(503, "The work was stopped, since the connection has ended.");
                    }
                }
            }
            return Reply.refusal(
                    503,
                    "This takes longer than the server's limit of " + deadline.toSeconds()
                            + " s. Use the command line.");
        } catch (RejectedExecutionException e) {
            return Reply.refusal(503, "The server is busy with other requests. Try again shortly.");
        } catch (ExecutionException e) {
            return failure(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.refusal(503, "The server is stopping.");
        } finally {
            task.cancel(true);
            pool.remove(task);
        }
    }

    private boolean isPastDeadline(@Nullable Long start) {
        return start != null && nanoClock.getAsLong() - start > deadline.toNanos();
    }

    private static Reply failure(ExecutionException e) {
        if (e.getCause() instanceof BadInput bad) {
            return Reply.refusal(400, bad);
        }
        return LackOfMemory.caused(e)
                ? Reply.refusal(503, LackOfMemory.advice())
                : Reply.refusal(500, "Beamplan failed, through no fault of your input: " + e.getCause());
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
