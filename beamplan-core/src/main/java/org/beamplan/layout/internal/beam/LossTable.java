package org.beamplan.layout.internal.beam;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A {@link BeamPattern} as straight pieces in s, for inner loops. The pieces are chords of a convex curve, so they are
 * convex too and never under it. They are within 5e-6 of it.
 */
public final class LossTable {
    private static final int PIECES = 4096;
    private static final Map<BeamPattern, LossTable> TABLES = new ConcurrentHashMap<>();

    private final BeamPattern pattern;
    private final double lastUseful;
    private final double piecesPerS;
    private final int lastPiece;

    /** For each piece, its value at s = 0 and its slope. */
    private final double[] lines;

    private LossTable(BeamPattern pattern) {
        this.pattern = pattern;
        lastUseful = pattern.lastUseful();
        piecesPerS = PIECES / lastUseful;
        lastPiece = piecesPerS > 0 ? PIECES - 1 : 0;
        lines = new double[2 * lastPiece + 2];
        double step = piecesPerS > 0 ? 1 / piecesPerS : 1;
        double before = 0;
        for (int piece = 0; piece <= lastPiece; piece++) {
            double after = pattern.loss((piece + 1) * step);
            lines[2 * piece] = before - (after - before) * piece;
            lines[2 * piece + 1] = (after - before) / step;
            before = after;
        }
    }

    static LossTable of(BeamPattern pattern) {
        return TABLES.computeIfAbsent(pattern, LossTable::new);
    }

    /** Where to find the piece that holds s. The last piece goes on for ever. */
    public int piece(double s) {
        int piece = (int) (s * piecesPerS);
        return 2 * (piece < lastPiece ? piece : lastPiece);
    }

    public double interceptOf(int piece) {
        return lines[piece];
    }

    public double slopeOf(int piece) {
        return lines[piece + 1];
    }

    /** Finite everywhere, so that a layout with a gap still has a slope to follow. */
    public double softLoss(double s) {
        int piece = piece(s);
        return lines[piece] + lines[piece + 1] * s;
    }

    /** Never under the true loss. */
    public double atLeastLoss(double s) {
        return s <= lastUseful ? softLoss(s) : pattern.loss(s);
    }

    /** The derivative of {@link #atLeastLoss}. */
    public double slope(double s) {
        return s <= lastUseful ? lines[piece(s) + 1] : pattern.slope(s);
    }
}
