package org.beamplan.layout.internal.cover;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.layout.Beam;
import org.jspecify.annotations.Nullable;

/**
 * What a search ends with.
 *
 * @param awake the beams that it has placed
 * @param asleep those that it has kept from its start
 * @param isWhole whether no patch is open
 * @param largestOffset how far any patch's middle is from the nearest beam that serves it, in that beam's widths
 * @param spent the share of the work that it was allowed, which a small plan does not use up
 */
public record Cover(
        double frameTime,
        List<Beam> awake,
        List<Beam> asleep,
        boolean isWhole,
        double largestOffset,
        @Nullable Prices prices,
        double spent) {
    public List<Beam> beams() {
        return Stream.concat(asleep.stream(), awake.stream()).toList();
    }

    /** Without confirmations; infinite if a patch is open. */
    public double load() {
        return isWhole ? beams().stream().mapToDouble(Beam::dwellTime).sum() / frameTime : Double.POSITIVE_INFINITY;
    }
}
