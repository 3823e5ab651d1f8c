package org.beamplan.simulation;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.beamplan.design.Evaluation;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/**
 * The scan under test, and what it promises.
 *
 * @param anywhere draws a direction
 */
record Subject(
        Scenario scenario,
        double frameTime,
        double promised,
        Approach weakest,
        Function<UniformRandomProvider, Approach> anywhere) {
    /** A line of sight, with the SNR at its boundary. */
    record Approach(Sightline line, double snr) {
        double snrAt(double range) {
            return snr * line.relativeSnrAt(range);
        }
    }

    /** Directions are uniform in solid angle, over what is visible. */
    static Subject of(Plan plan) {
        Scenario scenario = plan.scenario();
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElseThrow();
        Function<Direction, Approach> along = direction -> new Approach(
                scenario.sightline(direction.elevation()), plan.coverage().snrAt(direction));
        Direction weakest = plan.margins().weakest();
        Approach hardest = along.apply(weakest);
        return new Subject(scenario, plan.frameTime(), plan.cumulativePd(), hardest, random -> {
            while (true) {
                Direction drawn = new Direction(
                        random.nextDouble(azimuth.min(), azimuth.max()),
                        Math.asin(random.nextDouble(Math.sin(elevation.min()), Math.sin(elevation.max()))));
                if (scenario.airspace()
                        .horizon()
                        .filter(terrain -> terrain.elevationAt(drawn.azimuth()) > drawn.elevation())
                        .isEmpty()) {
                    return along.apply(drawn);
                }
            }
        });
    }

    /** Directions are uniform over one cell of the lattice, a hexagon or a square. */
    static Subject of(Evaluation design) {
        Scenario scenario =
                design.scenario().toBuilder().airspace(Airspace.free()).build();
        Sightline line = scenario.sightline(0);
        double spacing = design.design().spacingRatio();
        double onAxis = scenario.radar()
                .onAxisSnr(
                        scenario.range(),
                        design.design().beamWidth(),
                        design.design().dwellTime());
        double lossAtSide = scenario.radar().rollOff() * spacing * spacing / 4;
        double halfSide = scenario.sector().lattice() == Lattice.TRIANGULAR ? Math.sqrt(1.0 / 3) : 1;
        return new Subject(
                scenario,
                design.design().frameTime(),
                design.cumulativePd(),
                new Approach(line, design.snr()),
                random -> {
                    // By symmetry, the triangle from the axis to half of one side stands for the whole cell.
                    double sideways = halfSide * random.nextDouble();
                    return new Approach(
                            line, onAxis * Math.exp(-lossAtSide * random.nextDouble() * (1 + sideways * sideways)));
                });
    }
}
