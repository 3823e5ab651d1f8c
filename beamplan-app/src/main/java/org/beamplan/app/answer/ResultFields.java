package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.design.Allocation;
import org.beamplan.design.Design;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Infeasible;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.design.PaperUnits;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.Detector;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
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
    /** One point of load. */
    public static final double LOAD_POINT = 0.01;

    private ResultFields() {}

    public static Fields of(Answer answer) {
        List<Integer> all = IntStream.range(0, answer.outcomes().size()).boxed().toList();
        Fields fields = heading(answer);
        if (answer.study().hasSectors()) {
            fields.putAll(totals(answer))
                    .put(
                            "utility_with_one_more_point",
                            answer.status() == Status.OPTIMAL ? answer.richer().utility() : null)
                    .put("sectors", sectors(answer, all));
        } else {
            fields.putAll(outcome(answer, all));
        }
        if (answer.isReal()) {
            if (answer.study().hasSectors()) {
                boolean hasBeams = answer.status().hasResult();
                fields.put("beams", hasBeams ? PlanFields.proven(answer, all).get("beams") : null)
                        .put("margin_db", hasBeams ? PlanFields.leastMarginDb(answer, all) : null);
            }
            fields.putAll(PlanFields.ofRadar(answer))
                    .putAll(PlanFields.advice(answer))
                    .put("faces", answer.study().hasFaces() ? faces(answer, all) : null);
        } else if (answer.study().hasFaces()) {
            fields.put("face_bearing_deg", Numbers.degrees(answer.terms().bearing(0)));
        }
        return fields.put("warnings", Cautions.of(answer)).put("notes", Cautions.notes(answer));
    }

    /** One entry for each sector among the parts. */
    private static List<Fields> sectors(Answer answer, List<Integer> parts) {
        Allocation<? extends Outcome> allocation = answer.allocation().orElseThrow();
        List<Fields> sectors = new ArrayList<>();
        for (List<Integer> whole : answer.terms().bySector()) {
            List<Integer> own = whole.stream().filter(parts::contains).toList();
            if (!own.isEmpty()) {
                Demand demand = allocation.demands().get(own.get(0));
                Fields sector = sectorHeading(answer, own)
                        .putAll(outcome(answer, own))
                        .put(
                                "weight",
                                own.stream()
                                        .mapToDouble(part ->
                                                allocation.demands().get(part).weight())
                                        .sum())
                        .put("min_range_m", demand.minRange())
                        .put("wanted_range_m", demand.scenario().range())
                        .putFinite(
                                "wanted_load",
                                answer.isReal()
                                        ? answer.site()
                                                .load(part -> own.contains(part)
                                                        ? allocation
                                                                .wanted()
                                                                .get(part)
                                                                .load()
                                                        : 0)
                                        : allocation.wanted().get(own.get(0)).load());
                sectors.add(
                        answer.isReal()
                                ? sector.putFinite(
                                        "range_that_fits_m", answer.remedies().range(own.get(0)))
                                : sector);
            }
        }
        return sectors;
    }

    private static List<Fields> faces(Answer answer, List<Integer> all) {
        Site site = answer.site();
        List<Fields> faces = new ArrayList<>();
        for (int face = 0; face < site.bearings().size(); face++) {
            int own = face;
            List<Integer> parts = all.stream()
                    .filter(part -> site.parts().get(part).face() == own)
                    .toList();
            boolean fits = answer.status() == Status.OPTIMAL
                    || (!site.sharesTime() && PlanFields.load(answer, parts, Outcome::load) <= site.maxLoad());
            Fields fields = new Fields()
                    .put("bearing_deg", Numbers.degrees(site.bearings().get(face)))
                    .put(
                            "status",
                            Status.of(parts.stream().map(answer.outcomes()::get).toList(), fits)
                                    .word())
                    .putAll(
                            parts.isEmpty()
                                    ? nulls(PlanFields.NAMES).put("load", 0.0).put("beams", 0)
                                    : PlanFields.of(answer, parts));
            faces.add(answer.study().hasSectors() ? fields.put("sectors", sectors(answer, parts)) : fields);
        }
        return faces;
    }

    static Fields heading(Answer answer) {
        return new Fields()
                .put("name", answer.study().name())
                .put("status", answer.status().word())
                .put("message", Shortfalls.full(answer).orElse(null));
    }

    /** A sector that has a design shares the budget's verdict. */
    static Fields sectorHeading(Answer answer, List<Integer> parts) {
        Status status =
                Status.of(parts.stream().map(answer.outcomes()::get).toList(), answer.status() != Status.OVER_BUDGET);
        return new Fields()
                .put("name", answer.terms().sectorName(parts.get(0)))
                .put("status", status.word())
                .put(
                        "message",
                        parts.stream()
                                .flatMap(part -> Shortfalls.impossible(answer, part).stream())
                                .findFirst()
                                .or(() -> Shortfalls.brief(answer).filter(message -> status == Status.OVER_BUDGET))
                                .orElse(null));
    }

    public static Fields totals(Answer answer) {
        return new Fields()
                .putFinite("load", answer.load())
                .put(
                        "utility",
                        !answer.status().hasResult()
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

    public static Fields receiver(Detector detector, double load) {
        return choices(detector)
                .putFinite(
                        "confirm_load",
                        detector.confirmation().isEmpty() ? Double.NaN : load * (1 - 1 / detector.loadFactor()));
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

    /** Several parts together give the receiver of the first. */
    public static Fields outcome(Answer answer, List<Integer> parts) {
        Outcome first = answer.outcomes().get(parts.get(0));
        return answer.isReal()
                ? PlanFields.of(answer, parts)
                        .putAll(receiver(first.scenario().detector(), PlanFields.load(answer, parts, Outcome::load)))
                : ofModel(first).putAll(receiver(first.scenario().detector(), first.load()));
    }

    private static Fields ofModel(Outcome outcome) {
        if (outcome instanceof Optimum optimum) {
            return design(optimum)
                    .putAll(paperUnits(optimum.evaluation()))
                    .put("shortfall_db", null)
                    .putAll(widths(optimum.evaluation()));
        }
        return nulls(DESIGN)
                .put("binding", List.of())
                .putAll(nulls(PAPER))
                .put("shortfall_db", ((Infeasible) outcome).shortfallDb())
                .putAll(nulls(List.of("azimuth_beam_width_deg", "elevation_beam_width_deg")));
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

    static Fields nulls(List<String> names) {
        Fields fields = new Fields();
        names.forEach(name -> fields.put(name, null));
        return fields;
    }
}
