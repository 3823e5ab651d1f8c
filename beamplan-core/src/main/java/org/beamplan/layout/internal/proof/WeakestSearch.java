package org.beamplan.layout.internal.proof;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.internal.Check;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.Direction;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.NeedProfile;
import org.beamplan.layout.internal.model.Region;
import org.beamplan.layout.internal.proof.Box.Angle;
import org.beamplan.layout.internal.proof.Box.Corner;
import org.beamplan.scenario.Interval;

/**
 * The proof of coverage: a lower bound on the best beam's level less the need, by branch and bound over rectangles in
 * azimuth and elevation. It knows nothing of the planner's cells, only the beams.
 *
 * <p>A beam's level is concave in the direction vector, and so is the scan's gain. So the least of a beam's margins at
 * the corners, each moved the wrong way by the allowances of a {@link Box}, bounds its margin over the whole rectangle.
 * A rectangle is cut off at the lowest terrain that it spans, and halved until its best beam's
 * bound is within the tolerance of the weakest visible direction seen.
 *
 * <p>One instance serves one search.
 */
public final class WeakestSearch {
    /** In ln SNR; 0.00009 dB. */
    public static final double TOLERANCE = 2e-5;

    /** Halving has reached the last digits of the angles by then. The bound stays valid, if less tight. */
    private static final int MAX_DEPTH = 110;

    /** From so many beams on, the sector is searched in strips, side by side. */
    private static final int MANY_BEAMS = 300;

    private static final int STRIPS = 8;

    /** In ln SNR. Keeps a beam that only rounding would rule out. */
    private static final double ROUNDING = 1e-9;

    /** No visible direction has a lower margin than the bound, and the weakest is within the tolerance of it. */
    public record Result(double lowerBound, Direction weakest) {}

    private final Region region;
    private final boolean hasTerrain;
    private final BeamLaw law;
    private final BeamField field;
    private final NeedProfile needs;
    /** Whether only the sign of the least margin is wanted. */
    private final boolean onlyDecides;

    private double weakestMargin = Double.POSITIVE_INFINITY;
    private Direction weakest;
    private double lowerBound = Double.POSITIVE_INFINITY;

    private WeakestSearch(Region region, BeamLaw law, BeamField field, NeedProfile needs, boolean onlyDecides) {
        this.onlyDecides = onlyDecides;
        this.region = region;
        this.law = law;
        this.field = field;
        this.needs = needs;
        hasTerrain = region.hasTerrain();
        weakest = region.farthestCorner();
    }

    static Result run(Region region, BeamLaw law, BeamField field, NeedProfile needs) {
        int[] beams = field.all();
        int strips = beams.length < MANY_BEAMS ? 1 : STRIPS;
        Interval whole = region.azimuth();
        List<WeakestSearch> searches = Parallel.map(
                IntStream.range(0, strips).boxed().toList(),
                strip -> new WeakestSearch(region, law, field, needs, false)
                        .over(
                                new Interval(
                                        whole.at((double) strip / strips),
                                        strip == strips - 1 ? whole.max() : whole.at((strip + 1.0) / strips)),
                                region.elevation(),
                                beams));
        return new Result(
                searches.stream().mapToDouble(WeakestSearch::bound).min().orElseThrow(),
                Collections.min(searches, Comparator.comparingDouble(search -> search.weakestMargin)).weakest);
    }

    /** Whether some of the beams are proven to meet the need all over a region. */
    static boolean covers(Region region, BeamLaw law, BeamField field, NeedProfile needs, int[] beams) {
        return new WeakestSearch(region, law, field, needs, true)
                        .over(region.azimuth(), region.elevation(), beams)
                        .bound()
                >= 0;
    }

    private WeakestSearch over(Interval azimuth, Interval elevation, int[] beams) {
        Angle left = Angle.of(azimuth.min());
        Angle right = Angle.of(azimuth.max());
        Angle low = Angle.of(elevation.min());
        Angle high = Angle.of(elevation.max());
        search(
                new Box(
                        visit(left, low, beams),
                        visit(right, low, beams),
                        visit(left, high, beams),
                        visit(right, high, beams)),
                beams,
                0);
        return this;
    }

    private double bound() {
        return Math.min(lowerBound, weakestMargin);
    }

    private void search(Box box, int[] beams, int depth) {
        Check.notInterrupted();
        if (!hasTerrain) {
            bound(box, beams, depth);
            return;
        }
        double atLowest = region.lowestFloorIn(box.azimuth());
        double floor = region.floorAt(atLowest);
        if (floor > box.highLeft().elevation().radians()) {
            return;
        }
        Box visible = box;
        if (floor > box.lowLeft().elevation().radians()) {
            Angle low = Angle.of(floor);
            visible = new Box(
                    visit(box.lowLeft().azimuth(), low, beams),
                    visit(box.lowRight().azimuth(), low, beams),
                    box.highLeft(),
                    box.highRight());
        }
        // All four corners may be hidden, but this direction is not.
        visit(Angle.of(atLowest), visible.lowLeft().elevation(), beams);
        bound(visible, beams, depth);
    }

    private void bound(Box box, int[] beams, int depth) {
        Corner[] corners = box.corners();
        double stray = box.stray();

        double bound = Double.NEGATIVE_INFINITY;
        double leastLevel = Double.NEGATIVE_INFINITY;
        for (int beam : beams) {
            double level = Double.POSITIVE_INFINITY;
            double margin = Double.POSITIVE_INFINITY;
            for (Corner corner : corners) {
                double here = field.level(beam, corner.u(), corner.v(), stray);
                level = Math.min(level, here);
                margin = Math.min(margin, here - corner.scanLoss() - corner.need());
            }
            leastLevel = Math.max(leastLevel, level);
            bound = Math.max(bound, margin);
        }
        bound -= box.allowance(law, needs);
        if (bound >= weakestMargin - TOLERANCE
                || depth == MAX_DEPTH
                || (onlyDecides && (bound >= 0 || weakestMargin < 0))) {
            lowerBound = Math.min(lowerBound, bound);
            return;
        }

        int[] rivals = rivals(box, beams, leastLevel);
        if (box.isWide()) {
            Angle middle = box.lowLeft().azimuth().halfwayTo(box.lowRight().azimuth());
            Corner low = visit(middle, box.lowLeft().elevation(), rivals);
            Corner high = visit(middle, box.highLeft().elevation(), rivals);
            search(new Box(box.lowLeft(), low, box.highLeft(), high), rivals, depth + 1);
            search(new Box(low, box.lowRight(), high, box.highRight()), rivals, depth + 1);
        } else {
            Angle middle = box.lowLeft().elevation().halfwayTo(box.highLeft().elevation());
            Corner left = visit(box.lowLeft().azimuth(), middle, rivals);
            Corner right = visit(box.lowRight().azimuth(), middle, rivals);
            search(new Box(box.lowLeft(), box.lowRight(), left, right), rivals, depth + 1);
            search(new Box(left, right, box.highLeft(), box.highRight()), rivals, depth + 1);
        }
    }

    /** The beams that could be the best somewhere in the rectangle. */
    private int[] rivals(Box box, int[] beams, double leastLevel) {
        if (beams.length <= 2) {
            return beams;
        }
        BeamField.Window window = box.window();
        int[] kept = new int[beams.length];
        int count = 0;
        for (int beam : beams) {
            if (field.highestLevelIn(beam, window) > leastLevel - ROUNDING) {
                kept[count++] = beam;
            }
        }
        return count == beams.length ? beams : Arrays.copyOf(kept, count);
    }

    private Corner visit(Angle azimuth, Angle elevation, int[] beams) {
        Corner corner = Corner.of(azimuth, elevation, region.tilt(), law, needs);
        double best = Double.NEGATIVE_INFINITY;
        for (int beam : beams) {
            best = Math.max(best, field.level(beam, corner.u(), corner.v(), 0));
        }
        double margin = best - corner.scanLoss() - corner.need();
        if (margin < weakestMargin && elevation.radians() >= region.floorAt(azimuth.radians())) {
            weakestMargin = margin;
            weakest = new Direction(azimuth.radians(), elevation.radians());
        }
        return corner;
    }
}
