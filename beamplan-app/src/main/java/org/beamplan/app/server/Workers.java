package org.beamplan.app.server;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.beamplan.files.internal.input.BadInput;

/** A few threads with a short queue and a deadline, which bound the work that requests can cause. */
final class Workers implements AutoCloseable {
    private final ExecutorService pool;
    private final Duration deadline;

    Workers(int threads, int waiting, Duration deadline) {
        this.deadline = deadline;
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting));
    }

    Reply run(Callable<Reply> work) {
        Future<Reply> future;
        try {
            future = pool.submit(work);
        } catch (RejectedExecutionException e) {
            return Reply.refusal(503, "The server is busy with other requests. Try again shortly.");
        }
        try {
            return future.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return e.getCause() instanceof BadInput bad
                    ? Reply.refusal(400, bad)
                    : Reply.refusal(500, "Beamplan failed, through no fault of your input: " + e.getCause());
        } catch (TimeoutException e) {
            return Reply.refusal(
                    503,
                    "This takes longer than the server's limit of " + deadline.toSeconds()
                            + " s. Use the command line.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.refusal(503, "The server is stopping.");
        } finally {
            future.cancel(true);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
