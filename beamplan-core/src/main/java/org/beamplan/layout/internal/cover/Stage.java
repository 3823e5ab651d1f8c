package org.beamplan.layout.internal.cover;

/**
 * How boldly one sweep moves: the search's schedule. Its figures were tuned on rough tasks, where those that were halved
 * or doubled moved the mean load by about 1 % or less.
 *
 * @param rise the share by which an open patch's price rises, and that of one which two beams serve falls
 * @param fall the share by which every price falls. Over the rise, it is the share of sweeps for which a patch stays open
 * @param step the longest move, in the beam's {@linkplain Lobe#radius radii}
 * @param heat the most profit that a move may lose, as a share of the beam's dwell
 * @param softness from 1, where a beam may take any dwell between two listed ones, to 0, where it may not
 * @param grain the size down to which patches are split, in radii likewise
 * @param body the share of a patch, around its middle, that a beam must reach. Coarse patches would ask too much
 */
record Stage(double rise, double fall, double step, double heat, double softness, double grain, double body) {
    private static final Stage FIRST = new Stage(0.1, 0.01, 1.2, 0.03, 1, 0.215, 0.56);
    private static final Stage LAST = new Stage(0.1, 0.0007, 0.06, 0.00015, 0, 0.035, 1);

    /** Prices change at the rates above in a search of so many sweeps. */
    private static final double USUAL_SWEEPS = 200;

    /**
     * With so much of the search done, from 0 to 1.
     *
     * @param pace the share of the search that one sweep is
     */
    static Stage at(double done, double pace) {
        // A short search must still move prices as far in all. A long one can afford steadier prices, and more change.
        double shortness = USUAL_SWEEPS * pace;
        double rate = Math.min(0.5 / FIRST.rise, Math.max(shortness, Math.sqrt(shortness)));
        return new Stage(
                rate * FIRST.rise,
                rate * between(FIRST.fall, LAST.fall, done),
                between(FIRST.step, LAST.step, done * done * done),
                between(FIRST.heat, LAST.heat, done * done),
                Math.max(0, 1 - 1.4 * done),
                between(FIRST.grain, LAST.grain, Math.pow(done, 1.2)),
                Math.min(1, FIRST.body + done));
    }

    /** So many sweeps after the end, when prices only rise, and ever faster, until no patch is open. */
    static Stage closing(int sweeps) {
        double haste = Math.exp(4 * sweeps / USUAL_SWEEPS);
        return new Stage(LAST.rise * haste, 0, LAST.step, 0, 0, LAST.grain / haste, 1);
    }

    boolean isClosing() {
        return fall == 0;
    }

    /** For a new beam, which has far to go. */
    Stage bold() {
        return new Stage(rise, fall, FIRST.step, 0, softness, grain, body);
    }

    private static double between(double first, double last, double share) {
        return first * Math.pow(last / first, share);
    }
}
