package org.beamplan.layout;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Check;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.timeline.Schedule;
import org.beamplan.layout.internal.timeline.Scheduler;
import org.beamplan.layout.internal.timeline.Visits;
import org.beamplan.scenario.Site;

/**
 * One sequence of dwells for each transmitter of a site. No two dwells of a transmitter overlap, and each is followed by
 * its share of free time for confirmations. Every beam is first visited within its frame time, and never waits longer
 * for its next visit. Immutable.
 */
public final class Timeline implements Iterable<Timeline.Dwell> {
    /** The most dwells in a timeline. */
    public static final int MAX_DWELLS = 5_000_000;

    private static final int USUAL_FRAMES = 3;

    /**
     * One visit of one beam.
     *
     * @param start in seconds
     * @param part the place of its scan, and of the site's part
     * @param beam its place in that scan
     */
    public record Dwell(double start, int part, int beam) {}

    /** No timeline was found. The message says why. */
    public static final class DoesNotFitException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        DoesNotFitException(String reason, Object... values) {
            super(String.format(Locale.ROOT, reason, values));
        }
    }

    private final List<Scan> scans;
    private final double duration;
    private final List<Schedule> schedules;

    private Timeline(Site site, List<Scan> scans, double duration) {
        Check.within(
                "the number of scans",
                scans.size(),
                site.parts().size(),
                site.parts().size());
        this.scans = List.copyOf(scans);
        this.duration = Check.positive("duration", duration);
        double span = Math.max(duration, usualDuration(scans));
        double dwells = scans.stream()
                .mapToDouble(scan -> scan.beams().size() * span / scan.frameTime())
                .sum();
        if (dwells > MAX_DWELLS) {
            throw new DoesNotFitException(
                    "%.4g s would hold %,.0f dwells, and the limit is %,d", span, dwells, MAX_DWELLS);
        }
        schedules = Parallel.map(site.transmitters(), own -> schedule(own, span));
    }

    /**
     * A timeline of three of the longest frames.
     *
     * @param scans one for each of the site's parts; each is visited at its longest frame time
     * @throws DoesNotFitException if none is found
     * @throws IllegalArgumentException if the scans of some transmitter have no beam
     */
    public static Timeline of(Site site, List<Scan> scans) {
        return new Timeline(site, scans, usualDuration(scans));
    }

    /** Likewise, for a duration in seconds. */
    public static Timeline of(Site site, List<Scan> scans, double duration) {
        return new Timeline(site, scans, duration);
    }

    private static double usualDuration(List<Scan> scans) {
        return USUAL_FRAMES * scans.stream().mapToDouble(Scan::frameTime).max().orElseThrow();
    }

    private Schedule schedule(List<Integer> parts, double span) {
        List<Visits.Job> jobs = new ArrayList<>();
        for (int part : parts) {
            Scan scan = scans.get(part);
            for (int beam = 0; beam < scan.beams().size(); beam++) {
                jobs.add(new Visits.Job(
                        part,
                        beam,
                        scan.beams().get(beam).dwellTime()
                                * scan.scenario().detector().loadFactor(),
                        scan.frameTime(),
                        (beam + 0.5) / scan.beams().size()));
            }
        }
        if (jobs.isEmpty()) {
            throw new IllegalArgumentException(
                    "A timeline needs a beam for each transmitter, and scans " + parts + " have none");
        }
        double load =
                jobs.stream().mapToDouble(job -> job.length() / job.frame()).sum();
        if (load > 1) {
            throw new DoesNotFitException("a load of %.4f is more than all of a transmitter's time", load);
        }
        double longest = jobs.stream().mapToDouble(Visits.Job::length).max().orElseThrow();
        double quickest = jobs.stream().mapToDouble(Visits.Job::frame).min().orElseThrow();
        return Scheduler.best(jobs, span)
                .orElseThrow(() -> new DoesNotFitException(
                        "at a load of %.4f, no order was found in which dwells of up to %.4g ms let every beam be revisited within %.4g s",
                        load, 1e3 * longest, quickest));
    }

    /** In seconds. */
    public double duration() {
        return duration;
    }

    /** The load of the busiest transmitter. It is a little over the plan's where beams come round early to make room. */
    public double load() {
        return schedules.stream().mapToDouble(Schedule::load).max().orElseThrow();
    }

    /** The longest that other work must wait, in seconds: the longest run of dwells, and their confirmations' share. */
    public double longestBusy() {
        return schedules.stream().mapToDouble(Schedule::longestBusy).max().orElseThrow();
    }

    /** The scans, with each beam's first visit on this timeline as its start time. */
    public List<Scan> scans() {
        double[][] starts =
                scans.stream().map(scan -> new double[scan.beams().size()]).toArray(double[][]::new);
        for (Schedule schedule : schedules) {
            for (int i = schedule.size() - 1; i >= 0; i--) {
                starts[schedule.job(i).part()][schedule.job(i).beam()] = schedule.start(i);
            }
        }
        return IntStream.range(0, starts.length)
                .mapToObj(part -> scans.get(part).withStartTimes(starts[part]))
                .toList();
    }

    /** The dwells of all transmitters that start within the duration, in time order. */
    @Override
    public Iterator<Dwell> iterator() {
        int[] next = new int[schedules.size()];
        IntToDoubleFunction due =
                i -> next[i] < schedules.get(i).size() ? schedules.get(i).start(next[i]) : Double.POSITIVE_INFINITY;
        return Stream.generate(() -> {
                    int first = 0;
                    for (int i = 1; i < next.length; i++) {
                        first = due.applyAsDouble(i) < due.applyAsDouble(first) ? i : first;
                    }
                    double start = due.applyAsDouble(first);
                    Visits.Job job = schedules
                            .get(first)
                            .job(Math.min(next[first]++, schedules.get(first).size() - 1));
                    return new Dwell(start, job.part(), job.beam());
                })
                .takeWhile(dwell -> dwell.start < duration)
                .iterator();
    }
}
