package org.beamplan.scenario;

import java.util.OptionalDouble;
import org.beamplan.internal.Check;

/**
 * The echoes of rain and ground that compete with a target's. An echo counts once the radar's improvement against it is
 * set, and what the improvement leaves of it is taken for noise. Only real layouts use it. Ratios are linear. Immutable.
 */
public final class Clutter {
    /** The sidelobe level that is assumed: -25 dB. */
    public static final double USUAL_SIDELOBE_LEVEL = Math.pow(10, -2.5);

    /** The square of water's dielectric factor K. */
    private static final double WATER = 0.93;

    private static final double SPEED_OF_LIGHT = 299_792_458;

    /** What returns an unwanted echo. Later releases may add to these. */
    public enum Source {
        /** Rain, below the rain height. */
        RAIN,
        /** Land or sea. */
        GROUND
    }

    private final double rangeResolution;
    private final double targetCrossSection;
    private final OptionalDouble rainImprovement;
    private final OptionalDouble groundImprovement;
    private final OptionalDouble groundReflectivity;
    private final OptionalDouble groundRange;
    private final double sidelobeLevel;

    private Clutter(Builder builder) {
        rangeResolution = Check.positive("rangeResolution", builder.rangeResolution);
        targetCrossSection = Check.positive("targetCrossSection", builder.targetCrossSection);
        rainImprovement = builder.rainImprovement;
        groundImprovement = builder.groundImprovement;
        groundReflectivity = builder.groundReflectivity;
        groundRange = builder.groundRange;
        sidelobeLevel = builder.sidelobeLevel;
        if (rainImprovement.isEmpty() && groundImprovement.isEmpty()) {
            throw new IllegalArgumentException("No echo counts: set the improvement against rain, ground or both");
        }
        if (groundImprovement.isPresent() && groundReflectivity.isEmpty()) {
            throw new IllegalArgumentException(
                    "groundReflectivity is missing, and the ground's echo needs it: set it on the builder");
        }
    }

    /** A builder, which needs the range resolution, the target's cross-section and at least one improvement. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this clutter. */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .rangeResolution(rangeResolution)
                .targetCrossSection(targetCrossSection)
                .sidelobeLevel(sidelobeLevel);
        builder.rainImprovement = rainImprovement;
        builder.groundImprovement = groundImprovement;
        builder.groundReflectivity = groundReflectivity;
        builder.groundRange = groundRange;
        return builder;
    }

    /** Z in mm^6/m^3 for a rain rate in mm/h, by Marshall and Palmer's law. */
    public static double reflectivityFactor(double rainRate) {
        return 200 * Math.pow(Check.within("rainRate in mm/h", rainRate, 0, Double.MAX_VALUE), 1.6);
    }

    /**
     * The cross-section of a cubic metre of rain in square metres, by Rayleigh's law, which is rough above about 10 GHz.
     *
     * @param reflectivityFactor Z, in mm^6/m^3
     * @param frequency in hertz
     */
    public static double volumeReflectivity(double reflectivityFactor, double frequency) {
        double wavelength = SPEED_OF_LIGHT / Check.positive("frequency", frequency);
        Check.within("reflectivityFactor", reflectivityFactor, 0, Double.MAX_VALUE);
        return Math.pow(Math.PI, 5) * WATER * reflectivityFactor * 1e-18 / Math.pow(wavelength, 4);
    }

    /**
     * The cross-section of a square metre of ground by the constant-gamma law, which is how much data on land is given.
     *
     * @param grazingAngle in radians
     */
    public static double constantGammaReflectivity(double gamma, double grazingAngle) {
        return Check.positive("gamma", gamma)
                * Math.sin(Check.within("grazingAngle in radians", grazingAngle, 0, Math.PI / 2));
    }

    /** The depth of a resolution cell, in metres. */
    public double rangeResolution() {
        return rangeResolution;
    }

    /** The target's mean cross-section, in square metres. The radar's sensitivity must be for the same target. */
    public double targetCrossSection() {
        return targetCrossSection;
    }

    /** How far filtering raises the target over an echo; empty if that echo is left out. */
    public OptionalDouble improvement(Source source) {
        return source == Source.RAIN ? rainImprovement : groundImprovement;
    }

    /** The mean cross-section of a square metre of visible land or sea, with propagation included, if it is set. */
    public OptionalDouble groundReflectivity() {
        return groundReflectivity;
    }

    /** The farthest range in metres from which the ground echoes, if it is set. See {@link Scenario#groundRange}. */
    public OptionalDouble groundRange() {
        return groundRange;
    }

    /** The antenna's one-way gain towards the ground outside the main beam, over that on the axis. */
    public double sidelobeLevel() {
        return sidelobeLevel;
    }

    /** Collects the values. Not safe to share between threads. */
    public static final class Builder {
        private double rangeResolution;
        private double targetCrossSection;
        private OptionalDouble rainImprovement = OptionalDouble.empty();
        private OptionalDouble groundImprovement = OptionalDouble.empty();
        private OptionalDouble groundReflectivity = OptionalDouble.empty();
        private OptionalDouble groundRange = OptionalDouble.empty();
        private double sidelobeLevel = USUAL_SIDELOBE_LEVEL;

        private Builder() {}

        /** Sets the depth of a resolution cell, in metres. */
        public Builder rangeResolution(double metres) {
            rangeResolution = metres;
            return this;
        }

        /** Sets the range resolution by the waveform's bandwidth in hertz, as c / 2B. */
        public Builder bandwidth(double hertz) {
            return rangeResolution(SPEED_OF_LIGHT / (2 * Check.positive("bandwidth", hertz)));
        }

        /** Sets the target's mean cross-section, in square metres. */
        public Builder targetCrossSection(double squareMetres) {
            targetCrossSection = squareMetres;
            return this;
        }

        /** Makes an echo count, with this improvement against it; 1 is a radar that filters nothing out. */
        public Builder improvement(Source source, double ratio) {
            return improvement(source, OptionalDouble.of(Check.positive("improvement", ratio)));
        }

        /** Leaves an echo out again. */
        public Builder without(Source source) {
            return improvement(source, OptionalDouble.empty());
        }

        private Builder improvement(Source source, OptionalDouble value) {
            if (source == Source.RAIN) {
                rainImprovement = value;
            } else {
                groundImprovement = value;
            }
            return this;
        }

        /** Sets the mean cross-section of a square metre of ground. */
        public Builder groundReflectivity(double ratio) {
            groundReflectivity = OptionalDouble.of(Check.positive("groundReflectivity", ratio));
            return this;
        }

        /** Sets the farthest range from which the ground echoes, in metres. */
        public Builder groundRange(double metres) {
            groundRange = OptionalDouble.of(Check.positive("groundRange", metres));
            return this;
        }

        /** Sets the one-way sidelobe level, which is at most 1. */
        public Builder sidelobeLevel(double ratio) {
            sidelobeLevel = Check.within("sidelobeLevel", ratio, 1e-20, 1);
            return this;
        }

        /** Checks the values and builds the clutter. */
        public Clutter build() {
            return new Clutter(this);
        }
    }
}
