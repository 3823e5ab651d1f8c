package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.beamplan.design.Design;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;

/** Where a result is right by the model but would mislead. */
public final class Cautions {
    /** In beam widths. A real main lobe falls faster than the Gaussian from here on, towards its first null. */
    private static final double GAUSSIAN_VALID_OFFSET = 0.75;

    private static final double FEW_BEAMS_ACROSS = 3;
    private static final double NOTABLE_SCAN_LOSS_DB = 1;

    private Cautions() {}

    public static List<String> of(Answer answer) {
        List<String> all = new ArrayList<>(answer.study().warnings());
        for (int i = 0; i < answer.outcomes().size(); i++) {
            for (String caution : of(answer.outcomes().get(i))) {
                all.add(answer.label(i) + caution);
            }
            for (String caution : Flyability.of(answer.outcomes().get(i)).warnings(answer.study())) {
                all.add(answer.label(i) + caution);
            }
        }
        return all;
    }

    /** What is worth knowing, but is seldom a mistake. */
    public static List<String> notes(Answer answer) {
        return IntStream.range(0, answer.outcomes().size())
                .mapToObj(i -> Flyability.of(answer.outcomes().get(i)).note().map(note -> answer.label(i) + note))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<String> of(Outcome outcome) {
        List<String> cautions = new ArrayList<>();
        Scenario scenario = outcome.scenario();
        if (outcome instanceof Optimum optimum) {
            Design design = optimum.design();
            checkCounting(scenario.sector(), design, cautions);
            checkScanLoss(scenario, cautions);
            double k = Math.sqrt(scenario.sector().lattice().weakestOffsetSquared());
            checkOffset(k * design.spacingRatio(), "'beamplan plan' with radar.beam_shape set to uniform", cautions);
            checkFrame(scenario, design.frameTime(), cautions);
        } else if (outcome instanceof Plan plan) {
            if (scenario.radar().beamShape() == BeamShape.GAUSSIAN) {
                checkOffset(plan.largestOffset(), "Setting radar.beam_shape to uniform", cautions);
            }
            checkFrame(scenario, plan.frameTime(), cautions);
        }
        Detector detector = scenario.detector();
        if (detector.model() == DetectionModel.BARTON && detector.swerling() == Swerling.CASE_4) {
            cautions.add("Barton's equation can promise more than the exact law gives for this target. Set"
                    + " detection.model to exact before quoting the result.");
        }
        return cautions;
    }

    private static void checkCounting(Sector sector, Design design, List<String> cautions) {
        double thinnest = span(sector.azimuth());
        if (sector.elevation().isPresent() && sector.bars().isEmpty()) {
            thinnest = Math.min(thinnest, span(sector.elevation().get()));
        }
        double spacing = design.beamWidth() * design.spacingRatio();
        if (thinnest < Math.max(design.beamWidth(), spacing)) {
            cautions.add("The sector is thinner than one beam, so counting beams by area puts the load far too low."
                    + " Use 'beamplan plan'.");
        } else if (thinnest < FEW_BEAMS_ACROSS * spacing) {
            cautions.add("The sector is only " + Show.fixed(thinnest / spacing, 1) + " beams across, so its edges add"
                    + " much to the real load. Use 'beamplan plan'.");
        }
        if (sector.elevation().isPresent() && sector.bars().isPresent()) {
            cautions.add("With search.bars, the idealised model does not check that the bars fill the elevation."
                    + " 'beamplan plan' does.");
        }
    }

    private static double span(Interval angles) {
        return Math.sin(angles.max()) - Math.sin(angles.min());
    }

    private static void checkScanLoss(Scenario scenario, List<String> cautions) {
        Radar radar = scenario.radar();
        Interval azimuth = scenario.sector().azimuth();
        Interval elevation = scenario.sector().elevation().orElse(new Interval(0, 0));
        double side = Math.max(-azimuth.min(), azimuth.max());
        Face face = Face.of(radar);
        double w = Math.min(face.w(new Direction(side, elevation.min())), face.w(new Direction(side, elevation.max())));
        if (w < 1e-4) {
            cautions.add("The sector reaches the plane of the array face or behind it, where no real beam can point.");
        } else if (-10 * radar.scanLossExponent() * Math.log10(w) > NOTABLE_SCAN_LOSS_DB) {
            cautions.add("Scan loss reaches " + Show.decibels(Math.pow(w, -radar.scanLossExponent()))
                    + " at the sector's corner, and this load leaves it out.");
        }
    }

    private static void checkOffset(double offset, String remedy, List<String> cautions) {
        if (offset > GAUSSIAN_VALID_OFFSET) {
            cautions.add("Beams are relied on " + Show.fixed(offset, 2) + " widths from their axis. Beyond about 0.75,"
                    + " the Gaussian beam of the model is stronger than a real one. " + remedy + " counts that.");
        }
    }

    private static void checkFrame(Scenario scenario, double frameTime, List<String> cautions) {
        if (scenario.hasClosingSpeed() && scenario.closureRatio(frameTime) > 1) {
            cautions.add("A target closes " + Show.length(scenario.closingSpeed() * frameTime) + " in one frame, which"
                    + " is more than the required range. Consider limits.max_frame_time.");
        }
    }
}
