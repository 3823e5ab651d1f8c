package org.beamplan.layout.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.layout.Beam;
import org.beamplan.layout.internal.model.BeamLaw;
import org.beamplan.layout.internal.model.BeamPattern;
import org.beamplan.layout.internal.model.Tilt;
import org.beamplan.layout.internal.model.Widths;

/** A set of beams as levels over u and v, before scan loss, with a grid for finding the best beam at a point. */
final class BeamField {
    private final double[] u;
    private final double[] v;
    private final double[] peaks;
    private final double[] perWidthU;
    private final double[] perWidthV;
    private final BeamPattern pattern;
    private final double highestPeak;
    private final double greatestWidth;

    private final double left;
    private final double bottom;
    private final double pitch;
    private final int columns;
    private final int rows;
    private final int[] firstInSquare;
    private final int[] nextInSquare;

    BeamField(Tilt tilt, BeamLaw law, List<Beam> beams) {
        u = beams.stream().mapToDouble(beam -> tilt.cosines(beam.axis()).u()).toArray();
        v = beams.stream().mapToDouble(beam -> tilt.cosines(beam.axis()).v()).toArray();
        peaks = beams.stream()
                .mapToDouble(beam -> law.peak(new Widths(beam.width(), beam.elevationWidth()), beam.dwellTime()))
                .toArray();
        perWidthU = beams.stream().mapToDouble(beam -> 1 / beam.width()).toArray();
        perWidthV =
                beams.stream().mapToDouble(beam -> 1 / beam.elevationWidth()).toArray();
        pattern = law.pattern;
        highestPeak = Arrays.stream(peaks).max().orElseThrow();
        greatestWidth = beams.stream()
                .mapToDouble(beam -> Math.max(beam.width(), beam.elevationWidth()))
                .max()
                .orElseThrow();

        left = Arrays.stream(u).min().orElseThrow();
        bottom = Arrays.stream(v).min().orElseThrow();
        double width = Arrays.stream(u).max().orElseThrow() - left;
        double height = Arrays.stream(v).max().orElseThrow() - bottom;
        // About two beams to a square, or to a length of a thin strip.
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

    /** A beam's least level within a distance of a point. */
    double level(int beam, double atU, double atV, double stray) {
        double x = (Math.abs(atU - u[beam]) + stray) * perWidthU[beam];
        double y = (Math.abs(atV - v[beam]) + stray) * perWidthV[beam];
        return peaks[beam] - pattern.loss(x * x) - pattern.loss(y * y);
    }

    double highestLevelIn(int beam, double leftU, double rightU, double bottomV, double topV) {
        return level(beam, Math.max(leftU, Math.min(rightU, u[beam])), Math.max(bottomV, Math.min(topV, v[beam])), 0);
    }

    /** The best beam's level, from rings of squares that widen until no beam beyond them could do better. */
    double bestLevel(double atU, double atV) {
        int column = index(atU - left, columns);
        int row = index(atV - bottom, rows);
        double best = Double.NEGATIVE_INFINITY;
        for (int ring = 0; ring < Math.max(columns, rows); ring++) {
            double gap = Math.max(0, ring - 1) * pitch / greatestWidth;
            if (highestPeak - pattern.loss(gap * gap) <= best) {
                break;
            }
            for (int r = Math.max(0, row - ring); r <= Math.min(rows - 1, row + ring); r++) {
                int stride = Math.abs(r - row) == ring ? 1 : 2 * ring;
                for (int c = column - ring; c <= Math.min(columns - 1, column + ring); c += stride) {
                    for (int beam = c < 0 ? -1 : firstInSquare[r * columns + c]; beam >= 0; beam = nextInSquare[beam]) {
                        best = Math.max(best, level(beam, atU, atV, 0));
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
