package org.beamplan.simulation;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamplan.design.Evaluation;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Scenario;

/**
 * The scan under test, and what it promises. SNR is at the required range.
 *
 * @param snrAnywhere draws a direction and gives its SNR
 */
record Subject(
        Scenario scenario,
        double frameTime,
        double promised,
        double weakestSnr,
        ToDoubleFunction<UniformRandomProvider> snrAnywhere) {

    /** Directions are uniform in solid angle. */
    static Subject of(Plan plan) {
        Interval azimuth = plan.scenario().sector().azimuth();
        Interval elevation = plan.scenario().sector().elevation().orElseThrow();
        double lowSine = Math.sin(elevation.min());
        double highSine = Math.sin(elevation.max());
        return new Subject(
                plan.scenario(),
                plan.frameTime(),
                plan.cumulativePd(),
                plan.coverage().snrAt(plan.coverage().weakest()),
                random -> plan.coverage()
                        .snrAt(new Direction(
                                random.nextDouble(azimuth.min(), azimuth.max()),
                                Math.asin(random.nextDouble(lowSine, highSine)))));
    }

    /** Directions are uniform over one cell of the lattice, a hexagon or a square. */
    static Subject of(Evaluation design) {
        Scenario scenario = design.scenario();
        double spacing = design.design().spacingRatio();
        double onAxis = scenario.radar()
                .onAxisSnr(
                        scenario.range(),
                        design.design().beamWidth(),
                        design.design().dwellTime());
        double lossAtSide = scenario.radar().rollOff() * spacing * spacing / 4;
        double halfSide = scenario.sector().lattice() == Lattice.TRIANGULAR ? Math.sqrt(1.0 / 3) : 1;
        return new Subject(scenario, design.design().frameTime(), design.cumulativePd(), design.snr(), random -> {
            // By symmetry, the triangle from the axis to half of one side stands for the whole cell.
            double sideways = halfSide * random.nextDouble();
            return onAxis * Math.exp(-lossAtSide * random.nextDouble() * (1 + sideways * sideways));
        });
    }
}
