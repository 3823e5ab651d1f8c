package org.beamplan.app.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.app.answer.Finding;
import org.beamplan.layout.Beam;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/**
 * One part's beams and their proof, as the charts place them.
 *
 * @param bearing of its face, in radians
 */
record Piece(String sector, double bearing, ScanCheck check) {
    /** Those of the parts that have beams. */
    static List<Piece> of(Finding finding, List<Integer> parts) {
        return parts.stream()
                .flatMap(part -> finding.check(part).stream()
                        .map(check -> new Piece(
                                finding.terms().sectorName(part),
                                finding.terms().bearing(part),
                                check)))
                .toList();
    }

    static List<List<Piece>> bySector(Finding finding) {
        return finding.terms().bySector().stream()
                .map(parts -> of(finding, parts))
                .filter(pieces -> !pieces.isEmpty())
                .toList();
    }

    Scenario scenario() {
        return check.scan().scenario();
    }

    List<Beam> beams() {
        return check.scan().beams();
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
