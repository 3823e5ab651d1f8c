package org.beamplan.testing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.ReferenceTable.Row;

/**
 * The boundary, the path loss and the needed SNR, by brute force from their definitions and the reference table of the
 * atmosphere. Of the product it uses only the scenario's values and the single-look Pd.
 */
public final class ReferenceAirspace {
    private static final List<Row> AIR = ReferenceTable.rows("atmosphere.csv");
    private static final int[] HEIGHTS_KM = {0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 25, 30};
    private static final int PHASES = 48;
    private static final double RANGE_STEP = 0.004;
    private static final double FARTHEST = 100;
    private static final double PD_STEP = 0.01;

    private final Scenario scenario;
    private final Airspace airspace;
    private final double[] gas = new double[HEIGHTS_KM.length];
    private final Map<Double, Line> lines = new HashMap<>();
    private final double rain;
    private final double floorLogSnr;
    private final double[] logMisses = new double[1600];

    public ReferenceAirspace(Scenario scenario) {
        this.scenario = scenario;
        airspace = scenario.airspace();
        double gigahertz = Math.max(1, scenario.radar().frequency().orElse(1e9) / 1e9);
        int above = 1;
        while (AIR.get(above).number("frequency_ghz") < gigahertz) {
            above++;
        }
        Row low = AIR.get(above - 1);
        Row high = AIR.get(above);
        double share = Math.log(gigahertz / low.number("frequency_ghz"))
                / Math.log(high.number("frequency_ghz") / low.number("frequency_ghz"));
        for (int i = 0; i < gas.length && airspace.hasAtmosphere(); i++) {
            String column = "gas_db_per_km_at_" + HEIGHTS_KM[i] + "_km";
            gas[i] = geometric(low.number(column), high.number(column), share);
        }
        rain = geometric(low.number("rain_k"), high.number("rain_k"), share)
                * Math.pow(
                        airspace.rainRate(),
                        (1 - share) * low.number("rain_alpha") + share * high.number("rain_alpha"));
        floorLogSnr = Math.log(scenario.detector().floorSnr());
        Arrays.setAll(
                logMisses,
                i -> Math.log(Math.max(1e-30, 1 - scenario.detector().pd(Math.exp(floorLogSnr + i * PD_STEP)))));
    }

    private static double geometric(double from, double to, double share) {
        return Math.pow(from, 1 - share) * Math.pow(to, share);
    }

    public double altitude(double range, double elevation) {
        double b = airspace.earthRadius() + airspace.siteAltitude();
        return Math.sqrt(range * range + b * b + 2 * range * b * Math.sin(elevation)) - airspace.earthRadius();
    }

    public double boundary(double elevation) {
        double ceiling = airspace.ceiling().orElse(Double.POSITIVE_INFINITY);
        return altitude(scenario.range(), elevation) <= ceiling
                ? scenario.range()
                : crossing(range -> altitude(range, elevation) - ceiling, 0, scenario.range());
    }

    private static double crossing(DoubleUnaryOperator function, double from, double to) {
        boolean startsAbove = function.applyAsDouble(from) > 0;
        double near = from;
        double far = to;
        for (int i = 0; i < 45; i++) {
            double middle = (near + far) / 2;
            if (function.applyAsDouble(middle) > 0 == startsAbove) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }

    /** Two-way, in dB, between two ranges. */
    public double lossDb(double from, double to, double elevation, int steps) {
        double sum = 0;
        DoubleUnaryOperator overRain = range -> altitude(range, elevation) - airspace.rainHeight();
        for (int i = 0; i < steps && airspace.absorbs(); i++) {
            double near = from + (to - from) * i / steps;
            double far = from + (to - from) * (i + 1) / steps;
            sum += (far - near) * gasAt(altitude((near + far) / 2, elevation) / 1e3);
            boolean wetNear = overRain.applyAsDouble(near) <= 0;
            boolean wetFar = overRain.applyAsDouble(far) <= 0;
            double top = wetNear == wetFar ? far : crossing(overRain, near, far);
            sum += rain * ((wetNear ? top - near : 0) + (wetFar ? far - top : 0));
        }
        return 2 * sum / 1e3;
    }

    private double gasAt(double km) {
        for (int i = 1; i < gas.length && airspace.hasAtmosphere(); i++) {
            if (km < HEIGHTS_KM[i]) {
                double share = Math.max(0, km - HEIGHTS_KM[i - 1]) / (HEIGHTS_KM[i] - HEIGHTS_KM[i - 1]);
                return gas[i - 1] * Math.exp(share * Math.log(gas[i] / gas[i - 1]));
            }
        }
        return 0;
    }

    /** From the SNR in free space at the required range to the SNR at the boundary, in dB. */
    public double toBoundaryDb(double elevation) {
        double boundary = boundary(elevation);
        return 40 * Math.log10(scenario.range() / boundary) - lossDb(0, boundary, elevation, 600);
    }

    public double cumulativePd(double snr, double elevation, double frameTime) {
        Line line = lines.computeIfAbsent(elevation, Line::new);
        double logSnr = Math.log(snr);
        double farthest = crossing(at -> logSnr - floorLogSnr - line.logFall(at), 1, FARTHEST);
        double spacing = scenario.closingSpeed() * frameTime / line.boundary;
        // The farthest look enters at one phase, where the miss jumps.
        double jump = (farthest - 1) % spacing;
        int count = (int) Math.max(4, Math.min(PHASES, 150 * spacing));
        double miss = 0;
        for (Interval phases : List.of(new Interval(0, jump), new Interval(jump, spacing))) {
            for (int phase = 0; phase < count; phase++) {
                double logMiss = 0;
                for (double at = 1 + phases.at((phase + 0.5) / count); at < farthest && logMiss > -60; at += spacing) {
                    logMiss += logMiss(logSnr - line.logFall(at));
                }
                miss += Math.exp(logMiss) * phases.length() / spacing / count;
            }
        }
        return 1 - miss;
    }

    /** How ln S falls beyond the boundary of one elevation. */
    private final class Line {
        final double elevation;
        final double boundary;
        final double[] falls = new double[(int) (Math.log(FARTHEST) / RANGE_STEP) + 2];
        int known;

        Line(double elevation) {
            this.elevation = elevation;
            boundary = boundary(elevation);
        }

        double logFall(double boundaries) {
            double at = Math.log(boundaries) / RANGE_STEP;
            int i = (int) at;
            for (; known <= i && airspace.absorbs(); known++) {
                double near = boundary * Math.exp(known * RANGE_STEP);
                falls[known + 1] =
                        falls[known] + lossDb(near, near * Math.exp(RANGE_STEP), elevation, 1) * Math.log(10) / 10;
            }
            return 4 * at * RANGE_STEP + falls[i] + (at - i) * (falls[i + 1] - falls[i]);
        }
    }

    private double logMiss(double logSnr) {
        double at = Math.min(logMisses.length - 2, (logSnr - floorLogSnr) / PD_STEP);
        if (at < 0) {
            return 0;
        }

        return logMisses[(int) at] + (at - (int) at) * (logMisses[(int) at + 1] - logMisses[(int) at]);
    }

    /** At the boundary, in dB. */
    public double neededDb(double elevation, double frameTime) {
        double logSnr = scenario.singleLookPd().isPresent()
                ? Math.log(scenario.detector().snrFor(scenario.singleLookPd().getAsDouble()))
                : floorLogSnr;
        return neededDb(logSnr, scenario.cumulativePd().orElse(0), elevation, frameTime);
    }

    double neededDbFor(double cumulativePd, double elevation, double frameTime) {
        return neededDb(floorLogSnr, cumulativePd, elevation, frameTime);
    }

    private double neededDb(double leastLogSnr, double cumulativePd, double elevation, double frameTime) {
        double logSnr = leastLogSnr;
        DoubleUnaryOperator spare = at -> cumulativePd(Math.exp(at), elevation, frameTime) - cumulativePd;
        if (cumulativePd > 0 && spare.applyAsDouble(logSnr) < 0) {
            while (spare.applyAsDouble(logSnr + 2) < 0) {
                logSnr += 2;
            }
            logSnr = new BrentSolver(0, 1e-5, 0).findRoot(spare, logSnr, logSnr + 2);
        }
        return 10 * logSnr / Math.log(10);
    }
}
