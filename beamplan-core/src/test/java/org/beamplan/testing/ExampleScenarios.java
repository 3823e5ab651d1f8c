package org.beamplan.testing;

import static java.lang.Math.toRadians;

import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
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
