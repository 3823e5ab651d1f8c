package org.beamplan.layout;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sensitivity;

/** The model's SNR formula on a dense grid, by brute force. It reads the beams and shares no code with the planner. */
final class DenseChecker {
    private final Scenario scenario;
    private final double[][] beams;

    DenseChecker(Scenario scenario, List<Beam> list) {
        this.scenario = scenario;
        Radar radar = scenario.radar();
        Sensitivity known = radar.sensitivity();
        double a = radar.digitalBeamforming() ? 1 : 2;
        beams = list.stream()
                .map(beam -> new double[] {
                    u(beam.axis().azimuth(), beam.axis().elevation()),
                    v(beam.axis().azimuth(), beam.axis().elevation()),
                    Math.log(known.snr()
                            * Math.pow(known.range() / scenario.range(), 4)
                            * Math.pow(known.beamWidth() / beam.width(), radar.beamWidthExponent())
                            * beam.dwellTime()
                            / known.dwellTime()),
                    4 * a * Math.log(2) / (beam.width() * beam.width())
                })
                .toArray(double[][]::new);
    }

    private static double u(double azimuth, double elevation) {
        return cos(elevation) * sin(azimuth);
    }

    private double v(double azimuth, double elevation) {
        double tilt = scenario.radar().tilt();
        return sin(elevation) * cos(tilt) - cos(elevation) * cos(azimuth) * sin(tilt);
    }

    double snr(double azimuth, double elevation) {
        double u = u(azimuth, elevation);
        double v = v(azimuth, elevation);
        double best = Double.NEGATIVE_INFINITY;
        for (double[] beam : beams) {
            double level = beam[2] - beam[3] * ((u - beam[0]) * (u - beam[0]) + (v - beam[1]) * (v - beam[1]));
            best = level > best ? level : best;
        }
        return Math.exp(best)
                * Math.pow(Math.sqrt(1 - u * u - v * v), scenario.radar().scanLossExponent());
    }

    /** The least over some 300 points a beam, edges included, and then over finer grids around the worst of them. */
    double leastSnr() {
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        double width = azimuth.max() - azimuth.min();
        double height = elevation.max() - elevation.min();
        double step = Math.sqrt(width * height / (300.0 * beams.length + 3000));
        int columns = 2 + (int) (width / step);
        int rows = 2 + (int) (height / step);
        double[][] points = new double[(columns + 1) * (rows + 1)][];
        for (int i = 0; i < points.length; i++) {
            int row = i / (columns + 1);
            points[i] =
                    at(azimuth.min() + width * (i % (columns + 1)) / columns, elevation.min() + height * row / rows);
        }
        return Arrays.stream(points)
                .sorted(Comparator.comparingDouble(point -> point[2]))
                .limit(30)
                .mapToDouble(point -> descend(point, step))
                .min()
                .orElseThrow();
    }

    private double descend(double[] start, double firstStep) {
        double[] best = start;
        for (double step = firstStep / 2; step > firstStep * 1e-5; step /= 2) {
            double[] centre = best;
            for (int i = -3; i <= 3; i++) {
                for (int k = -3; k <= 3; k++) {
                    double[] point = at(centre[0] + i * step, centre[1] + k * step);
                    best = point[2] < best[2] ? point : best;
                }
            }
        }
        return best[2];
    }

    private double[] at(double azimuth, double elevation) {
        double az = scenario.sector().azimuth().clamp(azimuth);
        double el = scenario.sector().elevation().orElseThrow().clamp(elevation);
        return new double[] {az, el, snr(az, el)};
    }
}
