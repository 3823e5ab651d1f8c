package org.beamplan.files.internal.input.units;

import java.math.BigDecimal;
import java.util.List;

/**
 * A unit, as its size in SI: a factor times a power of ten. The power is applied to the decimal digits, so that 5 ms and
 * 0.005 s are the same number to the last bit.
 *
 * @param spellings the usual symbol first
 */
public record Unit(List<String> spellings, double factor, int powerOfTen, boolean isDecibels) {
    public static final Unit NONE = of(1, 0, "");

    static Unit of(double factor, int powerOfTen, String... spellings) {
        return new Unit(List.of(spellings), factor, powerOfTen, false);
    }

    static Unit decibels(int powerOfTen, String... spellings) {
        return new Unit(List.of(spellings), 1, powerOfTen, true);
    }

    public String symbol() {
        return spellings.get(0);
    }

    public double toSi(BigDecimal number) {
        return isDecibels
                ? Math.pow(10, number.doubleValue() / 10 + powerOfTen)
                : number.scaleByPowerOfTen(powerOfTen).doubleValue() * factor;
    }

    public double fromSi(double value) {
        return isDecibels ? 10 * (Math.log10(value) - powerOfTen) : value / factor / Math.pow(10, powerOfTen);
    }
}
