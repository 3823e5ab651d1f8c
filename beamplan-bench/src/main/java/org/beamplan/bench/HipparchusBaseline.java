package org.beamplan.bench;

import java.util.Arrays;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.AbstractSQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.InequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;

/**
 * The four-variable problem for one of Hipparchus's SQP optimisers, on our own Pc. It is posed as slsqp.py poses it: in
 * logarithms, where the load and the bounds are linear, from the same start. Only Pc is differenced; the rest is exact.
 */
final class HipparchusBaseline {
    private static final double STEP = 1e-7;

    private final Scenario scenario;
    private final double logSnrAtUnity;
    private final double edgeLoss;
    private final double[] lower;
    private final double[] upper;
    private final double leastLogSnr;
    private double[] lastPoint = {};
    private double lastHazard;
    private int evaluations;

    /** The variables are the logarithms of width, spacing, dwell and closure ratio. */
    HipparchusBaseline(Scenario scenario) {
        this.scenario = scenario;
        Radar radar = scenario.radar();
        logSnrAtUnity = Math.log(radar.onAxisSnr(scenario.range(), 1, 1));
        edgeLoss = radar.rollOff() * scenario.sector().lattice().weakestOffsetSquared();
        double longestRatio = scenario.maxFrameTime().isPresent()
                ? scenario.closureRatio(scenario.maxFrameTime().getAsDouble())
                : 1e3;
        lower = logs(radar.beamWidth().min(), 0.02, radar.dwellTime().min(), 1e-4);
        upper = logs(radar.beamWidth().max(), 5, radar.dwellTime().max(), longestRatio);
        leastLogSnr = Math.log(scenario.detector()
                .snrFor(scenario.singleLookPd().orElse(scenario.detector().floorPd())));
    }

    private static double[] logs(double... values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    /** The load that it ends at; infinite if it fails or ends more than 1e-6 outside a constraint. */
    double solve(AbstractSQPOptimizer optimiser, double tolerance) {
        SQPOption options = new SQPOption();
        options.setEps(tolerance);
        // On the step's size. The default criterion stops well short of the optimum on these problems.
        options.setConvCriteria(0);
        Limits limits = new Limits();
        try {
            RealVector end = optimiser
                    .optimize(
                            new ObjectiveFunction(new LogLoad()),
                            limits,
                            new InitialGuess(start()),
                            options,
                            new MaxIter(200))
                    .getX();
            return limits.value(end).getMinValue() > -1e-6
                    ? Math.exp(new LogLoad().value(end)) * scenario.sector().extent() * scenario.closureRatio(1)
                    : Double.POSITIVE_INFINITY;
        } catch (MathRuntimeException | IllegalArgumentException e) {

            return Double.POSITIVE_INFINITY;
        }
    }

    private double[] start() {
        double ceiling = logSnrAtUnity - scenario.radar().beamWidthExponent() * lower[0] + upper[2];
        double spare =
                ceiling - Math.max(leastLogSnr, Math.log(scenario.detector().floorSnr()) + 2.3);
        double logDwell = Math.min(upper[2], Math.max(lower[2], upper[2] - spare + 1));
        double logSpacing = Math.log(Math.max(0.1, spare - upper[2] + logDwell) / edgeLoss) / 2;
        return new double[] {lower[0], Math.min(upper[1], logSpacing), logDwell, Math.min(upper[3], Math.log(0.2))};
    }

    int evaluations() {
        return evaluations;
    }

    private double logSnr(RealVector x) {
        return logSnrAtUnity
                - scenario.radar().beamWidthExponent() * x.getEntry(0)
                + x.getEntry(2)
                - edgeLoss * Math.exp(2 * x.getEntry(1));
    }

    /** How far ln(-ln(1 - Pc)) is over its requirement. A point that was just evaluated is not charged again. */
    private double hazardMargin(double logSnr, double logRatio) {
        if (scenario.cumulativePd().isEmpty()) {
            return 1;
        }
        double[] point = {logSnr, logRatio};
        if (!Arrays.equals(point, lastPoint)) {
            evaluations++;
            double pc = scenario.detector().cumulativePd(Math.exp(logSnr), Math.exp(logRatio));
            lastPoint = point;
            lastHazard = Math.log(Math.log1p(-Math.max(1e-12, Math.min(1 - 1e-15, pc)))
                    / Math.log1p(-scenario.cumulativePd().getAsDouble()));
        }
        return lastHazard;
    }

    private final class LogLoad extends TwiceDifferentiableFunction {
        @Override
        public int dim() {
            return 4;
        }

        @Override
        public double value(RealVector x) {
            return gradient(x).dotProduct(x);
        }

        @Override
        public RealVector gradient(RealVector x) {
            int q = scenario.sector().dimension();
            return new ArrayRealVector(new double[] {-q, -q, 1, -1}, false);
        }

        @Override
        public RealMatrix hessian(RealVector x) {
            return new Array2DRowRealMatrix(4, 4);
        }
    }

    private final class Limits extends InequalityConstraint {
        Limits() {
            super(new ArrayRealVector(10));
        }

        @Override
        public int dim() {
            return 4;
        }

        @Override
        public RealVector value(RealVector x) {
            double[] margins = new double[10];
            for (int i = 0; i < 4; i++) {
                margins[i] = x.getEntry(i) - lower[i];
                margins[4 + i] = upper[i] - x.getEntry(i);
            }
            margins[8] = logSnr(x) - leastLogSnr;
            margins[9] = hazardMargin(logSnr(x), x.getEntry(3));
            return new ArrayRealVector(margins, false);
        }

        @Override
        public RealMatrix jacobian(RealVector x) {
            double[][] rows = new double[10][4];
            rows[8] = new double[] {
                -scenario.radar().beamWidthExponent(), -2 * edgeLoss * Math.exp(2 * x.getEntry(1)), 1, 0
            };
            double here = hazardMargin(logSnr(x), x.getEntry(3));
            double perLogSnr = (hazardMargin(logSnr(x) + STEP, x.getEntry(3)) - here) / STEP;
            for (int i = 0; i < 4; i++) {
                rows[i][i] = 1;
                rows[4 + i][i] = -1;
                rows[9][i] = perLogSnr * rows[8][i];
            }
            rows[9][3] = (hazardMargin(logSnr(x), x.getEntry(3) + STEP) - here) / STEP;
            return new Array2DRowRealMatrix(rows, false);
        }
    }
}
