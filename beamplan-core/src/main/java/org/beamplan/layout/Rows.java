package org.beamplan.layout;

import org.beamplan.internal.Golden;
import org.beamplan.scenario.Interval;

/**
 * A region cut into rows that bend to follow the local beam size, and how densely each row wants its beams.
 *
 * <p>Curves are numbered by level: even levels are the borders of rows, and level 2 j + 1 is the middle of row j.
 */
final class Rows {
    private static final int ALONG = 32;
    private static final int ACROSS = 32;
    /** A staggered row on the sector's edge has no neighbour to share that side's gaps with. */
    private static final double EDGE_ROW_HEIGHT = 5.0 / 6;

    private static final double OVERRUN_PENALTY = 300;

    final Region region;
    final int count;
    final boolean staggered;
    /** The ln S at which these rows are cheapest. */
    final double logSnr;
    /** The logarithm of a rough load, good enough to choose the number of rows. */
    final double roughLogLoad;

    private final Continuum continuum;
    private final double[][] levels;
    private final double[][] beamsSoFar;

    Rows(Continuum continuum, Region region, double[][] depths, int count) {
        this.continuum = continuum;
        this.region = region;
        this.count = count;
        staggered = continuum.isStaggered() && count > 1;
        levels = new double[2 * count + 1][ALONG + 1];
        double edge = staggered ? EDGE_ROW_HEIGHT : 1;
        for (int level = 0; level <= 2 * count; level++) {
            double rows = level / 2.0;
            double height = rows - (1 - edge) * (Math.min(rows, 1) + Math.max(0, rows - (count - 1)));
            for (int i = 0; i <= ALONG; i++) {
                double fraction = invert(depths[i], depths[i][ACROSS] * height / (count - 2 * (1 - edge)));
                levels[level][i] = Region.between(region.across(), fraction);
            }
        }
        Strip[][] strips = new Strip[count][ALONG];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < ALONG; i++) {
                strips[row][i] = strip(row, i);
            }
        }
        logSnr = Golden.minimise(s -> roughLogLoad(strips, s), continuum.frames.minLogSnr, continuum.maxLogSnr, 12);
        roughLogLoad = roughLogLoad(strips, logSnr);
        beamsSoFar = new double[count][ALONG + 1];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < ALONG; i++) {
                beamsSoFar[row][i + 1] = beamsSoFar[row][i] + strips[row][i].length / spacing(strips[row][i], logSnr);
            }
        }
    }

    /** At each station along the rows, the running depth across them in cell radii. */
    static double[][] depths(Continuum continuum, Region region, double logSnr) {
        double[][] depths = new double[ALONG + 1][ACROSS + 1];
        for (int i = 0; i <= ALONG; i++) {
            // Just inside the ends, where a sector may close to a point.
            double along = Region.between(region.along(), Math.max(0.25, Math.min(ALONG - 0.25, i)) / ALONG);
            Face.Spot from = region.spot(along, region.across().min());
            for (int k = 0; k < ACROSS; k++) {
                Face.Spot middle = region.spot(along, Region.between(region.across(), (k + 0.5) / ACROSS));
                Face.Spot to = region.spot(along, Region.between(region.across(), (k + 1.0) / ACROSS));
                double radius = continuum.cellRadius(logSnr, continuum.law.scanLoss(middle.w()));
                depths[i][k + 1] = depths[i][k] + middle.across(from, to) / radius;
                from = to;
            }
        }
        return depths;
    }

    /** The number of rows that a perfect lattice would have at the mean depth. */
    static double naturalCount(double[][] depths, boolean staggered) {
        double sum = 0;
        for (double[] station : depths) {
            sum += station[ACROSS] / depths.length;
        }
        return staggered ? sum / 1.5 + 2 * (1 - EDGE_ROW_HEIGHT) : sum / Math.sqrt(2);
    }

    /** The point of a curve at an angle along it. */
    Face.Spot spot(int level, double along) {
        return region.spot(along, across(level, along));
    }

    double across(int level, double along) {
        return interpolate(levels[level], along);
    }

    double beamsIn(int row) {
        return beamsSoFar[row][ALONG];
    }

    /** The angle at which a row has had this share of its beams. */
    double alongAtShare(int row, double share) {
        return Region.between(region.along(), invert(beamsSoFar[row], share * beamsIn(row)));
    }

    private record Strip(double length, double height, double scanLoss, boolean onEdge) {}

    private Strip strip(int row, int station) {
        double along = Region.between(region.along(), (station + 0.5) / ALONG);
        Face.Spot middle = spot(2 * row + 1, along);
        Interval span = region.along();
        return new Strip(
                Math.sqrt(middle.speedSquared()) * (span.max() - span.min()) / ALONG,
                middle.across(spot(2 * row, along), spot(2 * row + 2, along)),
                continuum.law.scanLoss(middle.w()),
                row == 0 || row == count - 1);
    }

    private double roughLogLoad(Strip[][] strips, double s) {
        int sampledRows = Math.min(count, 5);
        double time = 0;
        for (int k = 0; k < sampledRows; k++) {
            Strip[] row = strips[(int) ((k + 0.5) * count / sampledRows)];
            for (int i = 1; i < ALONG; i += 3) {
                double spacing = spacing(row[i], s);
                time += Math.exp(Math.min(600, logDwell(row[i], spacing, s))) * row[i].length / spacing;
            }
        }
        return Math.log(time * count / sampledRows / continuum.frames.frameTime(s));
    }

    private double spacing(Strip strip, double s) {
        double radius = continuum.cellRadius(s, strip.scanLoss);
        return Golden.minimise(d -> logDwell(strip, d, s) - Math.log(d), 0.2 * radius, 2.1 * radius, 11);
    }

    private double logDwell(Strip strip, double spacing, double s) {
        double height = strip.height;
        double radius = Math.sqrt(spacing * spacing + height * height) / 2;
        if (staggered) {
            double hexagon = spacing < 2 * height ? height / 2 + spacing * spacing / (8 * height) : spacing / 2;
            radius = strip.onEdge ? (radius + hexagon) / 2 : hexagon;
        }
        BeamLaw law = continuum.law;
        double demand = strip.scanLoss + s - law.sensitivity;
        double logDwell = law.needAt(radius * radius) + demand;
        // With little headroom a slight overrun would buy much spacing, so its price must rise to match.
        double price = OVERRUN_PENALTY / Math.min(1, law.maxLogDwell - law.needAt(0) - demand);
        return Math.max(law.minLogDwell, logDwell) + price * Math.max(0, logDwell - law.maxLogDwell);
    }

    private double interpolate(double[] stations, double along) {
        Interval span = region.along();
        double position = (span.clamp(along) - span.min()) / (span.max() - span.min()) * ALONG;
        int i = Math.min(ALONG - 1, (int) position);
        return stations[i] + (position - i) * (stations[i + 1] - stations[i]);
    }

    /** Where a rising table reaches a value, as a fraction of its length. */
    private static double invert(double[] table, double value) {
        int i = 0;
        while (i < table.length - 2 && table[i + 1] < value) {
            i++;
        }
        double rise = table[i + 1] - table[i];
        return (i + (rise > 0 ? Math.min(1, (value - table[i]) / rise) : 0)) / (table.length - 1);
    }
}
