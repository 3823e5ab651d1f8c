package org.beamplan.testing;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.beamplan.layout.Beam;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sensitivity;

/** The model's SNR formula on a dense grid, by brute force. It reads the beams and shares no code with the planner. */
public final class DenseChecker {
    private static final int NEED_NODES = 40;
    private static final double LN_2 = Math.log(2);

    private final Scenario scenario;
    private final ReferenceAirspace airspace;
    private final Interval azimuth;
    private final Interval elevation;
    private final double[][] beams;
    private final double ways;
    private final boolean isUniform;
    private final Map<Double, Double> toBoundary = new HashMap<>();

    public DenseChecker(Scenario scenario, List<Beam> list) {
        this.scenario = scenario;
        airspace = new ReferenceAirspace(scenario);
        azimuth = scenario.sector().azimuth();
        elevation = scenario.sector().elevation().orElseThrow();
        Radar radar = scenario.radar();
        Sensitivity known = radar.sensitivity();
        ways = radar.digitalBeamforming() ? 1 : 2;
        isUniform = radar.beamShape() == BeamShape.UNIFORM;
        beams = list.stream()
                .map(beam -> new double[] {
                    u(beam.axis().azimuth(), beam.axis().elevation()),
                    v(beam.axis().azimuth(), beam.axis().elevation()),
                    Math.log(known.snr()
                            * Math.pow(known.range() / scenario.range(), 4)
                            * Math.pow(
                                    known.beamWidth() / beam.width() * known.beamWidth() / beam.elevationWidth(),
                                    radar.beamWidthExponent() / 2)
                            * beam.dwellTime()
                            / known.dwellTime()),
                    1 / beam.width(),
                    1 / beam.elevationWidth(),
                    farthestHeard(beam)
                })
                .toArray(double[][]::new);
    }

    /** In metres. The product forgives a dwell that is short by a millionth. */
    private double farthestHeard(Beam beam) {
        double metres = 299_792_458 * beam.dwellTime() / 2 * (1 + 2e-6);
        return switch (scenario.radar().roundTrip()) {
            case IGNORE -> Double.POSITIVE_INFINITY;
            case PER_DWELL -> metres;
            case PER_INTERVAL -> metres / scenario.detector().integrations();
        };
    }

    private static double u(double azimuth, double elevation) {
        return cos(elevation) * sin(azimuth);
    }

    private double v(double azimuth, double elevation) {
        double tilt = scenario.radar().tilt();
        return sin(elevation) * cos(tilt) - cos(elevation) * cos(azimuth) * sin(tilt);
    }

    /** At the boundary. */
    public double snr(double az, double el) {
        double boundary = scenario.radar().roundTrip() == RoundTrip.IGNORE ? 0 : airspace.boundary(el);
        return inFreeSpace(az, el, boundary)
                * Math.pow(10, toBoundary.computeIfAbsent(el, airspace::toBoundaryDb) / 10);
    }

    /** At the required range, of the beams that wait for an echo from so many metres. */
    public double inFreeSpace(double az, double el, double boundary) {
        double u = u(az, el);
        double v = v(az, el);
        double best = Double.NEGATIVE_INFINITY;
        for (double[] beam : beams) {
            double x = (u - beam[0]) * beam[3];
            double y = (v - beam[1]) * beam[4];
            double level = beam[2]
                    + ways
                            * (!isUniform
                                    ? -4 * LN_2 * (x * x + y * y)
                                    : x * x + y * y > 3
                                            ? Double.NEGATIVE_INFINITY
                                            : Math.log(ElementArray.power(x) * ElementArray.power(y)));
            best = level > best && beam[5] >= boundary ? level : best;
        }
        return Math.exp(best)
                * Math.pow(Math.sqrt(1 - u * u - v * v), scenario.radar().scanLossExponent());
    }

    public double marginDb(double az, double el, double frameTime) {
        return 10 * Math.log10(snr(az, el)) - airspace.neededDb(el, frameTime);
    }

    public double cumulativePd(double az, double el, double frameTime) {
        return airspace.cumulativePd(snr(az, el), el, frameTime);
    }

    public double leastSnr() {
        return weakest(el -> 1).mapToDouble(point -> point[2]).min().orElseThrow();
    }

    public double leastMarginDb(double frameTime) {
        return weakest(interpolated(el -> airspace.neededDb(el, frameTime)))
                .mapToDouble(point -> marginDb(point[0], point[1], frameTime))
                .min()
                .orElseThrow();
    }

    /** Sought where the SNR is least against the need of the lowest value found so far. */
    public double leastCumulativePd(double frameTime) {
        double least = 1;
        for (int round = 0; round < (isLevel() ? 1 : 2); round++) {
            double sought = round == 0 ? 0.9 : Math.max(0.05, Math.min(0.999999, least));
            least = weakest(interpolated(el -> airspace.neededDbFor(sought, el, frameTime)))
                    .mapToDouble(point -> cumulativePd(point[0], point[1], frameTime))
                    .reduce(least, Math::min);
        }
        return least;
    }

    private boolean isLevel() {
        return !scenario.airspace().absorbs() && scenario.airspace().ceiling().isEmpty();
    }

    /** Good enough to search on; the directions that a search finds are then worked out in full. */
    private DoubleUnaryOperator interpolated(DoubleUnaryOperator neededDb) {
        TreeMap<Double, Double> nodes = new TreeMap<>();
        int count = isLevel() ? 1 : NEED_NODES;
        for (int i = 0; i <= count; i++) {
            double el = i == count ? elevation.max() : elevation.at(Math.pow((double) i / count, 1.5));
            nodes.put(el, neededDb.applyAsDouble(el));
        }
        return el -> {
            Map.Entry<Double, Double> low = nodes.floorEntry(el);
            Map.Entry<Double, Double> high = nodes.ceilingEntry(el);
            double share = (el - low.getKey()) / Math.max(1e-300, high.getKey() - low.getKey());
            return Math.pow(10, (low.getValue() + share * (high.getValue() - low.getValue())) / 10);
        };
    }

    /** The least of some 300 points a beam and of the horizon's corners, each followed down through finer grids. */
    private Stream<double[]> weakest(DoubleUnaryOperator need) {
        double step = Math.sqrt(azimuth.length() * elevation.length() / (300.0 * beams.length + 3000));
        int columns = 2 + (int) (azimuth.length() / step);
        int rows = 2 + (int) (elevation.length() / step);
        List<double[]> points = new ArrayList<>();
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                double az = azimuth.at((double) column / columns);
                double el = elevation.at((double) row / rows);
                if (row == 0 || el > floor(az)) {
                    points.add(at(az, el, need));
                }
            }
        }
        scenario.airspace()
                .horizon()
                .ifPresent(horizon -> Arrays.stream(horizon.corners(azimuth))
                        .forEach(corner -> points.add(at(corner, elevation.min(), need))));
        return points.stream()
                .filter(point -> point[2] < Double.POSITIVE_INFINITY)
                .sorted(Comparator.comparingDouble(point -> point[2]))
                .limit(30)
                .map(point -> descend(point, step, need))
                .sorted(Comparator.comparingDouble(point -> point[2]))
                .limit(8);
    }

    private double[] descend(double[] start, double firstStep, DoubleUnaryOperator need) {
        double[] best = start;
        for (double step = firstStep / 2; step > firstStep * 1e-5; step /= 2) {
            double[] centre = best;
            for (int i = -3; i <= 3; i++) {
                for (int k = -3; k <= 3; k++) {
                    double[] point = at(centre[0] + i * step, centre[1] + k * step, need);
                    best = point[2] < best[2] ? point : best;
                }
            }
        }
        return best;
    }

    public double floor(double az) {
        return scenario.airspace()
                .horizon()
                .map(horizon -> horizon.elevationAt(az))
                .orElse(-Math.PI);
    }

    /** The nearest visible direction above or below, with its SNR over the need; infinite if there is none. */
    private double[] at(double anyAzimuth, double anyElevation, DoubleUnaryOperator need) {
        double az = azimuth.clamp(anyAzimuth);
        double el = Math.max(floor(az), elevation.clamp(anyElevation));
        return new double[] {
            az, el, el > elevation.max() ? Double.POSITIVE_INFINITY : snr(az, el) / need.applyAsDouble(el)
        };
    }
}
