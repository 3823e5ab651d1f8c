package org.beamplan.app.paper;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.app.paper.PaperCases.Choice;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** The first subproblem by plain numerical search with Hipparchus. It knows the paper's statement, not its solution. */
final class NumericalCheck {
    private static final double P = 4;
    private static final double EDGE_LOSS_PER_SPACING = 8 * Math.log(2) / 3;
    private static final double NARROWEST = Math.exp(-0.5);
    private static final double WIDEST = 4 * NARROWEST;
    private static final double LONGEST_DWELL = 8;

    private NumericalCheck() {}

    /** Five evenly spaced values of r_S in each phase, as in the paper. */
    static List<Choice> points(PaperCases cases) {
        return IntStream.rangeClosed(0, 12)
                .mapToObj(i -> {
                    int phase = Math.min(2, i / 4);
                    double from = cases.transition(phase);
                    return solve(cases.q, from + (cases.transition(phase + 1) - from) * (i - 4 * phase) / 4);
                })
                .toList();
    }

    private static Choice solve(int q, double rS) {
        double widestThatReaches = Math.min(WIDEST, 0.999 * Math.pow(LONGEST_DWELL / rS, 1 / P));
        return bestAtWidth(q, rS, least(rTheta -> bestAtWidth(q, rS, rTheta).cost(), NARROWEST, widestThatReaches));
    }

    private static Choice bestAtWidth(int q, double rS, double rTheta) {
        double onAxisDwell = rS * Math.pow(rTheta, P);
        DoubleFunction<Choice> atDwell =
                rD -> Choice.of(q, rS, rTheta, Math.sqrt(Math.log(rD / onAxisDwell) / EDGE_LOSS_PER_SPACING), rD);
        return atDwell.apply(least(rD -> atDwell.apply(rD).cost(), Math.max(1, 1.001 * onAxisDwell), LONGEST_DWELL));
    }

    private static double least(DoubleUnaryOperator cost, double min, double max) {
        return new BrentOptimizer(1e-13, 1e-14)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(min, max))
                .getPoint();
    }
}
