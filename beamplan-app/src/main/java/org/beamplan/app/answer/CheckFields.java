package org.beamplan.app.answer;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Numbers;

/** The fields of check. Their names are a public contract: add to them, never change them. */
public final class CheckFields {
    private static final int MOST_HOLES = 100;

    private CheckFields() {}

    public static Fields of(Inspection inspection) {
        List<Integer> all =
                IntStream.range(0, inspection.checks().size()).boxed().toList();
        Fields fields = heading(inspection)
                .putAll(proven(inspection, all))
                .put("load", inspection.load())
                .putFinite("planned_load", inspection.plannedLoad().orElse(Double.NaN))
                .put("violations", keys(Violations.of(inspection)))
                .put("tilt_deg", Numbers.degrees(inspection.site().tilt()))
                .put("holes", holes(inspection, all))
                .put(
                        "redundant_beams",
                        all.stream()
                                .flatMap(part -> inspection.redundant(part).stream()
                                        .map(beam -> place(inspection, part)
                                                .put(
                                                        "index",
                                                        index(inspection
                                                                .label(part, beam)
                                                                .index()))
                                                .put(
                                                        "line",
                                                        inspection
                                                                .label(part, beam)
                                                                .line())))
                                .toList());
        if (inspection.study().hasParts()) {
            fields.put(
                    "sectors",
                    all.stream()
                            .map(part -> partHeading(inspection, part)
                                    .putAll(proven(inspection, List.of(part)))
                                    .put(
                                            "load",
                                            inspection.checks().get(part).scan().load())
                                    .put("violations", keys(Violations.of(inspection, part))))
                            .toList());
        }
        return fields.put("warnings", Cautions.of(inspection));
    }

    private static Object index(String written) {
        return written.matches("\\d{1,9}") ? Integer.valueOf(written) : written;
    }

    static Fields heading(Inspection inspection) {
        return new Fields()
                .put("name", inspection.study().name())
                .put("status", inspection.status().word())
                .put("message", Verdicts.of(inspection));
    }

    static Fields partHeading(Inspection inspection, int part) {
        return new Fields()
                .put("name", inspection.terms().sectorName(part))
                .put("status", (Violations.of(inspection, part).isEmpty() ? Status.MEETS : Status.FAILS).word())
                .put("face_bearing_deg", Numbers.degrees(inspection.terms().bearing(part)));
    }

    private static List<String> keys(List<Violations.Violation> violations) {
        return violations.stream().map(Violations.Violation::key).distinct().toList();
    }

    private static Fields proven(Inspection inspection, List<Integer> parts) {
        return PlanFields.proven(inspection, parts)
                .putFinite("margin_db", PlanFields.leastMarginDb(inspection, parts))
                .put(
                        "frame_time_s",
                        parts.stream()
                                .mapToDouble(part ->
                                        inspection.checks().get(part).scan().frameTime())
                                .max()
                                .orElseThrow())
                .put(
                        "hole_share",
                        parts.stream().mapToDouble(inspection::holeShare).max().orElseThrow());
    }

    private static List<Fields> holes(Inspection inspection, List<Integer> parts) {
        return parts.stream()
                .flatMap(part -> inspection.holes(part).stream().map(hole -> Map.entry(part, hole)))
                .sorted(Comparator.comparingDouble(found -> -found.getValue().depthDb()))
                .limit(MOST_HOLES)
                .map(found -> place(inspection, found.getKey())
                        .put(
                                "azimuth_deg",
                                inspection
                                        .terms()
                                        .azimuth(
                                                found.getKey(), found.getValue().deepest()))
                        .put(
                                "elevation_deg",
                                Numbers.degrees(found.getValue().deepest().elevation()))
                        .putFinite("depth_db", found.getValue().depthDb())
                        .put("share", found.getValue().share()))
                .toList();
    }

    private static Fields place(Inspection inspection, int part) {
        return new Fields()
                .put("sector", inspection.terms().sectorName(part))
                .put("face_bearing_deg", Numbers.degrees(inspection.terms().bearing(part)));
    }
}
