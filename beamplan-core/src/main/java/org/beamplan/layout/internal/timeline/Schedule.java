package org.beamplan.layout.internal.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.internal.Sorted;
import org.beamplan.layout.internal.timeline.Visits.Job;

/** A stretch of one transmitter's visits that obeys every rule, from a time of 0. */
public final class Schedule {
    /** In seconds. A shorter gap is rounding, and leaves other work no time. */
    private static final double LEAST_GAP = 1e-9;

    private final List<Job> jobs;
    private final int[] order;
    private final double[] starts;
    private final double load;
    private final double longestBusy;

    private Schedule(List<Job> jobs, int[] order, double[] starts) {
        this.jobs = jobs;
        this.order = order;
        this.starts = starts;
        double[] firsts = new double[jobs.size()];
        double[] lasts = new double[jobs.size()];
        int[] counts = new int[jobs.size()];
        double busy = 0;
        double longest = 0;
        for (int i = 0; i < order.length; i++) {
            firsts[order[i]] = counts[order[i]]++ == 0 ? starts[i] : firsts[order[i]];
            lasts[order[i]] = starts[i];
            busy = job(i).length()
                    + (i > 0 && starts[i] < starts[i - 1] + job(i - 1).length() + LEAST_GAP ? busy : 0);
            longest = Math.max(longest, busy);
        }
        longestBusy = longest;
        // By each beam's mean wait, so that it does not matter where in a frame the stretch ends.
        load = IntStream.range(0, counts.length)
                .mapToDouble(job -> jobs.get(job).length() * (counts[job] - 1) / (lasts[job] - firsts[job]))
                .sum();
    }

    /** It starts once every beam is due within its frame. Empty if some beam's visits run out before the span does. */
    static Optional<Schedule> cut(List<Job> jobs, int[] order, double[] starts, double span) {
        double[] firsts = new double[jobs.size()];
        double[] lasts = new double[jobs.size()];
        Arrays.fill(firsts, Double.POSITIVE_INFINITY);
        for (int i = 0; i < order.length; i++) {
            firsts[order[i]] = Math.min(firsts[order[i]], starts[i]);
            lasts[order[i]] = starts[i];
        }
        double earliest = IntStream.range(0, firsts.length)
                .mapToDouble(job ->
                        firsts[job] + jobs.get(job).length() - jobs.get(job).frame())
                .max()
                .orElseThrow();
        double end = IntStream.range(0, lasts.length)
                .mapToDouble(job -> lasts[job] + jobs.get(job).frame())
                .min()
                .orElseThrow();
        int from = firstAt(starts, earliest - LEAST_GAP);
        if (from == starts.length || starts[from] + span >= end) {
            return Optional.empty();
        }
        int to = firstAt(starts, starts[from] + span + LEAST_GAP);
        return Optional.of(new Schedule(
                jobs,
                Arrays.copyOfRange(order, from, to),
                Arrays.stream(starts, from, to)
                        .map(start -> start - starts[from])
                        .toArray()));
    }

    private static int firstAt(double[] starts, double time) {
        return Sorted.firstAtOrAbove(starts, time);
    }

    public int size() {
        return order.length;
    }

    public Job job(int visit) {
        return jobs.get(order[visit]);
    }

    public double start(int visit) {
        return starts[visit];
    }

    public double load() {
        return load;
    }

    public double longestBusy() {
        return longestBusy;
    }
}
