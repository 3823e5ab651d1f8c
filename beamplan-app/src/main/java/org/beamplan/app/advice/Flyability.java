package org.beamplan.app.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamplan.app.result.Part;
import org.beamplan.app.result.Result;
import org.beamplan.app.show.DisplayUnits;
import org.beamplan.app.show.Show;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;

/** Where beams are right by the model, but no radar could send them as they stand. */
final class Flyability {
    private static final double SPEED_OF_LIGHT = 299_792_458;

    /** A width that only rounding puts under the gains' is not narrower. */
    private static final double ROUNDING = 1 - 1e-9;

    private final DisplayUnits units;
    private final Scenario scenario;
    private final List<Beam> beams;
    private final boolean followsCeiling;

    private Flyability(DisplayUnits units, Scenario scenario, List<Beam> beams, boolean followsCeiling) {
        this.units = units;
        this.scenario = scenario;
        this.beams = beams;
        this.followsCeiling = followsCeiling;
    }

    /** An idealised design stands for one beam, at the required range. */
    static Flyability of(Result result, Part part) {
        Outcome outcome = part.outcome();
        if (outcome instanceof Optimum optimum) {
            Evaluation score = optimum.evaluation();
            return new Flyability(
                    result.units(),
                    outcome.scenario(),
                    List.of(new Beam(
                            new Direction(0, 0),
                            score.azimuthBeamWidth(),
                            score.design().dwellTime(),
                            score.elevationBeamWidth())),
                    false);
        }
        return new Flyability(
                result.units(),
                outcome.scenario(),
                part.check().map(check -> check.scan().beams()).orElse(List.of()),
                true);
    }

    List<String> warnings(Study study) {
        List<String> warnings = new ArrayList<>();
        tightest()
                .filter(beam -> beam.dwellTime() < roundTrip(beam))
                .ifPresent(
                        beam -> warnings.add(
                                "A dwell of " + Show.time(beam.dwellTime()) + " is shorter than the echo's round trip, "
                                        + trip(beam)
                                        + ", so the beam would be gone before its echo came. Raise radar.dwell_time to at least that."));
        List<Double> known = study.gainWidths();
        for (int axis = 0; axis < known.size(); axis++) {
            double least = beams.stream()
                    .mapToDouble(axis == 0 ? Beam::width : Beam::elevationWidth)
                    .min()
                    .orElse(Math.PI);
            if (least < ROUNDING * known.get(axis)) {
                warnings.add("Beams are as narrow as " + Show.angle(least) + (axis == 0 ? "" : " in elevation")
                        + ", but the link budget's gains belong to one of " + Show.angle(known.get(axis))
                        + ". They are given more gain than that, which takes a larger aperture. Raise "
                        + (axis == 0 ? "radar.beam_width" : "radar.elevation_beam_width")
                        + ", unless the array has it.");
                break;
            }
        }
        return warnings;
    }

    /** Many radars are ambiguous in range by design, so this is no warning. */
    Optional<String> note() {
        int integrations = scenario.detector().integrations();
        return tightest()
                .filter(beam ->
                        beam.dwellTime() >= roundTrip(beam) && beam.dwellTime() / integrations < roundTrip(beam))
                .map(beam -> "A coherent interval of " + Show.time(beam.dwellTime() / integrations)
                        + " is shorter than the round trip, " + trip(beam)
                        + ", so the waveform must be ambiguous in range.");
    }

    private Optional<Beam> tightest() {
        return beams.stream().min(Comparator.comparingDouble(beam -> beam.dwellTime() / range(beam)));
    }

    /** The boundary at the beam's lower half-power edge, or at the sector's. */
    private double range(Beam beam) {
        double floor = scenario.sector().elevation().map(Interval::min).orElse(0.0);
        return followsCeiling
                ? scenario.boundary(Math.max(floor, beam.axis().elevation() - beam.elevationWidth() / 2))
                : scenario.range();
    }

    private double roundTrip(Beam beam) {
        return 2 * range(beam) / SPEED_OF_LIGHT;
    }

    private String trip(Beam beam) {
        return Show.time(roundTrip(beam)) + " at " + units.length(range(beam));
    }
}
