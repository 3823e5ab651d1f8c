package org.beamplan.design.internal;

import java.util.Optional;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sensitivity;

/**
 * The round beams that stand for elliptical ones in the idealised model. Their width is the geometric mean of the two,
 * which rise together through their spans. With bars the elevation width stays at its least, and theirs is the azimuth
 * width, with half the exponent.
 */
public final class RoundBeams {
    private RoundBeams() {}

    /** The scenario's own radar, if its beams are round and the round trip is ignored. */
    public static Radar of(Scenario scenario) {
        Radar radar = awaitingEcho(scenario);
        if (radar.elevationBeamWidth().isEmpty()) {
            return radar;
        }
        Interval alongU = radar.beamWidth();
        Interval alongV = radar.elevationBeamWidth().get();
        Radar.Builder round = radar.toBuilder().roundBeams();
        if (scenario.sector().bars().isEmpty()) {
            return round.beamWidth(Math.sqrt(alongU.min() * alongV.min()), Math.sqrt(alongU.max() * alongV.max()))
                    .build();
        }
        Sensitivity known = radar.sensitivity();
        return round.beamWidthExponent(radar.beamWidthExponent() / 2)
                .sensitivity(new Sensitivity(
                        known.snr(),
                        known.range(),
                        known.beamWidth() * known.beamWidth() / alongV.min(),
                        known.dwellTime()))
                .build();
    }

    /** Every idealised beam serves the required range, so the round trip only raises the shortest dwell. */
    private static Radar awaitingEcho(Scenario scenario) {
        Radar radar = scenario.radar();
        Interval dwells = radar.dwellTime();
        return radar.roundTrip() == RoundTrip.IGNORE
                ? radar
                : radar.toBuilder()
                        .roundTrip(RoundTrip.IGNORE)
                        .dwellTime(dwells.clamp(scenario.leastDwell(scenario.range())), dwells.max())
                        .build();
    }

    /** Whether even the longest dwell ends before the echo from the required range is back. */
    public static boolean missEcho(Scenario scenario) {
        return scenario.leastDwell(scenario.range())
                > scenario.radar().dwellTime().max();
    }

    /** The width along v of the beam that a round one stands for. */
    public static double elevationWidth(Scenario scenario, double roundWidth) {
        Optional<Interval> alongV = scenario.radar().elevationBeamWidth();
        if (alongV.isEmpty() || scenario.sector().bars().isPresent()) {
            return alongV.map(Interval::min).orElse(roundWidth);
        }
        Interval round = of(scenario).beamWidth();
        Interval span = alongV.get();
        double inside = round.clamp(roundWidth);
        double share = round.length() > 0 ? Math.log(inside / round.min()) / Math.log(round.max() / round.min()) : 0;
        // A design that a user scores may lie outside the bounds, and then keeps the shape of the nearer one.
        return span.clamp(span.min() * Math.pow(span.max() / span.min(), share)) * (roundWidth / inside);
    }

    /** The width along u of that beam. */
    public static double azimuthWidth(Scenario scenario, double roundWidth) {
        if (scenario.radar().elevationBeamWidth().isEmpty()
                || scenario.sector().bars().isPresent()) {
            return roundWidth;
        }
        double width = roundWidth * roundWidth / elevationWidth(scenario, roundWidth);
        return of(scenario).beamWidth().contains(roundWidth)
                ? scenario.radar().beamWidth().clamp(width)
                : width;
    }
}
