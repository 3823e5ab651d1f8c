package org.beamplan.layout.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Beam;
import org.beamplan.layout.internal.model.Outline.Probes;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.scenario.Interval;

/** Beam positions and widths that cover a sector. Dwells and frame time are still open, so it serves any range. */
public final class Layout {
    /** In ln S. Dwells are sized this far above the need, so that the proof has room to show that they meet it. */
    public static final double PROOF_ROOM = 3e-5;

    private static final int FRAME_STEPS = 24;

    /** In ln(frame time). */
    private static final double FRAME_TOLERANCE = 1e-5;

    /** A beam without its dwell, and what it must cover. */
    public record Cell(Point axis, Widths widths, Outline outline) {}

    /**
     * The best frame time for a task.
     *
     * @param load without confirmations; infinite if the longest dwell is not enough
     * @param overrun how far the logarithm of the greatest dwell is over that of the longest
     */
    public record Timing(double frameTime, double load, double overrun) {}

    private final List<Cell> cells;
    private final double logFrameMadeFor;

    public Layout(List<Cell> cells, double logFrameMadeFor) {
        this.cells = List.copyOf(cells);
        this.logFrameMadeFor = logFrameMadeFor;
    }

    /** The layouts of a sector's parts, as one. */
    public static Layout joined(List<Layout> parts) {
        return new Layout(parts.stream().flatMap(part -> part.cells.stream()).toList(), parts.get(0).logFrameMadeFor);
    }

    /** The greatest {@link Probes#demand} that the longest dwell meets. */
    public static double mostDemand(BeamLaw law) {
        return law.sensitivity + Math.log(law.dwells.span().max()) - PROOF_ROOM * (1 + 1e-6);
    }

    /** For the sector's mirror image. */
    public Layout mirrored() {
        return new Layout(
                cells.stream()
                        .map(cell -> new Cell(
                                new Point(-cell.axis.u(), cell.axis.v()), cell.widths, cell.outline.mirrored()))
                        .toList(),
                logFrameMadeFor);
    }

    /** The smallest disc around each cell, with v divided by an aspect. */
    public List<Disc> discs(double aspect) {
        return cells.stream().map(cell -> cell.outline.disc(aspect)).toList();
    }

    public int size() {
        return cells.size();
    }

    /** The frame time is chosen by the table of needs, and the load there is then worked out from the need itself. */
    public Timing timing(Task task) {
        if (task.law.dwells.span().length() == 0) {
            return longestInReach(task);
        }
        double logFrame = task.bestLogFrame(
                trial -> timingAt(task, trial, task.table.at(trial).level()).load, logFrameMadeFor, FRAME_STEPS);
        Timing found = firstInReach(task, logFrame);
        // With listed dwells the load is a saw, and its lowest tooth is where the layout was made, if the task is the
        // same.
        Timing made = task.law.dwells.isListed() ? firstInReach(task, task.logFrames.clamp(logFrameMadeFor)) : found;
        return made.load < found.load ? made : found;
    }

    /** With one dwell the longest frame is the cheapest. The table's error would go straight into the load. */
    private Timing longestInReach(Task task) {
        Interval span = task.logFrames;
        return exactlyAt(
                task,
                Crossing.lastAtOrBelowZero(
                                logFrame -> exactlyAt(task, logFrame).overrun,
                                logFrameMadeFor,
                                span.min(),
                                span.max(),
                                FRAME_TOLERANCE)
                        .orElse(span.min()));
    }

    private Timing exactlyAt(Task task, double logFrame) {
        return timingAt(task, logFrame, task.need.profile(task.frameTime(logFrame)));
    }

    /** The table's slight error may have hidden an overrun, which a slightly shorter frame removes. */
    private Timing firstInReach(Task task, double start) {
        double logFrame = start;
        for (double caution = 3; ; caution *= 4) {
            Timing timing = exactlyAt(task, logFrame);
            if (timing.overrun <= 0 || logFrame == task.logFrames.min()) {
                return timing;
            }
            logFrame = task.logFrames.clamp(logFrame - caution * timing.overrun);
        }
    }

    private Timing timingAt(Task task, double logFrame, NeedProfile needs) {
        double time = 0;
        double overrun = Double.NEGATIVE_INFINITY;
        for (double logDwell : logDwells(task, needs)) {
            time += task.law.dwells.atLeast(Math.exp(logDwell));
            overrun = Math.max(overrun, logDwell - task.limits.maxLogDwell);
        }
        double frameTime = task.frameTime(logFrame);
        return new Timing(frameTime, overrun <= 0 ? time / frameTime : Double.POSITIVE_INFINITY, overrun);
    }

    private double[] logDwells(Task task, NeedProfile needs) {
        Probes probes = new Probes(true);
        double[] logDwells = new double[cells.size()];
        for (int i = 0; i < logDwells.length; i++) {
            Cell cell = cells.get(i);
            double demand = cell.outline.probe(needs, task, probes).demand(cell.axis, cell.widths, task.law);
            logDwells[i] = demand + PROOF_ROOM - task.law.sensitivity;
        }
        return logDwells;
    }

    /** The beams for a frame time, each with the least dwell that meets its need, or the longest if none does. */
    public List<Beam> beams(Task task, double frameTime) {
        double[] logDwells = logDwells(task, task.need.profile(frameTime));
        return IntStream.range(0, cells.size())
                .mapToObj(i -> new Beam(
                        task.region
                                .tilt()
                                .direction(
                                        cells.get(i).axis.u(), cells.get(i).axis.v()),
                        cells.get(i).widths.u(),
                        task.law.dwells.atLeast(Math.exp(logDwells[i])),
                        cells.get(i).widths.v()))
                .toList();
    }

    /** How far from its axis any beam is relied on, in its own widths. */
    public double largestOffset() {
        return cells.stream()
                .mapToDouble(cell -> cell.outline.farthestFrom(cell.axis, cell.widths))
                .max()
                .orElseThrow();
    }
}
