package org.beamplan.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Scan;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Sensitivity;

/** The simulation's own array face and beam patterns, written from the model's formulas and not from the proof's code. */
final class Antenna {
    /** The z of sin z / z, one half-power width off the axis. */
    private static final double Z_PER_WIDTH = 2.783114756;

    /** A beam is listed in the squares that it lights to this share of the SNR at which looks begin to count. */
    private static final double FAINTEST = 0.1;

    private static final int MOST_SQUARES_ACROSS = 1024;

    /** In metres per second, and a little over, for dwells that a table has rounded. */
    private static final double SPEED_OF_LIGHT = 299_792_458 * (1 + 2e-6);

    private final Radar radar;
    private final double metresPerSecondOfDwell;
    private final List<Beam> beams;
    private final double[] up;
    private final double[] normal;
    private final double[] u;
    private final double[] v;

    /** On each beam's axis, at a metre and before scan loss. */
    private final double[] strengths;

    /** The side of the squares in u and v, about that of a beam. */
    final double side;

    private final int across;
    private final int[][] squares;

    /** A direction as the face sees it, with what scan loss leaves. */
    record Spot(double u, double v, double scanGain) {}

    Antenna(Scan scan, Sky sky) {
        radar = scan.scenario().radar();
        metresPerSecondOfDwell = SPEED_OF_LIGHT
                / 2
                / (radar.roundTrip() == RoundTrip.PER_INTERVAL
                        ? scan.scenario().detector().integrations()
                        : 1);
        beams = scan.beams();
        normal = unit(0, radar.tilt());
        up = unit(0, radar.tilt() + Math.PI / 2);
        u = new double[beams.size()];
        v = new double[beams.size()];
        strengths = new double[beams.size()];
        Sensitivity known = radar.sensitivity();
        for (int i = 0; i < u.length; i++) {
            Beam beam = beams.get(i);
            Spot axis = spot(beam.axis().azimuth(), beam.axis().elevation());
            u[i] = axis.u;
            v[i] = axis.v;
            double narrowing = known.beamWidth() * known.beamWidth() / (beam.width() * beam.elevationWidth());
            strengths[i] = axis.scanGain == 0
                    ? 0
                    : known.snr()
                            * Math.pow(known.range(), 4)
                            * Math.pow(narrowing, radar.beamWidthExponent() / 2)
                            * beam.dwellTime()
                            / known.dwellTime();
        }
        double faintest = FAINTEST * scan.scenario().detector().floorSnr() * Math.pow(sky.shortestBoundary(), 4);
        double[] reaches = Arrays.stream(strengths)
                .map(strength -> widthsUntil(faintest / strength))
                .toArray();
        double meanSquare = IntStream.range(0, u.length)
                .mapToDouble(i -> Math.pow(
                        Math.min(
                                1,
                                reaches[i]
                                        * Math.max(
                                                beams.get(i).width(),
                                                beams.get(i).elevationWidth())),
                        2))
                .average()
                .orElse(1);
        across = (int) Math.min(MOST_SQUARES_ACROSS, Math.ceil(4 / Math.sqrt(meanSquare)));
        side = 2.0 / across;
        squares = sortIntoSquares(reaches);
    }

    private double widthsUntil(double share) {
        return radar.beamShape() == BeamShape.UNIFORM
                ? Math.PI / Z_PER_WIDTH
                : Math.sqrt(Math.max(1, Math.log(share) / Math.log(gain(1))));
    }

    private int[][] sortIntoSquares(double[] reaches) {
        int[] counts = new int[across * across];
        IntStream.range(0, u.length).forEach(beam -> forSquaresOf(beam, reaches[beam], square -> counts[square]++));
        int[] none = {};
        int[][] lists = Arrays.stream(counts)
                .mapToObj(count -> count == 0 ? none : new int[count])
                .toArray(int[][]::new);
        IntStream.range(0, u.length)
                .forEach(beam -> forSquaresOf(beam, reaches[beam], square -> lists[square][--counts[square]] = beam));
        return lists;
    }

    private void forSquaresOf(int beam, double widths, IntConsumer action) {
        double alongU = widths * beams.get(beam).width();
        double alongV = widths * beams.get(beam).elevationWidth();
        for (int row = index(v[beam] - alongV); row <= index(v[beam] + alongV); row++) {
            for (int column = index(u[beam] - alongU); column <= index(u[beam] + alongU); column++) {
                action.accept(row * across + column);
            }
        }
    }

    private int index(double cosine) {
        return Math.max(0, Math.min(across - 1, (int) ((cosine + 1) / side)));
    }

    /** To the right, ahead and up. */
    private static double[] unit(double azimuth, double elevation) {
        double level = Math.cos(elevation);
        return new double[] {level * Math.sin(azimuth), level * Math.cos(azimuth), Math.sin(elevation)};
    }

    Spot spot(double azimuth, double elevation) {
        double[] towards = unit(azimuth, elevation);
        double facing = towards[1] * normal[1] + towards[2] * normal[2];
        return new Spot(
                towards[0],
                towards[1] * up[1] + towards[2] * up[2],
                facing > 0 ? Math.pow(facing, radar.scanLossExponent()) : 0);
    }

    /** The beams that may light a spot. */
    int[] near(Spot spot) {
        return squares[index(spot.v) * across + index(spot.u)];
    }

    /** The SNR that a beam would give at a metre, in free space. */
    double strength(int beam, Spot spot) {
        return strengths[beam] * spot.scanGain * gain(beam, spot);
    }

    /** A beam's pattern towards a spot. */
    double gain(int beam, Spot spot) {
        return gain((spot.u - u[beam]) / beams.get(beam).width())
                * gain((spot.v - v[beam]) / beams.get(beam).elevationWidth());
    }

    double bestStrength(double azimuth, double elevation, double boundary) {
        Spot spot = spot(azimuth, elevation);
        double best = 0;
        for (int beam : near(spot)) {
            best = serves(beam, () -> boundary) ? Math.max(best, strength(beam, spot)) : best;
        }
        return best;
    }

    /** Whether the echo from a boundary in metres is back in time. Over terrain a boundary is dear, so it is asked for late. */
    boolean serves(int beam, DoubleSupplier boundary) {
        return radar.roundTrip() == RoundTrip.IGNORE
                || beams.get(beam).dwellTime() * metresPerSecondOfDwell >= boundary.getAsDouble();
    }

    double greatestStrength() {
        return Arrays.stream(strengths).max().orElse(0);
    }

    /** So many widths off the axis, there and back. */
    private double gain(double widths) {
        double oneWay = oneWay(widths);
        return radar.digitalBeamforming() ? oneWay : oneWay * oneWay;
    }

    double oneWay(double widths) {
        if (radar.beamShape() == BeamShape.GAUSSIAN) {
            return Math.exp(Math.log(0.5) * 4 * widths * widths);
        }
        double z = Math.abs(Z_PER_WIDTH * widths);
        double field = z == 0 ? 1 : z < Math.PI ? Math.sin(z) / z : 0;
        return field * field;
    }
}
