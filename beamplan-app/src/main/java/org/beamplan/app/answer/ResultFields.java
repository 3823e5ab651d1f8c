package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.design.Design;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Infeasible;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.design.PaperUnits;
import org.beamplan.design.Solver;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.Detector;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Uncoverable;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The fields of solve and plan. Their names are a public contract: add to them, never change them. */
public final class ResultFields {
    /** What a sweep's row holds of a design. */
    public static final List<String> DESIGN = List.of(
            "regime",
            "beam_width_deg",
            "spacing_ratio",
            "dwell_time_s",
            "frame_time_s",
            "load",
            "beams",
            "range_m",
            "snr_db",
            "single_look_pd",
            "cumulative_pd",
            "binding");

    private static final List<String> PAPER = List.of("r_s", "r_theta", "r_d", "r_f", "eta");
    private static final List<String> PLAN = List.of(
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
            "weakest_elevation_deg");

    /** One point of load. */
    public static final double LOAD_POINT = 0.01;

    private ResultFields() {}

    public static Fields of(Answer answer) {
        Fields fields = heading(answer);
        if (answer.allocation().isEmpty()) {
            fields.putAll(outcome(answer.outcomes().get(0)));
        } else {
            var allocation = answer.allocation().get();
            List<Fields> sectors = new ArrayList<>();
            for (int i = 0; i < answer.outcomes().size(); i++) {
                Demand demand = allocation.demands().get(i);
                sectors.add(sectorHeading(answer, i)
                        .putAll(outcome(answer.outcomes().get(i)))
                        .put("weight", demand.weight())
                        .put("min_range_m", demand.minRange())
                        .put("wanted_range_m", demand.scenario().range())
                        .putFinite("wanted_load", allocation.wanted().get(i).load()));
            }
            boolean fits = answer.status() == Status.OPTIMAL;
            fields.putAll(totals(answer))
                    .put(
                            "utility_with_one_more_point",
                            fits
                                    ? allocation
                                            .withMaxLoad(allocation.maxLoad() + LOAD_POINT)
                                            .utility()
                                    : null)
                    .put("sectors", sectors);
        }
        return fields.put("warnings", Cautions.of(answer)).put("notes", Cautions.notes(answer));
    }

    static Fields heading(Answer answer) {
        return new Fields()
                .put("name", answer.study().name())
                .put("status", answer.status().word())
                .put("message", Shortfalls.full(answer).orElse(null));
    }

    /** A sector that has a design shares the budget's verdict. */
    static Fields sectorHeading(Answer answer, int sector) {
        Outcome outcome = answer.outcomes().get(sector);
        Status status = Status.of(outcome.load(), answer.status() != Status.OVER_BUDGET);
        return new Fields()
                .put("name", answer.sectorName(sector))
                .put("status", status.word())
                .put(
                        "message",
                        Shortfalls.impossible(outcome)
                                .or(() -> Shortfalls.brief(answer).filter(message -> status == Status.OVER_BUDGET))
                                .orElse(null));
    }

    public static Fields totals(Answer answer) {
        return new Fields()
                .putFinite("load", answer.load())
                .put(
                        "utility",
                        answer.status() == Status.INFEASIBLE
                                ? null
                                : answer.allocation().orElseThrow().utility());
    }

    /** What the detector has chosen or been given, and null for what it does not use. */
    public static Fields choices(Detector detector) {
        Optional<Confirmation> how = detector.confirmation();
        return new Fields()
                .put(
                        "required_hits",
                        detector.requiredHits().isPresent()
                                ? detector.requiredHits().getAsInt()
                                : null)
                .put(
                        "alert_probability",
                        how.map(Confirmation::alertProbability).orElse(null))
                .put("dwell_ratio", how.map(Confirmation::dwellRatio).orElse(null));
    }

    public static Fields receiver(Outcome outcome) {
        Detector detector = outcome.scenario().detector();
        return choices(detector)
                .putFinite(
                        "confirm_load",
                        detector.confirmation().isEmpty()
                                ? Double.NaN
                                : outcome.load() * (1 - 1 / detector.loadFactor()));
    }

    public static Fields widths(Evaluation score) {
        return new Fields()
                .put("azimuth_beam_width_deg", Numbers.degrees(score.azimuthBeamWidth()))
                .put("elevation_beam_width_deg", Numbers.degrees(score.elevationBeamWidth()));
    }

    /** Without a closing speed there is no cumulative Pd. */
    static @Nullable Double cumulative(Scenario scenario, double probability) {
        return scenario.hasClosingSpeed() ? probability : null;
    }

    private static Fields outcome(Outcome outcome) {
        return ofModel(outcome).putAll(receiver(outcome));
    }

    private static Fields ofModel(Outcome outcome) {
        if (outcome instanceof Optimum optimum) {
            return design(optimum)
                    .putAll(paperUnits(optimum.evaluation()))
                    .put("shortfall_db", null)
                    .putAll(widths(optimum.evaluation()));
        }
        if (outcome instanceof Infeasible none) {
            return nulls(DESIGN)
                    .put("binding", List.of())
                    .putAll(nulls(PAPER))
                    .put("shortfall_db", none.shortfallDb())
                    .putAll(nulls(List.of("azimuth_beam_width_deg", "elevation_beam_width_deg")));
        }
        if (outcome instanceof Plan plan) {
            return plan(plan)
                    .put("shortfall_db", null)
                    .put("margin_db", plan.margins().leastDb())
                    .put("path_loss_db", plan.pathLossDb());
        }
        Uncoverable gap = (Uncoverable) outcome;
        return nulls(PLAN)
                .putFinite("ideal_load", Solver.solve(gap.scenario()).load())
                .put("weakest_azimuth_deg", Numbers.degrees(gap.direction().azimuth()))
                .put("weakest_elevation_deg", Numbers.degrees(gap.direction().elevation()))
                .putFinite("shortfall_db", gap.shortfallDb())
                .putAll(nulls(List.of("margin_db", "path_loss_db")));
    }

    public static Fields design(Optimum optimum) {
        List<String> binding = new ArrayList<>(4);
        optimum.binding().forEach(limit -> binding.add(Show.key(limit)));
        return score(new Fields().put("regime", Show.regime(optimum.regime())), optimum.evaluation())
                .put("binding", binding);
    }

    static Fields score(Fields fields, Evaluation score) {
        Design design = score.design();
        return fields.put("beam_width_deg", Numbers.degrees(design.beamWidth()))
                .put("spacing_ratio", design.spacingRatio())
                .put("dwell_time_s", design.dwellTime())
                .put("frame_time_s", design.frameTime())
                .put("load", score.load())
                .put("beams", score.beams())
                .put("range_m", score.scenario().range())
                .putFinite("snr_db", Numbers.decibels(score.snr()))
                .put("single_look_pd", score.singleLookPd())
                .put("cumulative_pd", cumulative(score.scenario(), score.cumulativePd()));
    }

    public static Fields paperUnits(Evaluation score) {
        PaperUnits units = PaperUnits.of(score.scenario());
        return new Fields()
                .put("r_s", units.rS(score.snr()))
                .put("r_theta", units.rTheta(score.design().beamWidth()))
                .put("r_d", units.rD(score.design().dwellTime()))
                .putFinite("r_f", units.rF(score.design().frameTime()))
                .putFinite("eta", units.eta());
    }

    private static Fields plan(Plan plan) {
        return new Fields()
                .put("frame_time_s", plan.frameTime())
                .put("load", plan.load())
                .putFinite("ideal_load", plan.idealLoad())
                .putFinite("packed_load", plan.packedLoad())
                .putFinite("edgeless_load", plan.edgelessLoad())
                .put("beams", plan.beams().size())
                .put("range_m", plan.scenario().range())
                .put("snr_db", Numbers.decibels(plan.coverage().leastSnr()))
                .put("single_look_pd", plan.singleLookPd())
                .put("cumulative_pd", cumulative(plan.scenario(), plan.cumulativePd()))
                .put(
                        "weakest_azimuth_deg",
                        Numbers.degrees(plan.margins().weakest().azimuth()))
                .put(
                        "weakest_elevation_deg",
                        Numbers.degrees(plan.margins().weakest().elevation()));
    }

    static Fields nulls(List<String> names) {
        Fields fields = new Fields();
        names.forEach(name -> fields.put(name, null));
        return fields;
    }
}
