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
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.RoundTrip;
import org.beamplan.scenario.Scenario;

/** Where beams are right by the model, but no radar could send them as they stand. */
final class Flyability {
    /** Few arrays steer farther, and the law of scan loss is hopeful there. */
    private static final double USUAL_MOST_SCAN_ANGLE = Math.toRadians(65);

    /** A width that only rounding puts under the gains' is not narrower. */
    private static final double ROUNDING = 1 - 1e-9;

    /** Of the required range. */
    private static final double NOTABLE_BLIND_SHARE = 0.1;

    private final Study study;
    private final DisplayUnits units;
    private final Scenario scenario;
    private final List<Beam> beams;
    private final boolean areReal;

    private Flyability(Result result, Scenario scenario, List<Beam> beams, boolean areReal) {
        study = result.study();
        units = result.units();
        this.scenario = scenario;
        this.beams = beams;
        this.areReal = areReal;
    }

    /** An idealised design stands for one beam, at the required range. */
    static Flyability of(Result result, Part part) {
        Outcome outcome = part.outcome();
        if (outcome instanceof Optimum optimum) {
            Evaluation score = optimum.evaluation();
            return new Flyability(
                    result,
                    outcome.scenario(),
                    List.of(new Beam(
                            new Direction(0, 0),
                            score.azimuthBeamWidth(),
                            score.design().dwellTime(),
                            score.elevationBeamWidth())),
                    false);
        }
        return new Flyability(
                result,
                outcome.scenario(),
                part.check().map(check -> check.scan().beams()).orElse(List.of()),
                true);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        tightest()
                .filter(beam -> scenario.radar().roundTrip() == RoundTrip.IGNORE && beam.dwellTime() < roundTrip(beam))
                .ifPresent(beam -> warnings.add(
                        "A dwell of " + Show.time(beam.dwellTime()) + " is shorter than the echo's round trip, "
                                + trip(beam)
                                + ", so the beam would be gone before its echo came. " + awaitingEchoes()));
        steeredFar().ifPresent(warnings::add);
        intervalWithoutAPulse().ifPresent(warnings::add);
        if (isBlindFarOut()) {
            warnings.add(blindness() + " That is " + Show.percent(blindRange() / scenario.range())
                    + " of the required range, and the model takes no account of it. Shorten " + Key.PULSE_WIDTH.path()
                    + ", or leave time for short pulses that fill the gap.");
        }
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

    private String awaitingEchoes() {
        double longest =
                RoundTrip.seconds(areReal ? scenario.boundary(scenario.lowestVisibleElevation()) : scenario.range());
        return "Set " + Key.ROUND_TRIP.path() + " to per-dwell"
                + (longest > scenario.radar().dwellTime().max()
                        ? ", and allow a dwell of " + Show.timeAtLeast(longest) + " in radar.dwell_time."
                        : ".");
    }

    private Optional<String> steeredFar() {
        Face face = Face.of(scenario.radar());
        return beams.stream()
                .map(beam -> face.scanAngle(beam.axis()))
                .filter(angle -> angle > USUAL_MOST_SCAN_ANGLE && angle < Math.PI / 2)
                .max(Comparator.naturalOrder())
                .filter(angle -> areReal && scenario.radar().maxScanAngle().isEmpty())
                .map(angle -> "Beams are steered up to " + Show.angle(angle)
                        + " off the face's normal, and few arrays go past 60 deg. Set " + Key.MAX_SCAN_ANGLE.path()
                        + " to what yours can do.");
    }

    private Optional<String> intervalWithoutAPulse() {
        int integrations = scenario.detector().integrations();
        double period = 1 / study.amount(Key.PRF).orElse(Double.POSITIVE_INFINITY);
        return beams.stream()
                .map(beam -> beam.dwellTime() / integrations)
                .min(Comparator.naturalOrder())
                .filter(interval -> interval < ROUNDING * period)
                .map(interval -> (integrations == 1 ? "A dwell of " : "A coherent interval of ") + Show.time(interval)
                        + " is shorter than one pulse period, " + Show.time(period)
                        + ", so it may hold no pulse at all. Raise radar.dwell_time to at least "
                        + Show.timeAtLeast(integrations * period) + ".");
    }

    /** In metres; 0 if no pulse width is given. */
    private double blindRange() {
        return study.amount(Key.PULSE_WIDTH).orElse(0) / RoundTrip.seconds(1);
    }

    private boolean isBlindFarOut() {
        return blindRange() > NOTABLE_BLIND_SHARE * scenario.range();
    }

    private String blindness() {
        return "While it sends a pulse of "
                + Show.time(study.amount(Key.PULSE_WIDTH).orElseThrow())
                + " the radar cannot listen, so its blind range is " + units.length(blindRange()) + ".";
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        ambiguity().ifPresent(notes::add);
        if (blindRange() > 0 && !isBlindFarOut()) {
            notes.add(blindness());
        }
        return notes;
    }

    /** Many radars are ambiguous in range by design, so this is no warning. */
    private Optional<String> ambiguity() {
        int integrations = scenario.detector().integrations();
        return tightest()
                .filter(beam -> switch (scenario.radar().roundTrip()) {
                    case IGNORE -> beam.dwellTime() >= roundTrip(beam);
                    case PER_DWELL -> integrations > 1;
                    case PER_INTERVAL -> false;
                })
                .filter(beam -> beam.dwellTime() / integrations < roundTrip(beam))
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
        return areReal
                ? scenario.boundary(Math.max(floor, beam.axis().elevation() - beam.elevationWidth() / 2))
                : scenario.range();
    }

    private double roundTrip(Beam beam) {
        return RoundTrip.seconds(range(beam));
    }

    private String trip(Beam beam) {
        return Show.time(roundTrip(beam)) + " at " + units.length(range(beam));
    }
}
