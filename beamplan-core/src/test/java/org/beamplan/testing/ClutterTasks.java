package org.beamplan.testing;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Clutter.Source;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;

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

    /** A speck of sky just over a tower, where the best beam may point well away from its target. */
    public static Scenario besideATower(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        double width = random.logUniform(0.03, 0.1);
        double azimuth = random.uniform(-0.6, 0.6);
        double top = random.uniform(0.05, 0.3);
        double half = width * random.uniform(0.1, 0.6);
        Radar.Builder radar = Radar.builder()
                .frequency(9.4e9)
                .tilt(random.oneOf(0, 0.2))
                .beamShape(random.chance(0.5) ? BeamShape.GAUSSIAN : BeamShape.UNIFORM)
                .beamWidth(width, width * random.oneOf(1, 2))
                .dwellTime(4e-3, 0.1)
                .sensitivity(new Sensitivity(1e5, 5e3, width, 0.01));
        if (random.chance(0.3)) {
            radar.elevationBeamWidth(1.5 * width, 3 * width);
        }
        if (random.chance(0.3)) {
            radar.maxElevationScanAngle(0.3);
        }
        Horizon tower = Horizon.of(
                new double[] {azimuth - half - 1e-3, azimuth - half, azimuth + half, azimuth + half + 1e-3},
                new double[] {0, top, top, 0});
        return Scenario.builder()
                .radar(radar.build())
                .detector(ExampleScenarios.droneWatch().detector())
                .sector(Sector.of(azimuth - 1e-4, azimuth + 1e-4, top, top + 2e-4))
                .airspace(Airspace.builder().horizon(tower).build())
                .clutter(Clutter.builder()
                        .rangeResolution(15)
                        .targetCrossSection(0.01)
                        .groundReflectivity(0.01)
                        .improvement(Source.GROUND, 1e3)
                        .build())
                .range(3e3)
                .singleLookPd(0.8)
                .maxFrameTime(3)
                .build();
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
