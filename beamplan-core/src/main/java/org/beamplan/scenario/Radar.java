package org.beamplan.scenario;

import java.util.OptionalDouble;
import org.beamplan.internal.Check;
import org.jspecify.annotations.Nullable;

/** One array face: the beams that it can form and how sensitive they are. */
public final class Radar {
    private final Interval beamWidth;
    private final Interval dwellTime;
    private final Sensitivity sensitivity;
    private final boolean digitalBeamforming;
    private final double beamWidthExponent;
    private final double tilt;
    private final double scanLossExponent;
    private final OptionalDouble frequency;

    private Radar(Builder builder) {
        beamWidth = Check.given("beamWidth", builder.beamWidth);
        dwellTime = Check.given("dwellTime", builder.dwellTime);
        sensitivity = Check.given("sensitivity", builder.sensitivity);
        digitalBeamforming = builder.digitalBeamforming;
        beamWidthExponent = Check.positive("beamWidthExponent", builder.beamWidthExponent);
        tilt = Check.within("tilt in radians", builder.tilt, -Math.PI / 2, Math.PI / 2);
        scanLossExponent = Check.within("scanLossExponent", builder.scanLossExponent, 0, 10);
        frequency = builder.frequency;
        Check.positive("least beamWidth", beamWidth.min());
        Check.within("greatest beamWidth in radians", beamWidth.max(), 0, Math.PI);
        Check.positive("least dwellTime", dwellTime.min());
    }

    /** A builder, which needs the beam width, the dwell time and the sensitivity. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this radar. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .beamWidth(beamWidth.min(), beamWidth.max())
                .dwellTime(dwellTime.min(), dwellTime.max())
                .sensitivity(sensitivity)
                .digitalBeamforming(digitalBeamforming)
                .beamWidthExponent(beamWidthExponent)
                .tilt(tilt)
                .scanLossExponent(scanLossExponent);
        builder.frequency = frequency;
        return builder;
    }

    /**
     * Linear SNR per integration on a beam's axis, at broadside.
     *
     * @param range in metres
     * @param beamWidth in radians
     * @param dwellTime in seconds
     */
    public double onAxisSnr(double range, double beamWidth, double dwellTime) {
        double nearness = sensitivity.range() / Check.positive("range", range);
        double square = nearness * nearness;
        return sensitivity.snr()
                * (square * square)
                * Math.pow(sensitivity.beamWidth() / Check.positive("beamWidth", beamWidth), beamWidthExponent)
                * (Check.positive("dwellTime", dwellTime) / sensitivity.dwellTime());
    }

    /** 4 a ln 2: at an offset of x beam widths from the axis, SNR is multiplied by exp(-rollOff x^2). */
    public double rollOff() {
        return (digitalBeamforming ? 4 : 8) * Math.log(2);
    }

    /** The bounds on the one-way half-power beam width at broadside, in radians. */
    public Interval beamWidth() {
        return beamWidth;
    }

    /** The bounds on the time spent on one beam position, in seconds. */
    public Interval dwellTime() {
        return dwellTime;
    }

    /** The calibration point. */
    public Sensitivity sensitivity() {
        return sensitivity;
    }

    /** Whether receive beams are formed digitally, so that only the transmit beam's shape costs SNR. */
    public boolean digitalBeamforming() {
        return digitalBeamforming;
    }

    /** p: SNR falls as the beam width to this power. */
    public double beamWidthExponent() {
        return beamWidthExponent;
    }

    /** How far the face leans back, in radians. Only real layouts use it. */
    public double tilt() {
        return tilt;
    }

    /** m: two-way SNR falls as the cosine of the angle off the normal to this power. Only real layouts use it. */
    public double scanLossExponent() {
        return scanLossExponent;
    }

    /** The carrier frequency in hertz, if stated. Only the loss in air and rain depends on it. */
    public OptionalDouble frequency() {
        return frequency;
    }

    /** Collects a radar's values. Not safe to share between threads. */
    public static final class Builder {
        private @Nullable Interval beamWidth;
        private @Nullable Interval dwellTime;
        private @Nullable Sensitivity sensitivity;
        private boolean digitalBeamforming;
        private double beamWidthExponent = 4;
        private double tilt;
        private double scanLossExponent = 3;
        private OptionalDouble frequency = OptionalDouble.empty();

        private Builder() {}

        /** Bounds the beam width, in radians. Equal bounds pin it. */
        public Builder beamWidth(double min, double max) {
            beamWidth = new Interval(min, max);
            return this;
        }

        /** Bounds the dwell time, in seconds. Equal bounds pin it. */
        public Builder dwellTime(double min, double max) {
            dwellTime = new Interval(min, max);
            return this;
        }

        /** Sets the calibration point. */
        public Builder sensitivity(Sensitivity point) {
            sensitivity = point;
            return this;
        }

        /** Says whether receive beams are formed digitally; false by default. */
        public Builder digitalBeamforming(boolean digital) {
            digitalBeamforming = digital;
            return this;
        }

        /** Sets p; 4 by default. */
        public Builder beamWidthExponent(double exponent) {
            beamWidthExponent = exponent;
            return this;
        }

        /** Sets the face's backward tilt, in radians; 0 by default. */
        public Builder tilt(double radians) {
            tilt = radians;
            return this;
        }

        /** Sets m, from 0 to 10; 3 by default. */
        public Builder scanLossExponent(double exponent) {
            scanLossExponent = exponent;
            return this;
        }

        /** Sets the carrier frequency in hertz, which air and rain need. */
        public Builder frequency(double hertz) {
            frequency = OptionalDouble.of(Check.positive("frequency", hertz));
            return this;
        }

        /** Checks the values and builds the radar. */
        public Radar build() {
            return new Radar(this);
        }
    }
}
