package org.beamplan.files.internal.input.units;

import java.math.BigDecimal;

/**
 * A unit, as its size in SI: a factor times a power of ten. The power is applied to the decimal digits, so that 5 ms and
 * 0.005 s are the same number to the last bit.
 *
 * @param dimension what it measures, as in length/time
 */
public record Unit(String symbol, String dimension, double factor, int powerOfTen, boolean isDecibels) {
    public static final Unit NONE = new Unit("", "", 1, 0, false);

    public double toSi(BigDecimal number) {
        return isDecibels
                ? Math.pow(10, number.doubleValue() / 10 + powerOfTen)
                : number.scaleByPowerOfTen(powerOfTen).doubleValue() * factor;
    }

    public double fromSi(double value) {
        return isDecibels ? 10 * (Math.log10(value) - powerOfTen) : value / factor / Math.pow(10, powerOfTen);
    }

    boolean isSameAs(Unit other) {
        return dimension.equals(other.dimension)
                && isDecibels == other.isDecibels
                && Math.abs(toSi(BigDecimal.ONE) / other.toSi(BigDecimal.ONE) - 1) < 1e-12;
    }

    Unit named(String spelling) {
        return new Unit(spelling, dimension, factor, powerOfTen, isDecibels);
    }

    Unit timesTenTo(int power) {
        return new Unit(symbol, dimension, factor, powerOfTen + power, isDecibels);
    }

    Unit squared() {
        return new Unit(symbol, dimension + "2", factor * factor, 2 * powerOfTen, isDecibels);
    }

    Unit per(Unit other) {
        // One factor, so that km/h is 1 / 3.6 exactly as written.
        double divisor = other.factor * Math.pow(10, other.powerOfTen - powerOfTen);
        return new Unit(symbol, dimension + "/" + other.dimension, factor / divisor, 0, false);
    }

    Unit inDecibels() {
        return new Unit(symbol, dimension, factor, powerOfTen, true);
    }
}
