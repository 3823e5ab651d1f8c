package org.beamplan.app.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.beamplan.app.show.Show;
import org.beamplan.design.Design;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Limit;
import org.beamplan.design.Optimum;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * An optimum as it is printed. It lies on its limits, so rounding to the nearest digit would break one half the time:
 * these values are rounded to the safe side, and still meet the scenario when they are typed in again.
 */
record PrintedDesign(String beamWidth, String spacingRatio, String dwellTime, String frameTime) {
    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 9;
    private static final int SURE_DIGITS = 13;
    private static final int DIGITS_OF_A_DOUBLE = 17;

    /** In its last digit, to make up for a width or dwell that could not be rounded the safe way. */
    private static final int MOST_SPACING_STEPS = 20;

    /** With more digits only where the usual ones would pass the limit on the load. */
    static PrintedDesign of(Optimum optimum) {
        Optional<PrintedDesign> overBudget = Optional.empty();
        for (int digits = USUAL_DIGITS; digits <= MOST_DIGITS; digits++) {
            for (int steps = 0; steps <= MOST_SPACING_STEPS; steps++) {
                PrintedDesign printed = rounded(optimum, digits, steps);
                Evaluation score = Evaluation.of(optimum.scenario(), printed.design());
                if (score.violations().isEmpty()) {
                    if (score.withinBudget() || !optimum.withinBudget()) {
                        return printed;
                    }
                    overBudget = overBudget.or(() -> Optional.of(printed));
                    break;
                }
            }
        }
        return overBudget.orElseGet(() -> rounded(optimum, USUAL_DIGITS, 0));
    }

    private static PrintedDesign rounded(Optimum optimum, int digits, int spacingSteps) {
        Design design = optimum.design();
        Scenario scenario = optimum.scenario();
        BigDecimal spacing = new BigDecimal(Show.digits(design.spacingRatio(), digits, RoundingMode.DOWN));
        return new PrintedDesign(
                inside(
                        new Interval(Limit.MIN_BEAM_WIDTH.valueIn(scenario), Limit.MAX_BEAM_WIDTH.valueIn(scenario)),
                        design.beamWidth(),
                        Kind.ANGLE,
                        digits,
                        RoundingMode.DOWN),
                spacing.subtract(spacing.ulp().multiply(BigDecimal.valueOf(spacingSteps)))
                        .max(spacing.ulp())
                        .toPlainString(),
                inside(scenario.radar().dwellTime(), design.dwellTime(), Kind.TIME, digits, RoundingMode.UP),
                inside(
                        new Interval(0, scenario.maxFrameTime().orElse(Double.MAX_VALUE)),
                        design.frameTime(),
                        Kind.TIME,
                        digits,
                        RoundingMode.DOWN));
    }

    /** The shortest text inside the bounds, on the safe side if that is inside too. */
    private static String inside(Interval bounds, double value, Kind kind, int leastDigits, RoundingMode safe) {
        Unit unit = kind.unit(kind == Kind.ANGLE ? "deg" : Show.timeUnit(value)).orElseThrow();
        // Without the last bits, or 1.7 deg would come back from radians as 1.6999...
        double number = BigDecimal.valueOf(unit.fromSi(value))
                .round(new MathContext(SURE_DIGITS))
                .doubleValue();
        for (int digits = leastDigits; digits <= DIGITS_OF_A_DOUBLE; digits++) {
            for (RoundingMode mode : List.of(safe, safe == RoundingMode.UP ? RoundingMode.DOWN : RoundingMode.UP)) {
                String text = Show.digits(digits <= SURE_DIGITS ? number : unit.fromSi(value), digits, mode) + " "
                        + unit.symbol();
                if (si(text, kind) >= bounds.min() && si(text, kind) <= bounds.max()) {
                    return text;
                }
            }
        }
        return value + (kind == Kind.ANGLE ? " rad" : " s");
    }

    private static double si(String text, Kind kind) {
        return Quantity.parse(text, kind, "", DecimalMark.POINT, "").si();
    }

    private Design design() {
        return new Design(
                si(beamWidth, Kind.ANGLE),
                si(spacingRatio, Kind.NUMBER),
                si(dwellTime, Kind.TIME),
                si(frameTime, Kind.TIME));
    }
}
