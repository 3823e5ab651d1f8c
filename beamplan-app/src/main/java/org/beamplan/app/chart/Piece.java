package org.beamplan.app.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.app.result.Group;
import org.beamplan.app.result.Part;
import org.beamplan.app.result.Result;
import org.beamplan.layout.Beam;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * One part's beams and their proof, as the charts place them.
 */
record Piece(Part part) {
    /** Those of the parts that have beams. */
    static List<Piece> of(Group group) {
        return group.parts().stream()
                .filter(part -> part.check().isPresent())
                .map(Piece::new)
                .toList();
    }

    static List<List<Piece>> bySector(Result result) {
        return result.whole().sectors().stream()
                .map(Piece::of)
                .filter(pieces -> !pieces.isEmpty())
                .toList();
    }

    ScanCheck check() {
        return part.proof();
    }

    /** Of its face, in radians. */
    double bearing() {
        return part.mount().bearing();
    }

    Scenario scenario() {
        return check().scan().scenario();
    }

    List<Beam> beams() {
        return check().scan().beams();
    }

    Interval azimuth() {
        return scenario().sector().azimuth();
    }

    Interval elevation() {
        return scenario().sector().elevation().orElseThrow();
    }

    double terrainAt(double azimuth) {
        return scenario()
                .airspace()
                .horizon()
                .map(horizon -> horizon.elevationAt(azimuth))
                .orElse(-Math.PI / 2);
    }

    /** The lowest elevation at which anything is required; above the sector where terrain hides it all. */
    double floorAt(double azimuth) {
        return Math.max(elevation().min(), terrainAt(azimuth));
    }

    boolean requires(double azimuth, double elevation) {
        return azimuth().contains(azimuth) && elevation <= elevation().max() && elevation >= floorAt(azimuth);
    }

    /** Even steps across it, with the horizon's corners among them. */
    double[] stops(int steps) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, steps)
                                .mapToDouble(i -> azimuth().clamp(azimuth().at((double) i / steps))),
                        scenario().airspace().horizon().stream()
                                .flatMapToDouble(horizon -> Arrays.stream(horizon.corners(azimuth()))))
                .sorted()
                .distinct()
                .toArray();
    }
}
