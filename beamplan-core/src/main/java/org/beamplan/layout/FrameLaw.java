package org.beamplan.layout;

import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.detection.ClosureCurve;
import org.beamplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The longest frame time for each ln S at the weakest direction, and the span of ln S that is worth having. */
final class FrameLaw {
    /** Keeps the frame on the feasible side of the closure curve, which is accurate to 1e-9. */
    private static final double SAFETY = 1 - 2e-8;

    /** In ln S: enough to be past a requirement or the frame limit despite rounding. */
    private static final double CLEARANCE = 1e-6;

    /** Below this, a requirement cannot be met. */
    final double minLogSnr;
    /** Above this, the frame limit binds and more SNR buys nothing. */
    final double maxLogSnr;

    final double floorLogSnr;
    private final @Nullable ClosureCurve curve;
    private final double closurePerSecond;
    private final double maxFrameTime;

    FrameLaw(Scenario scenario) {
        closurePerSecond = scenario.closureRatio(1);
        maxFrameTime = scenario.maxFrameTime().orElse(Double.POSITIVE_INFINITY);
        minLogSnr = Math.log(BudgetSearch.leastSnr(scenario)) + CLEARANCE;
        floorLogSnr = Math.log(scenario.detector().floorSnr());
        if (scenario.cumulativePd().isEmpty()) {
            curve = null;
            maxLogSnr = minLogSnr;
        } else {
            curve = ClosureCurve.of(scenario.detector(), scenario.cumulativePd().getAsDouble());
            maxLogSnr = Double.isInfinite(maxFrameTime)
                    ? maxFrameTime
                    : Math.max(
                            minLogSnr,
                            Math.log(curve.atClosureRatio(maxFrameTime * closurePerSecond)
                                            .snr())
                                    + CLEARANCE);
        }
    }

    double frameTime(double logSnr) {
        return at(logSnr).time();
    }

    Frame at(double logSnr) {
        if (curve == null) {
            return new Frame(maxFrameTime, 0);
        }
        ClosureCurve.Point point = curve.atSnr(Math.exp(logSnr));
        return new Frame(Math.min(maxFrameTime, SAFETY * point.closureRatio() / closurePerSecond), point.slope());
    }

    /** A frame time, with d ln(time) / d ln S as it is before the frame limit. */
    record Frame(double time, double slope) {}
}
