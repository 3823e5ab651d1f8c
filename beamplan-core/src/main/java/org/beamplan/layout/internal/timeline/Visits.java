package org.beamplan.layout.internal.timeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.internal.Check;

/**
 * The visits of one transmitter, in a fixed order and at the earliest times that obey it.
 *
 * <p>Beams with one frame time form a cycle, evenly spread over a period a little shorter than that. The cycles are
 * merged in the order of their visits' nominal times. Two rules then remain, and each is a lower bound on a start: a
 * visit starts after the one before it has ended, and at most a frame before its beam's next. Raising starts until both
 * hold is Bellman and Ford's method for difference constraints.
 */
public final class Visits {
    /** Starts are raised so many times over, on average, before an order is given up. */
    private static final int MOST_RAISES = 400;

    /** The share of a frame that is kept in hand, so that rounding never makes a visit late. */
    private static final double ROUNDING = 1e-11;

    /** Cycles start at multiples of this share of their spacing, which never line up. */
    private static final double GOLDEN = 0.6180339887498949;

    /**
     * A beam to visit.
     *
     * @param length of its dwell, with its share of confirmations
     * @param place how far through its own scan it comes, from 0 to 1
     */
    public record Job(int part, int beam, double length, double frame, double place) {}

    private final List<Job> jobs;
    private final int[] order;
    private final double[] starts;

    /** For each visit, the same beam's visit before it, or -1. */
    private final int[] previous;

    private long raisesLeft;

    private static final class Cycle {
        final int[] members;
        final double[] middles;
        final double period;
        long taken;

        Cycle(List<Job> jobs, int[] members, double period, int rank) {
            this.members = members;
            this.period = period;

            double busy = Arrays.stream(members)
                    .mapToDouble(job -> jobs.get(job).length)
                    .sum();
            middles = new double[members.length];
            double spent = rank * GOLDEN % 1 * busy / members.length;
            for (int i = 0; i < members.length; i++) {
                middles[i] = (spent + jobs.get(members[i]).length / 2) * period / busy;
                spent += jobs.get(members[i]).length;
            }
        }

        double due() {
            long rounds = taken / members.length;
            return rounds * period + middles[(int) (taken % members.length)];
        }
    }

    /** With the nominal period of each frame time, up to a nominal end. */
    Visits(List<Job> jobs, DoubleUnaryOperator period, double end) {
        this.jobs = jobs;
        PriorityQueue<Cycle> cycles =
                new PriorityQueue<>(Comparator.comparingDouble(Cycle::due).thenComparingDouble(cycle -> cycle.period));
        IntStream.range(0, jobs.size())
                .boxed()
                .sorted(Comparator.comparingDouble(job -> jobs.get(job).place))
                .collect(Collectors.groupingBy(job -> jobs.get(job).frame, TreeMap::new, Collectors.toList()))
                .forEach((frame, members) -> cycles.add(new Cycle(
                        jobs,
                        members.stream().mapToInt(job -> job).toArray(),
                        period.applyAsDouble(frame * (1 - 2 * ROUNDING)),
                        cycles.size())));
        IntStream.Builder visits = IntStream.builder();
        DoubleStream.Builder nominal = DoubleStream.builder();
        while (cycles.element().due() < end) {
            Cycle cycle = cycles.remove();
            int job = cycle.members[(int) (cycle.taken % cycle.members.length)];
            visits.add(job);
            nominal.add(cycle.due() - jobs.get(job).length / 2);
            cycle.taken++;
            cycles.add(cycle);
        }
        order = visits.build().toArray();
        starts = nominal.build().toArray();
        previous = new int[order.length];
        int[] latest = new int[jobs.size()];
        Arrays.fill(latest, -1);
        for (int i = 0; i < order.length; i++) {
            previous[i] = latest[order[i]];
            latest[order[i]] = i;
        }
        raisesLeft = (long) MOST_RAISES * order.length;
    }

    /** Empty if the rules cannot be met in this order, or not for so long. */
    Optional<Schedule> settle(double span) {
        for (int i = 1; i < order.length; i++) {
            starts[i] = Math.max(starts[i], end(i - 1));
        }
        for (boolean moved = true; moved; raisesLeft -= order.length) {
            Check.notInterrupted();
            moved = false;
            for (int i = order.length - 1; i >= 0; i--) {
                moved |= previous[i] >= 0 && raise(previous[i], starts[i] - jobs.get(order[i]).frame * (1 - ROUNDING));
                if (raisesLeft < 0) {
                    return Optional.empty();
                }
            }
        }
        return Schedule.cut(jobs, order, starts, span);
    }

    private double end(int visit) {
        return starts[visit] + jobs.get(order[visit]).length;
    }

    /** Moves a visit to a later start, and pushes those behind it along. */
    private boolean raise(int visit, double start) {
        if (starts[visit] >= start) {
            return false;
        }
        starts[visit] = start;
        for (int i = visit + 1; i < order.length && starts[i] < end(i - 1); i++, raisesLeft--) {
            starts[i] = end(i - 1);
        }
        return true;
    }
}
