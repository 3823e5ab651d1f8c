package org.beamplan.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A set of beams as ln SNR over u and v, before scan loss, with a grid for finding the best beam at a point. */
final class BeamField {
    final double[] u;
    final double[] v;
    private final double[] peaks;
    private final double[] rollOffs;
    private final double highestPeak;
    private final double gentlestRollOff;

    private final double left;
    private final double bottom;
    private final double pitch;
    private final int columns;
    private final int rows;
    private final int[] firstInSquare;
    private final int[] nextInSquare;

    BeamField(Face face, BeamLaw law, List<Beam> beams) {
        u = beams.stream().mapToDouble(beam -> face.u(beam.axis())).toArray();
        v = beams.stream().mapToDouble(beam -> face.v(beam.axis())).toArray();
        peaks = beams.stream()
                .mapToDouble(beam ->
                        law.sensitivity + Math.log(beam.dwellTime()) - law.widthExponent * Math.log(beam.width()))
                .toArray();
        rollOffs = beams.stream()
                .mapToDouble(beam -> law.rollOff / (beam.width() * beam.width()))
                .toArray();
        highestPeak = Arrays.stream(peaks).max().orElseThrow();
        gentlestRollOff = Arrays.stream(rollOffs).min().orElseThrow();

        left = Arrays.stream(u).min().orElseThrow();
        bottom = Arrays.stream(v).min().orElseThrow();
        double width = Arrays.stream(u).max().orElseThrow() - left;
        double height = Arrays.stream(v).max().orElseThrow() - bottom;
        pitch = 1e-9 + Math.max(Math.sqrt(2 * width * height / u.length), 2 * Math.max(width, height) / u.length);
        columns = 1 + (int) (width / pitch);
        rows = 1 + (int) (height / pitch);
        firstInSquare = new int[columns * rows];
        Arrays.fill(firstInSquare, -1);
        nextInSquare = new int[u.length];
        for (int beam = 0; beam < u.length; beam++) {
            int square = index(v[beam] - bottom, rows) * columns + index(u[beam] - left, columns);
            nextInSquare[beam] = firstInSquare[square];
            firstInSquare[square] = beam;
        }
    }

    int[] all() {
        return IntStream.range(0, u.length).toArray();
    }

    double level(int beam, double offsetSquared) {
        return peaks[beam] - rollOffs[beam] * offsetSquared;
    }

    double offsetSquared(int beam, double atU, double atV) {
        double du = atU - u[beam];
        double dv = atV - v[beam];
        return du * du + dv * dv;
    }

    /** The best beam's level, from rings of squares that widen until no beam beyond them could do better. */
    double bestLevel(double atU, double atV) {
        int column = index(atU - left, columns);
        int row = index(atV - bottom, rows);
        double best = Double.NEGATIVE_INFINITY;
        for (int ring = 0; ring < Math.max(columns, rows); ring++) {
            double gap = Math.max(0, ring - 1) * pitch;
            if (highestPeak - gentlestRollOff * gap * gap < best) {
                break;
            }
            for (int r = Math.max(0, row - ring); r <= Math.min(rows - 1, row + ring); r++) {
                int stride = Math.abs(r - row) == ring ? 1 : 2 * ring;
                for (int c = column - ring; c <= Math.min(columns - 1, column + ring); c += stride) {
                    for (int beam = c < 0 ? -1 : firstInSquare[r * columns + c]; beam >= 0; beam = nextInSquare[beam]) {
                        best = Math.max(best, level(beam, offsetSquared(beam, atU, atV)));
                    }
                }
            }
        }
        return best;
    }

    private int index(double offset, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / pitch)));
    }
}
