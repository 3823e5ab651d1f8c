package org.beamplan.testing;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Clutter.Source;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;

/** Seeded tasks in which rain, ground or both matter about as much as the noise. */
public final class ClutterTasks {
    private ClutterTasks() {}

    /** One is within reach if it is in noise alone. */
    public static Scenario random(long seed, boolean overTerrain) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario plain = overTerrain ? Landscape.under(random.antennaTask(), seed) : random.antennaTask();
        Airspace.Builder airspace = plain.airspace().toBuilder();
        if (!overTerrain) {
            airspace.siteHeight(random.logUniform(3, 300));
        }
        boolean rains = random.chance(0.7);
        if (rains) {
            // Sometimes the antenna is above the rain, and often the rain ends within the volume.
            double top = plain.airspace().siteAltitude() + plain.range() * random.uniform(-0.02, 0.25);
            airspace.rainRate(random.logUniform(0.5, 10)).rainHeight(Math.max(1, Math.min(30e3, top)));
        }
        Clutter.Builder clutter = Clutter.builder()
                .rangeResolution(random.logUniform(5, 150))
                .targetCrossSection(random.logUniform(0.01, 10))
                .groundReflectivity(random.logUniform(1e-3, 0.1))
                .sidelobeLevel(random.logUniform(1e-3, 0.05));
        if (random.chance(0.4)) {
            clutter.groundRange(plain.range() * random.uniform(0.1, 1.2));
        }
        List<Source> sources =
                !rains ? List.of(Source.GROUND) : random.chance(0.6) ? List.of(Source.values()) : List.of(Source.RAIN);
        sources.forEach(source -> clutter.improvement(source, 1e15));
        Radar.Builder radar =
                plain.radar().toBuilder().frequency(plain.radar().frequency().orElse(3e9));
        Scenario task = plain.toBuilder()
                .radar(radar.build())
                .airspace(airspace.build())
                .clutter(clutter.build())
                .build();
        for (Source source : sources) {
            double needed = Planner.improvementNeeded(task, source);
            if (Double.isFinite(needed)) {
                double spare = random.logUniform(4, 40) * (task.singleLookPd().isEmpty() ? 5 : 1);
                task = task.withClutter(
                        clutter.improvement(source, needed * spare).build());
            }
        }
        return task;
    }

    /** A ragged grid of beams of all widths and dwells, which owes nothing to the planner. */
    public static List<Beam> raggedBeams(Scenario task, long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Radar radar = task.radar();
        Interval azimuth = task.sector().azimuth();
        Interval elevation = task.sector().elevation().orElseThrow();
        double height = radar.elevationBeamWidth().orElse(radar.beamWidth()).min();
        int columns = (int)
                Math.min(20, 2 + azimuth.length() / (0.7 * radar.beamWidth().min()));
        int rows = (int) Math.min(14, 2 + elevation.length() / (0.7 * height));
        double widening = Math.max(
                1, Math.max(azimuth.length() / columns / radar.beamWidth().min(), elevation.length() / rows / height));
        List<Beam> beams = new ArrayList<>();
        for (int i = 0; i < rows * columns; i++) {
            double scale = widening * random.uniform(1.1, 1.5);
            beams.add(new Beam(
                    new Direction(
                            azimuth.at((i % columns + random.uniform(0.3, 0.7)) / columns),
                            elevation.at((Math.floorDiv(i, columns) + random.uniform(0.3, 0.7)) / rows)),
                    scale * radar.beamWidth().min(),
                    radar.dwellTime().max() * random.uniform(0.3, 1),
                    scale * height));
        }
        return beams;
    }
}
