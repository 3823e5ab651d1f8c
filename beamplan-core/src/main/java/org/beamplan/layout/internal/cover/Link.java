package org.beamplan.layout.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamplan.layout.Beam;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.beam.ClutterCells;
import org.beamplan.layout.internal.beam.ScanLimits;
import org.beamplan.layout.internal.beam.Widths;
import org.beamplan.layout.internal.estimate.PerfectLattice;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.geometry.Tilt;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.layout.internal.geometry.Window;
import org.beamplan.layout.internal.need.GateBounds;
import org.beamplan.layout.internal.need.GateField;
import org.beamplan.layout.internal.need.Gating;
import org.beamplan.layout.internal.need.NeedField;
import org.beamplan.scenario.Interval;
import org.jspecify.annotations.Nullable;

/**
 * All the physics that the cover uses, as one question: what is the least dwell with which this beam serves this patch?
 * Noise, rain, ground and the round trip are inside the answer, which rests on the fields that the proof uses. One
 * instance serves one thread, at one frame time.
 */
final class Link {
    // The places of a patch's bounds. After these come the terms of its gates, if there is clutter.
    static final int U = 0;
    static final int V = 1;
    static final int HALF_U = 2;
    static final int HALF_V = 3;
    static final int NOISE = 4;
    static final int LEAST_DWELL = 5;
    static final int GATES = 6;

    /** In ln S, 200 dB: no beam is relied on where its pattern has lost more. */
    private static final double MOST_LOSS = 46;

    /** Offsets are rounded up to a step of the table, which is then about a thousandth of a beam's width. */
    private static final int STEPS = 4096;

    /** In seconds. A beam whose own clutter hides a patch is said to need this, times the echo over the target. */
    private static final double MASKED = 1e30;

    /** In ln S. A patch with less than this is scaled as if it had so much, or one out of reach would have no scale. */
    private static final double LEAST_HEADROOM = 0.05;

    final VisibleSky sky;
    final BeamLaw law;

    private final NeedField needs;
    private final @Nullable GateField gates;
    private final GateBounds gateBounds = new GateBounds();
    private final PerfectLattice lattice;

    /** The reciprocal of the pattern's gain along one axis. The last entry is infinite. */
    private final double[] losses = new double[STEPS + 1];

    private final double stepsPerWidth;
    private final double room;

    // For asking about a single patch.
    private final int[] one = new int[2];
    private final double[] oneDwell = new double[1];

    Link(Task task, double frameTime) {
        sky = task.sky;
        law = task.law;
        room = task.room();
        needs = task.need.field(frameTime);
        gates = law.clutter == null
                ? null
                : new GateField(task.scenario, task.need.gates(), needs, task.need.leastLogSnr());
        lattice = new PerfectLattice(law, true);
        stepsPerWidth = STEPS / Math.sqrt(Math.min(law.pattern.lastUseful(), law.pattern.offsetSquaredAt(MOST_LOSS)));
        for (int step = 0; step < STEPS; step++) {
            double offset = (step + 1) / stepsPerWidth;
            losses[step] = Math.exp(law.losses.softLoss(offset * offset));
        }
        losses[STEPS] = Double.POSITIVE_INFINITY;
    }

    /** The part of a box that is required, with its bounds; null if none is. */
    @Nullable
    Patch patch(Interval azimuth, Interval elevation) {
        double floor = sky.floorOver(azimuth).lowest();
        if (floor > elevation.max()
                || (floor == elevation.max() && floor < sky.elevation().max())) {
            return null;
        }
        Interval visible = new Interval(Math.max(floor, elevation.min()), elevation.max());
        Window window = Window.around(sky.tilt(), azimuth, visible);
        double sinLow = Math.sin(visible.min());
        double sinHigh = Math.sin(visible.max());
        double scanLoss = law.scanLoss(window.leastW());
        double[] bounds;
        if (gates == null) {
            NeedField.Bound need = needs.over(azimuth.min(), azimuth.max(), sinLow, sinHigh);
            bounds = new double[GATES];
            bounds[NOISE] = Math.exp(Math.max(need.atLow(), need.atHigh()) + scanLoss + room);
        } else {
            bounds = withGates(gates.over(azimuth, sinLow, sinHigh, gateBounds), scanLoss);
        }
        bounds[U] = window.u();
        bounds[V] = window.v();
        bounds[HALF_U] = window.halfU();
        bounds[HALF_V] = window.halfV();
        bounds[LEAST_DWELL] = law.roundTrips.leastDwell(azimuth, visible);
        PerfectLattice.Cell cell = lattice.cheapest(
                Math.min(Math.log(bounds[NOISE]), law.highestPeak() - LEAST_HEADROOM), bounds[LEAST_DWELL]);
        return new Patch(azimuth, visible, bounds, cell);
    }

    /** Leaves out every gate that another outdoes in all its terms. */
    private double[] withGates(GateBounds found, double scanLoss) {
        double[] terms = new double[Gating.TERMS * found.count];
        for (int at = 0; at < terms.length; at++) {
            double log = Math.max(found.atLow[at], found.atHigh[at]) + room;
            terms[at] = Math.exp(at % Gating.TERMS == Gating.NOISE ? log + scanLoss : log);
        }
        double[] bounds = new double[GATES + terms.length];
        int length = GATES;
        for (int gate = 0; gate < terms.length; gate += Gating.TERMS) {
            bounds[NOISE] = Math.max(bounds[NOISE], terms[gate + Gating.NOISE]);
            boolean isOutdone = terms[gate + Gating.RAIN] + terms[gate + Gating.GROUND] == 0;
            for (int other = 0; other < terms.length && !isOutdone; other += Gating.TERMS) {
                isOutdone = outdoes(terms, other, gate) && (other < gate || !outdoes(terms, gate, other));
            }
            if (!isOutdone) {
                System.arraycopy(terms, gate, bounds, length, Gating.TERMS);
                length += Gating.TERMS;
            }
        }
        return Arrays.copyOf(bounds, length);
    }

    private static boolean outdoes(double[] terms, int gate, int other) {
        return terms[gate] >= terms[other]
                && terms[gate + 1] >= terms[other + 1]
                && terms[gate + 2] >= terms[other + 2];
    }

    /** Gives a beam this axis and the allowed widths nearest to these. False if the radar cannot point there. */
    boolean aim(Lobe lobe, double u, double v, double widthU, double widthV) {
        if (!(u * u + v * v < 1) || !law.scanLimits.allows(u, v)) {
            return false;
        }
        lobe.u = u;
        lobe.v = v;
        if (widthU != lobe.widthU || widthV != lobe.widthV) {
            lobe.widthU = law.widthsU.nearest(widthU);
            lobe.widthV = law.isRound ? lobe.widthU : law.widthsV.nearest(widthV);
            lobe.stepsU = stepsPerWidth / lobe.widthU;
            lobe.stepsV = stepsPerWidth / lobe.widthV;
            lobe.dwellPerPeak = Math.exp(law.widthLoss(new Widths(lobe.widthU, lobe.widthV)) - law.sensitivity);
        }
        ClutterCells cells = law.clutter;
        if (cells != null) {
            Widths widths = new Widths(lobe.widthU, lobe.widthV);
            lobe.rain = cells.rain(u, v, widths).size();
            lobe.ground = cells.ground(u, v, widths);
        }
        return true;
    }

    /** Without any that the radar cannot point. */
    List<Lobe> lobesOf(List<Beam> beams, boolean areAsleep) {
        List<Lobe> lobes = new ArrayList<>();
        for (Beam beam : beams) {
            Tilt.Cosines axis = sky.tilt().cosines(beam.axis());
            Lobe lobe = new Lobe();
            lobe.dwell = law.dwells.span().clamp(beam.dwellTime());
            lobe.isAsleep = areAsleep;
            if (axis.w() > 0 && aim(lobe, axis.u(), axis.v(), beam.width(), beam.elevationWidth())) {
                lobes.add(lobe);
            }
        }
        return lobes;
    }

    Beam beamOf(Lobe lobe) {
        return new Beam(sky.tilt().direction(lobe.u, lobe.v), lobe.widthU, lobe.dwell, lobe.widthV);
    }

    /**
     * Writes the least dwell, in seconds, with which a beam serves each of some patches.
     *
     * @param bounds those of many patches, one after another
     * @param starts where each patch's bounds start, and after the last where they end
     * @param most a dwell that is over this may be understated, though still over it
     *
     */
    void dwells(Lobe lobe, double[] bounds, int[] starts, int[] patches, int count, double most, double[] into) {
        double[] table = losses;
        double u = lobe.u;
        double v = lobe.v;
        double stepsU = lobe.stepsU;
        double stepsV = lobe.stepsV;
        double dwellPerPeak = lobe.dwellPerPeak;
        for (int i = 0; i < count; i++) {
            int patch = patches[i];
            int at = starts[patch];
            int x = (int) ((Math.abs(bounds[at + U] - u) + bounds[at + HALF_U]) * stepsU);
            int y = (int) ((Math.abs(bounds[at + V] - v) + bounds[at + HALF_V]) * stepsV);
            double loss = table[x < STEPS ? x : STEPS] * table[y < STEPS ? y : STEPS];
            double peak = bounds[at + NOISE] * loss;
            for (int gate = at + GATES, end = peak * dwellPerPeak > most ? gate : starts[patch + 1];
                    gate < end;
                    gate += Gating.TERMS) {
                double echo =
                        (bounds[gate + Gating.RAIN] * lobe.rain + bounds[gate + Gating.GROUND] * lobe.ground) * loss;
                double asked =
                        echo < 1 ? bounds[gate + Gating.NOISE] * loss / (1 - echo) : MASKED * echo / dwellPerPeak;
                peak = asked > peak ? asked : peak;
            }
            double dwell = peak * dwellPerPeak;
            double least = bounds[at + LEAST_DWELL];
            into[i] = dwell > least ? dwell : least;
        }
    }

    /** Of one patch. */
    double dwell(Lobe lobe, Patch patch) {
        one[1] = patch.bounds.length;
        dwells(lobe, patch.bounds, one, one, 1, Double.POSITIVE_INFINITY, oneDwell);
        return oneDwell[0];
    }

    /** The gain towards a patch, against that on the axis, with which a beam of any link's just serves it. */
    double leastGain(Lobe beam, Patch patch) {
        Lobe lobe = new Lobe();
        aim(lobe, beam.u, beam.v, beam.widthU, beam.widthV);
        double[] bounds = patch.bounds;
        double perPeak = lobe.dwellPerPeak / beam.dwell;
        double most = bounds[NOISE] * perPeak;
        for (int gate = GATES; gate < bounds.length; gate += Gating.TERMS) {
            most = Math.max(
                    most,
                    bounds[gate + Gating.NOISE] * perPeak
                            + bounds[gate + Gating.RAIN] * lobe.rain
                            + bounds[gate + Gating.GROUND] * lobe.ground);
        }
        return most;
    }

    /** A beam that points at a patch's middle, or as near to it as the radar can. */
    Lobe aimedAt(Patch patch, Widths widths) {
        ScanLimits.Axis axis = law.scanLimits.nearest(patch.bounds[U], patch.bounds[V], widths);
        double inside = Math.min(1, 1 / Math.hypot(axis.u(), axis.v())) * (1 - 1e-9);
        Lobe lobe = new Lobe();
        aim(lobe, inside * axis.u(), inside * axis.v(), widths.u(), widths.v());
        return lobe;
    }

    /** Those of some beams that may somewhere in a patch be at least the strongest one's S over a factor. */
    List<Lobe> rivals(Patch patch, List<Lobe> lobes, double factor) {
        double[] at = patch.bounds;
        double assured = 0;
        for (Lobe lobe : lobes) {
            double farthest =
                    leastDwell(lobe, Math.abs(at[U] - lobe.u) + at[HALF_U], Math.abs(at[V] - lobe.v) + at[HALF_V], 1);
            assured = Math.max(assured, lobe.dwell / farthest);
        }
        List<Lobe> rivals = new ArrayList<>();
        for (Lobe lobe : lobes) {
            double nearest =
                    leastDwell(lobe, Math.abs(at[U] - lobe.u) - at[HALF_U], Math.abs(at[V] - lobe.v) - at[HALF_V], 1);
            if (factor * lobe.dwell / nearest >= assured && nearest < Double.POSITIVE_INFINITY) {
                rivals.add(lobe);
            }
        }
        return rivals;
    }

    /** A dwell with less than which a beam serves no patch that lies so far from its axis and has at least this noise. */
    double leastDwell(Lobe lobe, double alongU, double alongV, double noise) {
        int x = alongU > 0 ? (int) (alongU * lobe.stepsU) : 0;
        int y = alongV > 0 ? (int) (alongV * lobe.stepsV) : 0;
        return noise * losses[x < STEPS ? x : STEPS] * losses[y < STEPS ? y : STEPS] * lobe.dwellPerPeak;
    }
}
