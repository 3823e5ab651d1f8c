package org.beamplan.design;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.Detector;
import org.beamplan.internal.Check;
import org.beamplan.internal.CoordinateSearch;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * Chooses a receiver's open values, for the least idealised load. Where no choice has a design, it takes the one that
 * comes nearest. Immutable; each {@code with…} method opens one more value.
 */
public final class ReceiverChoice {
    private static final double MOST_ALERT_PROBABILITY = 0.1;
    private static final Interval DWELL_RATIOS = new Interval(1, 10);

    // Where the search starts: false alerts in this share of the dwells, and this dwell ratio.
    private static final double USUAL_ALERTS_PER_BEAM = 0.07;
    private static final double USUAL_DWELL_RATIO = 1.3;

    /** In ln(load). Above that of any design, so that having none is always worse. */
    private static final double NO_DESIGN = 1000;

    private static final int MOST_ROUNDS = 4;

    private final boolean choosesHits;
    private final int cells;
    private final OptionalDouble alertProbability;
    private final OptionalDouble dwellRatio;

    private ReceiverChoice(boolean choosesHits, int cells, OptionalDouble alertProbability, OptionalDouble dwellRatio) {
        this.choosesHits = choosesHits;
        this.cells = cells;
        this.alertProbability = alertProbability;
        this.dwellRatio = dwellRatio;
    }

    /** Leaves the detector as it is. */
    public static ReceiverChoice none() {
        return new ReceiverChoice(false, 0, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Also chooses the M of M-of-N. */
    public ReceiverChoice withBestHits() {
        return new ReceiverChoice(true, cells, alertProbability, dwellRatio);
    }

    /** Also confirms alerts. An alert probability that is not given is chosen from 2 Pfa to 0.1, and a ratio from 1 to 10. */
    public ReceiverChoice withConfirmation(
            int cellsOfBeam, OptionalDouble givenAlertProbability, OptionalDouble givenDwellRatio) {
        Check.positive("cells", cellsOfBeam);
        return new ReceiverChoice(choosesHits, cellsOfBeam, givenAlertProbability, givenDwellRatio);
    }

    /** The scenario with the open values chosen. */
    public Scenario applyTo(Scenario scenario) {
        Detector given = cells > 0 ? unconfirmed(scenario.detector()) : scenario.detector();
        Detector detector = choosesHits ? bestHits(scenario, given) : given;
        // The best M hardly depends on the confirmation, so the two are chosen in turn.
        for (int round = 0; round < MOST_ROUNDS && cells > 0; round++) {
            Detector confirmed = bestConfirmation(scenario, detector);
            detector = choosesHits ? bestHits(scenario, confirmed) : confirmed;
            if (detector.equals(confirmed)) {
                break;
            }
        }
        return scenario.withDetector(detector);
    }

    /** So that an earlier choice cannot sway this one. */
    private static Detector unconfirmed(Detector detector) {
        Detector estimating = detector.cfarCells().isPresent()
                ? detector.plain().withCfarCells(detector.cfarCells().getAsInt())
                : detector.plain();
        return detector.requiredHits().isPresent()
                ? estimating.withRequiredHits(detector.requiredHits().getAsInt())
                : estimating;
    }

    /** With more hits the load falls, then rises, so bisection on its slope finds the least. */
    private static Detector bestHits(Scenario scenario, Detector detector) {
        int low = 1;
        int high = detector.integrations();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cost(scenario, detector.withRequiredHits(middle))
                    <= cost(scenario, detector.withRequiredHits(middle + 1))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return detector.withRequiredHits(low);
    }

    private Detector bestConfirmation(Scenario scenario, Detector detector) {
        Interval alerts =
                pinnedOr(alertProbability, new Interval(2 * detector.falseAlarmProbability(), MOST_ALERT_PROBABILITY));
        Interval ratios = pinnedOr(dwellRatio, DWELL_RATIOS);
        Function<double[], Detector> at = x -> detector.withConfirmation(
                new Confirmation(cells, alerts.clamp(Math.exp(x[0])), ratios.clamp(Math.exp(x[1]))));
        double[] best = CoordinateSearch.minimise(
                x -> cost(scenario, at.apply(x)),
                new double[] {Math.log(USUAL_ALERTS_PER_BEAM / cells), Math.log(USUAL_DWELL_RATIO)},
                new double[] {Math.log(alerts.min()), Math.log(ratios.min())},
                new double[] {Math.log(alerts.max()), Math.log(ratios.max())});
        return detector.withConfirmation(
                new Confirmation(cells, alerts.clamp(inThreeDigits(best[0])), ratios.clamp(inThreeDigits(best[1]))));
    }

    /** The optimum is flat, and a round value is one that can be set in a radar and typed back. */
    private static double inThreeDigits(double logarithm) {
        double value = Math.exp(logarithm);
        double scale = Math.pow(10, 2 - Math.floor(Math.log10(value)));
        return Math.rint(value * scale) / scale;
    }

    private static Interval pinnedOr(OptionalDouble given, Interval open) {
        return given.isPresent() ? new Interval(given.getAsDouble(), given.getAsDouble()) : open;
    }

    private static double cost(Scenario scenario, Detector detector) {
        Check.notInterrupted();
        Solution solution = Solver.solve(scenario.withDetector(detector));
        return solution instanceof Infeasible none ? NO_DESIGN + none.shortfallDb() : Math.log(solution.load());
    }
}
