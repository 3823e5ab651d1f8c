package org.beamplan.testing;

import static java.lang.Math.toRadians;

import java.util.stream.IntStream;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Horizon;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;

/** The scenarios of the examples folder, built without the file reader. */
public final class ExampleScenarios {
    private ExampleScenarios() {}

    public static Sector degrees(double left, double right, double low, double high) {
        return Sector.of(toRadians(left), toRadians(right), toRadians(low), toRadians(high));
    }

    public static Scenario paperSector() {
        Scenario paper = ReferenceTable.scenario("paper-q2-sw1");
        return paper.toBuilder()
                .radar(paper.radar().toBuilder().scanLossExponent(0).build())
                .build();
    }

    public static Scenario terminalArea() {
        return airport()
                .sector(degrees(-45, 45, 0, 20))
                .range(111_120)
                .singleLookPd(0.8)
                .cumulativePd(0.99)
                .maxFrameTime(4.8)
                .build();
    }

    public static Scenario horizonFence() {
        return airport()
                .sector(degrees(-60, 60, 0, 1))
                .range(200e3)
                .cumulativePd(0.9)
                .build();
    }

    public static Scenario droneWatch() {
        return Scenario.builder()
                .radar(Radar.builder()
                        .beamWidth(toRadians(4), toRadians(12))
                        .dwellTime(4e-3, 60e-3)
                        .digitalBeamforming(true)
                        .sensitivity(new Sensitivity(Math.pow(10, 1.3), 5e3, toRadians(4), 10e-3))
                        .tilt(toRadians(20))
                        .build())
                .detector(Detector.of(DetectionModel.EXACT, Swerling.CASE_3, 1e-5, 2))
                .sector(degrees(-50, 50, 0, 40))
                .closingSpeed(30)
                .range(4e3)
                .singleLookPd(0.7)
                .cumulativePd(0.95)
                .maxFrameTime(3)
                .build();
    }

    public static Scenario airportFace() {
        Scenario terminal = terminalArea();
        return terminal.toBuilder()
                .radar(terminal.radar().toBuilder().frequency(2.8e9).build())
                .sector(degrees(-45, 45, 0, 45))
                .airspace(Airspace.builder()
                        .ceiling(25_000 * 0.3048)
                        .standardAtmosphere(true)
                        .build())
                .build();
    }

    public static Scenario fanBeam() {
        Scenario face = airportFace();
        return face.toBuilder()
                .radar(face.radar().toBuilder()
                        .beamWidth(toRadians(1.4), toRadians(4))
                        .elevationBeamWidth(toRadians(4), toRadians(12))
                        .beamShape(BeamShape.UNIFORM)
                        .dwellTime(1e-3, 24e-3)
                        .sensitivity(Sensitivity.ofEllipticalBeam(
                                Math.pow(10, 1.3), 111_120, toRadians(1.4), toRadians(4), 1e-3))
                        .build())
                .build();
    }

    public static Scenario fanBeamChoices() {
        Scenario fan = fanBeam();
        return fan.toBuilder()
                .radar(fan.radar().toBuilder()
                        .dwellTimeChoices(1e-3, 2e-3, 4e-3, 6e-3, 8e-3, 12e-3, 16e-3, 24e-3)
                        .build())
                .build();
    }

    public static Scenario enRoute() {
        return Scenario.builder()
                .radar(Radar.builder()
                        .frequency(1.3e9)
                        .beamWidth(toRadians(2), toRadians(8))
                        .dwellTime(4e-3, 60e-3)
                        .sensitivity(new Sensitivity(Math.pow(10, 0.8), 370_400, toRadians(2), 10e-3))
                        .tilt(toRadians(5))
                        .build())
                .detector(Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 3))
                .sector(degrees(-45, 45, 0, 30))
                .airspace(Airspace.builder()
                        .siteAltitude(500)
                        .ceiling(60_000 * 0.3048)
                        .standardAtmosphere(true)
                        .build())
                .closingSpeed(250)
                .range(370_400)
                .cumulativePd(0.95)
                .maxFrameTime(12)
                .build();
    }

    public static Scenario valleyDrones() {
        Scenario drones = droneWatch();
        return Scenario.builder()
                .radar(drones.radar().toBuilder()
                        .frequency(9.4e9)
                        .dwellTime(4e-3, 120e-3)
                        .tilt(toRadians(10))
                        .build())
                .detector(drones.detector())
                .sector(drones.sector())
                .airspace(Airspace.builder()
                        .siteAltitude(700)
                        .ceiling(1900)
                        .horizon(horizon(-50, 0, -30, 1, -12, 7, 0, 8, 10, 3, 25, 0, 38, 0, 44, 5, 50, 6))
                        .standardAtmosphere(true)
                        .rainRate(16)
                        .build())
                .closingSpeed(30)
                .range(4e3)
                .cumulativePd(0.95)
                .build();
    }

    public static Scenario rainDrones() {
        return valleyDrones()
                .withClutter(Clutter.builder()
                        .rangeResolution(15)
                        .targetCrossSection(0.01)
                        .improvement(Clutter.Source.RAIN, Math.pow(10, 4.8))
                        .build());
    }

    public static Scenario airportClutter() {
        Scenario fan = fanBeam();
        return fan.toBuilder()
                .airspace(fan.airspace().toBuilder().siteHeight(15).rainRate(4).build())
                .clutter(Clutter.builder()
                        .rangeResolution(150)
                        .targetCrossSection(1)
                        .groundReflectivity(0.01)
                        .improvement(Clutter.Source.RAIN, Math.pow(10, 3.2))
                        .improvement(Clutter.Source.GROUND, Math.pow(10, 4.25))
                        .build())
                .build();
    }

    /** From azimuths and elevations in turn, in degrees. */
    public static Horizon horizon(double... pairs) {
        return Horizon.of(
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> toRadians(pairs[2 * i]))
                        .toArray(),
                IntStream.range(0, pairs.length / 2)
                        .mapToDouble(i -> toRadians(pairs[2 * i + 1]))
                        .toArray());
    }

    public static Scenario named(String name) {
        return switch (name) {
            case "paper-sector" -> paperSector();
            case "terminal-area" -> terminalArea();
            case "drone-watch" -> droneWatch();
            case "horizon-fence" -> horizonFence();
            case "airport-face" -> airportFace();
            case "fan-beam" -> fanBeam();
            case "fan-beam-choices" -> fanBeamChoices();
            case "en-route" -> enRoute();
            case "valley-drones" -> valleyDrones();
            case "rain-drones" -> rainDrones();
            case "airport-clutter" -> airportClutter();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Scenario.Builder airport() {
        return Scenario.builder()
                .radar(Radar.builder()
                        .beamWidth(toRadians(1.7), toRadians(5))
                        .dwellTime(1e-3, 12e-3)
                        .sensitivity(new Sensitivity(Math.pow(10, 1.7), 111_120, toRadians(1.7), 1e-3))
                        .tilt(toRadians(10))
                        .build())
                .detector(Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 3))
                .closingSpeed(250);
    }
}
