package org.beamplan.layout;

import java.util.Locale;

/** A sector needs more than {@link Planner#MAX_BEAMS} beams. */
public final class TooManyBeamsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooManyBeamsException() {
        super(String.format(
                Locale.ROOT,
                "A corner of the sector is so nearly out of reach that no layout was found within the limit of %,d beams",
                Planner.MAX_BEAMS));
    }

    TooManyBeamsException(double beams) {
        super(String.format(
                Locale.ROOT,
                "The sector needs about %,.0f beams, and the limit for a plan is %,d",
                beams,
                Planner.MAX_BEAMS));
    }

    static void check(double beams) {
        if (beams > Planner.MAX_BEAMS) {
            throw new TooManyBeamsException(beams);
        }
    }
}
