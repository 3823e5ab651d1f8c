package org.beamplan.layout.internal.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Golden;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Mesh.EdgePoint;
import org.beamplan.layout.internal.mesh.RowFrame;
import org.beamplan.layout.internal.mesh.RowFrame.Spot;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.Layout;
import org.beamplan.layout.internal.model.Layout.Cell;
import org.beamplan.layout.internal.model.NeedProfile;
import org.beamplan.layout.internal.model.Outline;
import org.beamplan.layout.internal.model.Outline.Probes;
import org.beamplan.layout.internal.model.Patch;
import org.beamplan.layout.internal.model.Patch.Point;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.layout.internal.model.Widths;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.internal.Allowed;

/**
 * Turns a mesh into a layout, with no smoothing. Each cell becomes the hull of its corners and its arcs of the sector's
 * edge, less what terrain hides, and gets the widths that need the least dwell.
 *
 * <p>One instance serves one layout.
 */
final class CellSizer {
    /** How far an arc may stray from the chords that stand for it, as a share of the cell's size. */
    private static final double ARC_TOLERANCE = 1e-4;

    /** Near the face's plane the scan loss is so steep that a cell counts as no larger than this share of w. */
    private static final double SIZE_PER_W = 0.05;

    private static final double LEAST_SIZE = 1e-6;
    private static final double FARTHEST_AXIS = 1 - 1e-9;
    private static final int MAX_HALVINGS = 40;
    private static final int WIDTH_STEPS = 18;

    /** The best width lies between that for the farthest corner and this share of it. */
    private static final double LEAST_WIDTH_SHARE = 0.25;

    private static final int AIMING_STEPS = 200;

    private final Mesh mesh;
    private final double[] x;
    private final Task task;
    private final Skyline skyline;
    private final BeamLaw law;
    private final double logFrame;
    private final NeedProfile needs;
    private final int mostCells;
    private final double mostOverrun;
    private final List<Cell> cells = new ArrayList<>();
    private final Probes probes = new Probes(false);
    /** How far the present cell may lie outside its patch. */
    private double stray;

    /**
     * A sizer.
     *
     * @param mostCells up to this many, it halves each cell that the longest dwell cannot cover, until it can. Where a
     *     corner of the sector is barely in reach, cells must shrink faster than rows can follow.
     */
    CellSizer(Mesh mesh, double[] x, Task task, double logFrame, Skyline skyline, int mostCells, double mostOverrun) {
        this.mostOverrun = mostOverrun;
        this.mesh = mesh;
        this.x = x;
        this.task = task;
        this.skyline = skyline;
        this.mostCells = mostCells;
        law = task.law;
        this.logFrame = logFrame;
        needs = task.need.profile(task.frameTime(logFrame));
    }

    Layout layout() {
        for (int c = 0; c < mesh.cells().length; c++) {
            cover(c);
        }
        return new Layout(cells, logFrame);
    }

    /** For each cell of the mesh; minus infinity where terrain hides it. */
    double[] logDwells() {
        double[] logDwells = new double[mesh.cells().length];
        for (int c = 0; c < logDwells.length; c++) {
            cells.clear();
            cover(c);
            logDwells[c] = cells.isEmpty()
                    ? Double.NEGATIVE_INFINITY
                    : probes.demand(cells.get(0).axis(), cells.get(0).widths(), law)
                            + Layout.PROOF_ROOM
                            - law.sensitivity;
        }
        return logDwells;
    }

    private void cover(int c) {
        Point axis = new Point(x[mesh.firstAxis() + 2 * c], x[mesh.firstAxis() + 2 * c + 1]);
        cover(Patch.around(points(c, axis)), axis, mesh.cells().length - c, 0);
    }

    private void cover(Patch whole, Point start, int cellsToCome, int halvings) {
        Patch patch = skyline.visiblePart(whole);
        if (patch.corners().isEmpty()) {
            return;
        }
        Outline outline = new Outline(patch, stray, task);
        outline.probe(needs, task, probes);
        Point axis = inFront(halvings == 0 && patch.equals(whole) ? start : aimed(start, patch));
        Widths widths = bestWidths(axis, patch);
        boolean mayHalve = halvings < MAX_HALVINGS && cells.size() + halvings + cellsToCome < mostCells;
        if (mayHalve && probes.demand(axis, widths, law) > Layout.mostDemand(law) + mostOverrun) {
            patch.halves().forEach(half -> cover(half, half.centre(), cellsToCome, halvings + 1));
        } else {
            cells.add(new Cell(axis, widths, outline));
        }
    }

    /** The best axis met on steps of shrinking length towards the worst probe (Bădoiu and Clarkson, 2003). */
    private Point aimed(Point start, Patch patch) {
        Widths widths = bestWidths(start, patch);
        Point axis = start;
        Point best = start;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 2; step < AIMING_STEPS; step++) {
            double demand = probes.demand(axis, widths, law);
            if (demand < least) {
                least = demand;
                best = axis;
            }
            axis = axis.towards(probes.worst(), 1.0 / step);
        }
        return best;
    }

    private static Point inFront(Point axis) {
        double inwards = Math.min(1, FARTHEST_AXIS / Math.hypot(axis.u(), axis.v()));
        return new Point(axis.u() * inwards, axis.v() * inwards);
    }

    /** The farthest corners ask for the widest beam. They may not be the worst, so a narrower one may do better. */
    private Widths bestWidths(Point axis, Patch patch) {
        double offsetU = 0;
        double offsetV = 0;
        for (Point corner : patch.corners()) {
            offsetU = Math.max(offsetU, (corner.u() - axis.u()) * (corner.u() - axis.u()));
            offsetV = Math.max(offsetV, (corner.v() - axis.v()) * (corner.v() - axis.v()));
        }
        double widestU = Math.sqrt(task.limits.widthSquaredU(offsetU, offsetV));
        double widestV = Math.sqrt(task.limits.widthSquaredV(offsetU, offsetV));
        DoubleFunction<Widths> withBestV = u -> new Widths(
                u, law.isRound ? u : bestWidth(law.widthsV, widestV, v -> probes.demand(axis, new Widths(u, v), law)));
        return withBestV.apply(bestWidth(law.widthsU, widestU, u -> probes.demand(axis, withBestV.apply(u), law)));
    }

    /** The demand has one minimum, so the best of a list is next to it. */
    private static double bestWidth(Allowed allowed, double widest, DoubleUnaryOperator demand) {
        Interval span = allowed.span();
        double best = Golden.minimise(demand, span.clamp(LEAST_WIDTH_SHARE * widest), span.clamp(widest), WIDTH_STEPS);
        double below = allowed.atMost(best);
        double above = allowed.atLeast(best);
        return below == above || demand.applyAsDouble(below) <= demand.applyAsDouble(above) ? below : above;
    }

    private List<Point> points(int c, Point axis) {
        List<Point> points = new ArrayList<>();
        stray = 0;
        for (int point : mesh.cells()[c]) {
            if (point < mesh.innerPoints()) {
                points.add(new Point(x[2 * point], x[2 * point + 1]));
            } else {
                addArc(mesh.edgePoints().get(point - mesh.innerPoints()), axis, points);
            }
        }
        stray += skyline.stray();
        return points;
    }

    private void addArc(EdgePoint arc, Point axis, List<Point> points) {
        if (arc.from() == arc.to()) {
            return;
        }
        Interval span = new Interval(Math.min(x[arc.from()], x[arc.to()]), Math.max(x[arc.from()], x[arc.to()]));
        Spot start = arc.spot(span.min());
        double size = Math.min(
                Math.hypot(start.u() - axis.u(), start.v() - axis.v()),
                SIZE_PER_W * Math.min(start.w(), arc.spot(span.max()).w()));
        double longestChord = Math.sqrt(8 * ARC_TOLERANCE * Math.max(LEAST_SIZE, size));
        RowFrame frame = arc.frame();
        double[] bends = frame.alongAzimuth() ? frame.floor().corners(span) : new double[] {span.min(), span.max()};
        for (int k = 1; k < bends.length; k++) {
            addStraight(arc, new Interval(bends[k - 1], bends[k]), longestChord, points);
        }
    }

    /** A line that is straight in azimuth and elevation strays from its chord by at most its length squared over 8. */
    private void addStraight(EdgePoint arc, Interval span, double longestChord, List<Point> points) {
        RowFrame frame = arc.frame();
        double rise = frame.alongAzimuth()
                ? frame.elevation(span.max(), arc.otherAngle()) - frame.elevation(span.min(), arc.otherAngle())
                : 0;
        double length = span.length() + Math.abs(rise);
        int chords = 1 + (int) (length / longestChord);
        stray = Math.max(stray, length * length / chords / chords / 8);
        for (int i = 0; i <= chords; i++) {
            Spot spot = arc.spot(span.at((double) i / chords));
            points.add(new Point(spot.u(), spot.v()));
        }
    }
}
