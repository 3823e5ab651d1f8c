package org.beamplan.design;

import java.util.List;
import org.beamplan.design.internal.RoundBeams;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;

/** What one limit costs: the least load once it is eased by a tenth. A probability's complement grows by a tenth. */
public final class Easing {
    private static final double SHARE = 0.1;

    private final Limit limit;
    private final double from;
    private final double to;
    private final double load;

    private Easing(Scenario scenario, Limit limit) {
        this.limit = limit;
        Interval widths = RoundBeams.of(scenario).beamWidth();
        Interval dwells = RoundBeams.of(scenario).dwellTime();
        from = limit.valueIn(scenario);
        to = switch (limit) {
            case SINGLE_LOOK_PD, CUMULATIVE_PD ->
                Math.max(Math.min(from, leastProbability(scenario)), from - SHARE * (1 - from));
            case MIN_BEAM_WIDTH, MIN_DWELL_TIME -> from * (1 - SHARE);
            case MAX_BEAM_WIDTH -> Math.min(Math.PI, from * (1 + SHARE));
            case MAX_DWELL_TIME, MAX_FRAME_TIME -> from * (1 + SHARE);
        };
        Scenario.Builder builder = scenario.toBuilder();
        Radar.Builder radar = RoundBeams.of(scenario).toBuilder();
        Scenario.Builder eased = switch (limit) {
            case SINGLE_LOOK_PD -> builder.singleLookPd(to);
            case CUMULATIVE_PD -> builder.cumulativePd(to);
            case MAX_FRAME_TIME -> builder.maxFrameTime(to);
            case MIN_BEAM_WIDTH ->
                builder.radar(radar.beamWidth(to, widths.max()).build());
            case MAX_BEAM_WIDTH ->
                builder.radar(radar.beamWidth(widths.min(), to).build());
            case MIN_DWELL_TIME ->
                builder.radar(radar.dwellTime(to, dwells.max()).build());
            case MAX_DWELL_TIME ->
                builder.radar(radar.dwellTime(dwells.min(), to).build());
        };
        load = Solver.solve(eased.build()).load();
    }

    /** One easing for each limit that binds, each with all else as it is. */
    public static List<Easing> of(Optimum optimum) {
        return optimum.binding().stream()
                .map(limit -> new Easing(optimum.scenario(), limit))
                .toList();
    }

    private static double leastProbability(Scenario scenario) {
        return Math.max(Scenario.MIN_REQUIRED_PROBABILITY, scenario.detector().floorPd());
    }

    /** The limit. */
    public Limit limit() {
        return limit;
    }

    /** Its present value: a probability, radians or seconds. */
    public double from() {
        return from;
    }

    /** Its eased value, in the same unit. */
    public double to() {
        return to;
    }

    /** The least load at the eased value. */
    public double load() {
        return load;
    }
}
