package org.beamplan.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.beamplan.design.Evaluation;
import org.beamplan.internal.Check;
import org.beamplan.layout.Plan;

/**
 * Flies targets at a scan. Each arrives at a random phase of the frame and closes at the stated speed, and each look
 * draws its echo and its noise. The Pd formula serves only to find where looks begin.
 *
 * <p>Immutable. The result depends on the seed and the number of trials, and not on the number of threads.
 */
public final class Simulation {
    private static final int BATCH = 4096;
    /** Looks that count have Pd of 1e-3 or more, so no target survives this many. */
    private static final int MAX_LOOKS = 100_000;

    private final Subject subject;
    private final long trials;
    private final long seed;
    private final int threads;
    private final LongConsumer progress;

    private Simulation(Subject subject, long trials, long seed, int threads, LongConsumer progress) {
        this.subject = subject;
        this.trials = trials;
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    private Simulation(Subject subject) {
        this(subject, 100_000, 1, Runtime.getRuntime().availableProcessors(), done -> {});
    }

    /** A check of a plan: 100,000 trials with seed 1, on all cores. */
    public static Simulation of(Plan plan) {
        return new Simulation(Subject.of(plan));
    }

    /** A check of an idealised design, with the same defaults. */
    public static Simulation of(Evaluation design) {
        return new Simulation(Subject.of(design));
    }

    /** With this many targets at the weakest direction, and as many again spread over the sector. */
    public Simulation withTrials(long count) {
        Check.positive("trials", (double) count);
        return new Simulation(subject, count, seed, threads, progress);
    }

    /** With another seed. */
    public Simulation withSeed(long value) {
        return new Simulation(subject, trials, value, threads, progress);
    }

    /** On this many threads. */
    public Simulation withThreads(int count) {
        Check.positive("threads", count);
        return new Simulation(subject, trials, seed, count, progress);
    }

    /** With a listener that is told how many trials are done. Any of the threads may call it. */
    public Simulation withProgress(LongConsumer listener) {
        return new Simulation(subject, trials, seed, threads, Objects.requireNonNull(listener, "listener"));
    }

    /** Runs the trials. Interrupting the thread ends them with {@code CancellationException}. */
    public SimulationResult run() {
        Tally total = new Tally();
        AtomicLong nextBatch = new AtomicLong();
        AtomicLong done = new AtomicLong();
        Runnable worker = () -> {
            for (long batch = nextBatch.getAndIncrement();
                    batch * BATCH < trials;
                    batch = nextBatch.getAndIncrement()) {
                long count = Math.min(BATCH, trials - batch * BATCH);
                total.add(fly(batch, count));
                progress.accept(done.addAndGet(count));
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<?>> running = new ArrayList<>();
            for (long i = 0; i < threads && i * BATCH < trials; i++) {
                running.add(pool.submit(worker));
            }
            for (Future<?> future : running) {
                future.get();
            }
        } catch (InterruptedException e) {
            nextBatch.set(trials / BATCH + 1);
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("A trial or the progress listener failed", e.getCause());
        } finally {
            pool.shutdown();
        }
        return new SimulationResult(subject, trials, total, farthest(subject.weakest()));
    }

    private Tally fly(long batch, long count) {
        SplittableRandom seeds = new SplittableRandom(new SplittableRandom(seed).nextLong() + batch);
        UniformRandomProvider random =
                new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
        Receiver receiver = new Receiver(subject.scenario().detector(), random);
        double binsPerRange = Tally.BINS / farthest(subject.weakest());
        Tally tally = new Tally();
        for (long trial = 0; trial < count; trial++) {
            double range = firstDetection(subject.weakest(), 0, receiver, random);
            if (range > 0) {
                tally.firstDetections[Math.min(Tally.BINS - 1, (int) (range * binsPerRange))]++;
            }
            tally.detectedAtWeakest += range >= subject.weakest().line().boundary() ? 1 : 0;
            Subject.Approach elsewhere = subject.anywhere().apply(random);
            tally.detectedAnywhere +=
                    firstDetection(elsewhere, elsewhere.line().boundary(), receiver, random) > 0 ? 1 : 0;
        }
        return tally;
    }

    /** In metres; 0 if the target comes as near as the last range unseen. */
    private double firstDetection(
            Subject.Approach approach, double lastRange, Receiver receiver, UniformRandomProvider random) {
        double closure = subject.scenario().closingSpeed() * subject.frameTime();
        double first = farthest(approach) - closure * random.nextDouble();
        for (int look = 0; look < MAX_LOOKS; look++) {
            double range = first - look * closure;
            if (range <= lastRange) {
                break;
            }
            double snr = approach.snrAt(range);
            if (snr >= subject.scenario().detector().floorSnr() && receiver.detects(snr)) {
                return range;
            }
        }
        return 0;
    }

    /** Where looks would begin if the air took no more beyond the boundary, in metres. */
    private double farthest(Subject.Approach approach) {
        return approach.line().boundary()
                * Math.sqrt(
                        Math.sqrt(approach.snr() / subject.scenario().detector().floorSnr()));
    }
}
