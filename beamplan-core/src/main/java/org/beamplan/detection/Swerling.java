package org.beamplan.detection;

import org.beamplan.internal.Check;

/** How a target's radar cross-section fluctuates. */
public enum Swerling {
    /** Steady; also called case 5. */
    CASE_0(0),
    /** Many equal scatterers, changing from look to look. */
    CASE_1(1),
    /** Many equal scatterers, changing from one integration to the next. */
    CASE_2(2),
    /** One dominant scatterer, changing from look to look. */
    CASE_3(3),
    /** One dominant scatterer, changing from one integration to the next. */
    CASE_4(4);

    private final int number;

    Swerling(int number) {
        this.number = number;
    }

    /** The case with this number, from 0 to 4. */
    public static Swerling of(int number) {
        Check.within("Swerling case", number, 0, 4);
        return values()[number];
    }

    /** The case's number, from 0 to 4. */
    public int number() {
        return number;
    }

    /** n_e, the number of independent Rayleigh samples in one look; infinite for a steady target. */
    double independentSamples(int integrations) {
        return switch (this) {
            case CASE_0 -> Double.POSITIVE_INFINITY;
            case CASE_1 -> 1;
            case CASE_2 -> integrations;
            case CASE_3 -> 2;
            case CASE_4 -> 2.0 * integrations;
        };
    }
}
