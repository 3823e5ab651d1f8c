package org.beamplan.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Decibels;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/** The ways in which a site's task is made harder, each through values that read back exactly from the text shown. */
final class Families {
    /** In metres. With cumulative Pd required, load does not fall to zero with range, so a search must stop. */
    private static final Interval RANGES = new Interval(1, 1e10);

    private static final int DIGITS = 4;

    /** In dB. */
    private static final double MOST_GAIN = 200;

    private static final double DB_PER_X = Decibels.ofLog(4);

    private Families() {}

    /** x is the logarithm of the first part's range, and the others keep their ratios to it. None gives way. */
    static FitSearch.Family ranges(Site site, double unit) {
        double first = site.parts().get(0).scenario().range();
        DoubleSummaryStatistics shares = site.parts().stream()
                .mapToDouble(part -> part.scenario().range() / first)
                .summaryStatistics();
        double lastThatMatters = site.parts().stream()
                .map(Site.Part::scenario)
                .mapToDouble(each ->
                        each.withRange(RANGES.max()).boundary(each.lowestVisibleElevation()) * first / each.range())
                .max()
                .orElseThrow();
        double least = Math.log(RANGES.min() / shares.getMin());
        double most =
                Math.log(Math.min(RANGES.max() / shares.getMax(), inDigits(lastThatMatters, unit, RoundingMode.UP)));
        return new FitSearch.Family(
                new Interval(least, Math.max(least, most)),
                x -> Math.log(inDigits(Math.exp(x), unit, RoundingMode.DOWN)),
                x -> site.withoutGivingWay()
                        .withScenarios(part -> part.scenario()
                                .withRange(RANGES.clamp(inDigits(
                                        Math.exp(x) * part.scenario().range() / first, unit, RoundingMode.DOWN)))));
    }

    private static double inDigits(double value, double unit, RoundingMode mode) {
        // The first rounding takes away the error of a logarithm and back.
        return BigDecimal.valueOf(value / unit)
                        .round(new MathContext(12))
                        .round(new MathContext(DIGITS, mode))
                        .doubleValue()
                * unit;
    }

    /** x is a quarter of the logarithm of the SNR given up, in whole hundredths of a decibel. */
    static FitSearch.Family sensitivities(Site site) {
        return new FitSearch.Family(
                new Interval(-MOST_GAIN / DB_PER_X, 0),
                x -> Math.floor(100 * x * DB_PER_X) / 100 / DB_PER_X,
                x -> site.withScenarios(part -> part.scenario().withSnrTimes(Math.exp(-4 * x))));
    }

    /** x is a quarter of ln(-ln(1 - Pc)), against which the logarithm of the load is nearly straight. */
    static FitSearch.Family cumulativePds(Site site) {
        Interval allowed = new Interval(Scenario.MIN_REQUIRED_PROBABILITY, Scenario.MAX_REQUIRED_PROBABILITY);
        DoubleUnaryOperator toX = pd -> Math.log(-Math.log1p(-pd)) / 4;
        DoubleUnaryOperator toPd = x -> {
            double miss = Math.exp(-Math.exp(4 * x));
            int decimals = Math.max(DIGITS, (int) Math.ceil(-Math.log10(miss) - 1e-6) + 1);
            return allowed.clamp(BigDecimal.valueOf(1 - miss)
                    .setScale(13, RoundingMode.HALF_EVEN)
                    .setScale(decimals, RoundingMode.DOWN)
                    .doubleValue());
        };
        return new FitSearch.Family(
                new Interval(toX.applyAsDouble(allowed.min()), toX.applyAsDouble(allowed.max())),
                toPd.andThen(toX),
                x -> site.withScenarios(part -> part.scenario().toBuilder()
                        .cumulativePd(toPd.applyAsDouble(x))
                        .build()));
    }
}
