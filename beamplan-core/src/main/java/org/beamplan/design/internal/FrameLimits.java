package org.beamplan.design.internal;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * The frame limits of some sectors, to be scaled together. They keep their ratios, and a sector without one stays
 * without; but if no sector has one, all get the same.
 */
public final class FrameLimits {
    /** In seconds. */
    private static final Interval ALLOWED = new Interval(1e-6, 1e7);

    private final DoubleSummaryStatistics limits;

    public FrameLimits(Stream<Scenario> sectors) {
        limits = sectors.flatMapToDouble(sector -> sector.maxFrameTime().stream())
                .summaryStatistics();
    }

    public boolean isEmpty() {
        return limits.getCount() == 0;
    }

    /** In seconds; 1 if there is none. */
    public double shortest() {
        return isEmpty() ? 1 : limits.getMin();
    }

    /** The values of the shortest limit at which every limit is allowed. */
    public Interval span() {
        return new Interval(
                ALLOWED.min(), ALLOWED.clamp(ALLOWED.max() * (isEmpty() ? 1 : shortest() / limits.getMax())));
    }

    /** One of the sectors, once the shortest limit is so many seconds. */
    public Scenario scaled(Scenario sector, double seconds, DoubleUnaryOperator rounding) {
        if (sector.maxFrameTime().isEmpty() && !isEmpty()) {
            return sector;
        }
        double limit = seconds * (sector.maxFrameTime().orElse(1) / shortest());
        return sector.toBuilder()
                .maxFrameTime(ALLOWED.clamp(rounding.applyAsDouble(limit)))
                .build();
    }
}
