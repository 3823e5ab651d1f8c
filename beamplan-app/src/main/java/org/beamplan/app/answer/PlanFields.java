package org.beamplan.app.answer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.beamplan.design.Outcome;
import org.beamplan.design.Solver;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Plan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.Timeline;
import org.beamplan.layout.Uncoverable;

/** The fields of real beams, for one part or for several together: loads add, and each bound is the worst. */
public final class PlanFields {
    public static final List<String> NAMES = List.of(
            "frame_time_s",
            "load",
            "ideal_load",
            "packed_load",
            "edgeless_load",
            "beams",
            "range_m",
            "snr_db",
            "single_look_pd",
            "cumulative_pd",
            "weakest_azimuth_deg",
            "weakest_elevation_deg",
            "shortfall_db",
            "margin_db",
            "path_loss_db");

    private PlanFields() {}

    public static Fields of(Answer answer, List<Integer> parts) {
        Fields fields = ResultFields.nulls(NAMES)
                .putFinite(
                        "ideal_load",
                        load(
                                answer,
                                parts,
                                outcome -> Solver.solve(outcome.scenario()).load()));
        for (int part : parts) {
            if (answer.outcomes().get(part) instanceof Uncoverable gap) {
                return fields.put("weakest_azimuth_deg", answer.terms().azimuth(part, gap.direction()))
                        .put(
                                "weakest_elevation_deg",
                                Numbers.degrees(gap.direction().elevation()))
                        .putFinite("shortfall_db", gap.shortfallDb());
            }
        }
        List<Plan> plans =
                parts.stream().map(part -> (Plan) answer.outcomes().get(part)).toList();
        return fields.putAll(proven(answer, parts))
                .put(
                        "frame_time_s",
                        plans.stream().mapToDouble(Plan::frameTime).max().orElseThrow())
                .put("load", load(answer, parts, Outcome::load))
                .putFinite("packed_load", load(answer, parts, outcome -> ((Plan) outcome).packedLoad()))
                .putFinite("edgeless_load", load(answer, parts, outcome -> ((Plan) outcome).edgelessLoad()))
                .put("margin_db", leastMarginDb(answer, parts))
                .put(
                        "path_loss_db",
                        plans.stream().mapToDouble(Plan::pathLossDb).max().orElseThrow());
    }

    /** That of the busiest transmitter, counting only these parts. */
    static double load(Answer answer, List<Integer> parts, ToDoubleFunction<Outcome> load) {
        return answer.site()
                .load(part -> parts.contains(part)
                        ? load.applyAsDouble(answer.outcomes().get(part))
                        : 0);
    }

    static double leastMarginDb(Finding finding, List<Integer> parts) {
        return finding.check(weakest(finding, parts)).orElseThrow().margins().leastDb();
    }

    private static int weakest(Finding finding, List<Integer> parts) {
        return Collections.min(
                parts,
                Comparator.comparingDouble(
                        part -> finding.check(part).orElseThrow().margins().leastDb()));
    }

    /** What the proof has shown, of our beams or a user's. */
    static Fields proven(Finding finding, List<Integer> parts) {
        List<ScanCheck> checks =
                parts.stream().map(part -> finding.check(part).orElseThrow()).toList();
        ToDoubleFunction<ToDoubleFunction<ScanCheck>> least =
                value -> checks.stream().mapToDouble(value).min().orElseThrow();
        int weakest = weakest(finding, parts);
        Direction direction = checks.get(parts.indexOf(weakest)).margins().weakest();
        return new Fields()
                .put(
                        "beams",
                        checks.stream()
                                .mapToInt(check -> check.scan().beams().size())
                                .sum())
                .put(
                        "range_m",
                        least.applyAsDouble(check -> check.scan().scenario().range()))
                .putFinite(
                        "snr_db",
                        Numbers.decibels(
                                least.applyAsDouble(check -> check.coverage().leastSnr())))
                .put(
                        "single_look_pd",
                        least.applyAsDouble(check -> check.margins().singleLookPd()))
                .putFinite(
                        "cumulative_pd",
                        least.applyAsDouble(check -> check.scan().scenario().hasClosingSpeed()
                                ? check.margins().cumulativePd()
                                : Double.POSITIVE_INFINITY))
                .put("weakest_azimuth_deg", finding.terms().azimuth(weakest, direction))
                .put("weakest_elevation_deg", Numbers.degrees(direction.elevation()));
    }

    /** The tilt and the timeline, which belong to the radar as a whole. */
    public static Fields ofRadar(Answer answer) {
        Optional<Timeline> timeline = answer.timing().timeline();
        return new Fields()
                .put("tilt_deg", Numbers.degrees(answer.site().tilt()))
                .put("timeline_load", timeline.map(Timeline::load).orElse(null))
                .put("longest_busy_s", timeline.map(Timeline::longestBusy).orElse(null));
    }

    /** With sectors, each has its own range that fits. */
    static Fields advice(Answer answer) {
        return new Fields()
                .putFinite(
                        "range_that_fits_m",
                        answer.study().hasSectors()
                                ? Double.NaN
                                : answer.remedies().range(0))
                .putFinite(
                        "sensitivity_that_fits_db", answer.remedies().gainDb().orElse(Double.NaN))
                .put(
                        "holding_load_up",
                        !answer.status().hasResult()
                                ? List.of()
                                : Levers.of(answer).stream()
                                        .map(lever -> new Fields()
                                                .put("key", lever.key())
                                                .put("eased_to", lever.eased())
                                                .put("load_ratio", lever.ratio()))
                                        .toList());
    }
}
