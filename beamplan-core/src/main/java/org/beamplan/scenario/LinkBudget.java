package org.beamplan.scenario;

import java.util.List;
import org.beamplan.internal.Check;

/** The radar equation, for a radar that is known by its power and gains and not by a measured SNR. */
public final class LinkBudget {
    private static final double SPEED_OF_LIGHT = 299_792_458;
    private static final double BOLTZMANN = 1.380649e-23;

    /** In kelvin; the temperature by which a noise figure is defined. */
    private static final double STANDARD_TEMPERATURE = 290;

    private final double frequency;
    private final double averagePower;
    private final double transmitGain;
    private final double receiveGain;
    private final double beamWidth;
    private final double systemTemperature;
    private final double losses;

    private LinkBudget(Builder builder) {
        frequency = Check.positive("frequency", builder.frequency);
        averagePower = Check.positive("averagePower", builder.averagePower);
        transmitGain = Check.positive("transmitGain", builder.transmitGain);
        receiveGain = Check.positive("receiveGain", builder.receiveGain);
        beamWidth = Check.positive("beamWidth", builder.beamWidth);
        systemTemperature = Check.positive("systemTemperature", builder.systemTemperature);
        losses = Check.within("losses", builder.losses, 1, Double.MAX_VALUE);
    }

    /** A builder, which needs every value. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The on-axis point at the budget's beam width.
     *
     * @param rcs the target's mean cross-section, in square metres
     * @param range in metres
     * @param dwellTime in seconds
     * @param integrations how many coherent intervals the dwell is divided into
     */
    public Sensitivity sensitivity(double rcs, double range, double dwellTime, int integrations) {
        double decibels = 0;
        for (Term term : terms(rcs, range, dwellTime, integrations)) {
            decibels += term.decibels();
        }
        return new Sensitivity(Math.pow(10, decibels / 10), range, beamWidth, dwellTime);
    }

    /** The lines of the budget, which add up to the SNR of {@link #sensitivity} in dB. The arguments are the same. */
    public List<Term> terms(double rcs, double range, double dwellTime, int integrations) {
        double interval = Check.positive("dwellTime", dwellTime) / Check.positive("integrations", integrations);
        return List.of(
                term("Average power (W)", averagePower, 1),
                term("Coherent interval (s)", interval, 1),
                term("Transmit gain", transmitGain, 1),
                term("Receive gain", receiveGain, 1),
                term("Wavelength^2 (m)", SPEED_OF_LIGHT / frequency, 2),
                term("Cross-section (m2)", Check.positive("rcs", rcs), 1),
                term("1 / (4 pi)^3", 4 * Math.PI, -3),
                term("1 / Boltzmann's constant (J/K)", BOLTZMANN, -1),
                term("1 / system temperature (K)", systemTemperature, -1),
                term("1 / losses", losses, -1),
                term("1 / range^4 (m)", Check.positive("range", range), -4));
    }

    private static Term term(String name, double value, int power) {
        // Adding zero turns the -0.0 of a lossless line into 0.0.
        return new Term(name, 10 * power * Math.log10(value) + 0.0);
    }

    /**
     * One line of the budget.
     *
     * @param name the factor, in words for display, with the unit of its quantity
     * @param decibels what it adds to the SNR, in dB
     */
    public record Term(String name, double decibels) {}

    /** Collects a link budget's values. Not safe to share between threads. */
    public static final class Builder {
        private double frequency;
        private double averagePower;
        private double transmitGain;
        private double receiveGain;
        private double beamWidth;
        private double systemTemperature;
        private double losses;

        private Builder() {}

        /** Sets the carrier frequency, in hertz. */
        public Builder frequency(double hertz) {
            frequency = hertz;
            return this;
        }

        /** Sets the average power, which is peak power times duty factor, in watts. */
        public Builder averagePower(double watts) {
            averagePower = watts;
            return this;
        }

        /** Sets the average power from the peak power in watts, and the duty factor, which is pulse width times PRF. */
        public Builder peakPower(double watts, double dutyFactor) {
            return averagePower(
                    Check.positive("peakPower", watts) * Check.within("dutyFactor", dutyFactor, Double.MIN_NORMAL, 1));
        }

        /** Sets the linear gains, and the widths along u and v in radians of the elliptical beam for which they hold. */
        public Builder gains(double transmit, double receive, double atBeamWidth, double atElevationBeamWidth) {
            return gains(
                    transmit,
                    receive,
                    Math.sqrt(Check.positive("beamWidth", atBeamWidth)
                            * Check.positive("elevationBeamWidth", atElevationBeamWidth)));
        }

        /** Sets the linear gains, and the beam width in radians at which they hold. */
        public Builder gains(double transmit, double receive, double atBeamWidth) {
            transmitGain = transmit;
            receiveGain = receive;
            beamWidth = atBeamWidth;
            return this;
        }

        /** Sets the system noise temperature, in kelvin. */
        public Builder systemTemperature(double kelvin) {
            systemTemperature = kelvin;
            return this;
        }

        /** Sets the system temperature from a linear noise figure F and the antenna's temperature: T_a + 290 K (F - 1). */
        public Builder noiseFigure(double factor, double antennaKelvin) {
            return systemTemperature(Check.within("antennaTemperature", antennaKelvin, 0, Double.MAX_VALUE)
                    + STANDARD_TEMPERATURE * (Check.within("noiseFigure", factor, 1, Double.MAX_VALUE) - 1));
        }

        /** Sets the linear losses, at least 1, leaving out beam-shape and scan loss. */
        public Builder losses(double factor) {
            losses = factor;
            return this;
        }

        /** Checks the values and builds the budget. */
        public LinkBudget build() {
            return new LinkBudget(this);
        }
    }
}
