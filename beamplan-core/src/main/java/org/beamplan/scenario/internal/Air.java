package org.beamplan.scenario.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.beamplan.internal.Decibels;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Scenario;

/**
 * How fast gas and rain absorb at each altitude, at one frequency. The gas loss and the rain law's k are interpolated
 * in logarithms, against the logarithm of frequency and against height. Rain adds k times its rate to the power alpha.
 */
public final class Air {
    /** From one-way dB per km to the two-way natural logarithm per metre. */
    private static final double PER_METRE = 2 * Decibels.toLog(1) / 1e3;

    private static final int FIRST_GAS_COLUMN = 3;

    final Airspace airspace;
    private final double[] logGas;
    private final double rain;

    private Air(Airspace airspace, double[] logGas, double rain) {
        this.airspace = airspace;
        this.logGas = logGas;
        this.rain = rain;
    }

    /** Read on first use, so that free space never pays for it. */
    private static final class Table {
        static final double[][] ROWS = AtmosphereTable.ROWS
                .lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    public static Air of(Scenario scenario) {
        Airspace airspace = scenario.airspace();
        if (!airspace.absorbs()) {
            return new Air(airspace, new double[0], 0);
        }
        double[][] rows = Table.ROWS;
        // The loss falls below the table's first row, so that row errs on the safe side.
        double gigahertz = Math.max(rows[0][0], scenario.radar().frequency().orElseThrow() / 1e9);
        int row = 0;
        while (row < rows.length - 2 && rows[row + 1][0] < gigahertz) {
            row++;
        }
        double[] low = rows[row];
        double[] high = rows[row + 1];
        double share = Math.log(gigahertz / low[0]) / Math.log(high[0] / low[0]);
        double[] logGas = new double[airspace.hasAtmosphere() ? AtmosphereTable.HEIGHTS.length : 0];
        for (int i = 0; i < logGas.length; i++) {
            int column = FIRST_GAS_COLUMN + i;
            logGas[i] = Math.log(PER_METRE * low[column]) + share * Math.log(high[column] / low[column]);
        }
        double k = low[1] * Math.pow(high[1] / low[1], share);
        double alpha = low[2] + share * (high[2] - low[2]);
        return new Air(airspace, logGas, PER_METRE * k * Math.pow(airspace.rainRate(), alpha));
    }

    /** The altitudes between which {@link #rate} is smooth. Above the highest, nothing absorbs. */
    double[] layerBounds() {
        DoubleStream.Builder bounds = DoubleStream.builder();
        Arrays.stream(AtmosphereTable.HEIGHTS, 0, logGas.length).forEach(bounds);
        if (logGas.length > 0 && densestAltitude() < 0) {
            bounds.add(densestAltitude());
        }
        return (rain > 0 ? bounds.add(airspace.rainHeight()) : bounds).build().toArray();
    }

    /** The ground cuts no ray short, so the air stops thickening at sea level, or at an antenna that is lower. */
    private double densestAltitude() {
        return Math.min(0, airspace.siteAltitude());
    }

    /**
     * The two-way loss in natural logarithms per metre.
     *
     * @param layer an altitude inside the layer that is meant, since the rate jumps at the tops of the rain and the air
     */
    double rate(double altitude, double layer) {
        double[] heights = AtmosphereTable.HEIGHTS;
        double wet = layer < airspace.rainHeight() ? rain : 0;
        if (logGas.length == 0 || layer >= heights[heights.length - 1]) {
            return wet;
        }
        int i = 0;
        while (heights[i + 1] < layer) {
            i++;
        }
        double share = (Math.max(altitude, i == 0 ? densestAltitude() : heights[i]) - heights[i])
                / (heights[i + 1] - heights[i]);
        // Below sea level the table runs on along the parabola through its first three heights, which are evenly
        // spaced.
        double bend = share < 0 ? share * (share - 1) / 2 * (logGas[2] - 2 * logGas[1] + logGas[0]) : 0;
        return wet + Math.exp(logGas[i] + share * (logGas[i + 1] - logGas[i]) + bend);
    }

    /** The two-way loss at an altitude, in natural logarithms per metre. */
    public double rateAt(double altitude) {
        return rate(altitude, altitude);
    }
}
