package org.beamplan.layout;

import java.util.Locale;
import org.beamplan.layout.internal.search.TooManyCells;

/** A sector needs more than {@link Planner#MAX_BEAMS} beams. */
public final class TooManyBeamsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    TooManyBeamsException(TooManyCells cause) {
        super(
                cause.count().isPresent()
                        ? String.format(
                                Locale.ROOT,
                                "The sector needs about %,.0f beams, and the limit for a plan is %,d",
                                cause.count().getAsDouble(),
                                Planner.MAX_BEAMS)
                        : String.format(
                                Locale.ROOT,
                                "A corner of the sector is so nearly out of reach that no layout was found within the limit of %,d beams",
                                Planner.MAX_BEAMS));
    }
}
