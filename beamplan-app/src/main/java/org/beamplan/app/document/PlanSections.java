package org.beamplan.app.document;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.beamplan.app.answer.LoadSteps;
import org.beamplan.app.answer.Show;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Plan;
import org.beamplan.scenario.Lattice;

/** A real layout, for people. */
final class PlanSections {
    private PlanSections() {}

    static List<Section> of(String label, Plan plan) {
        boolean staggered = plan.scenario().sector().lattice() == Lattice.TRIANGULAR;
        Section beams = new Section(label + "Plan")
                .row("Load", Show.number(plan.load()))
                .row("Beams", plan.beams().size() + (staggered ? ", in staggered rows" : ", in square rows"))
                .row("Beam width", spread(plan, Beam::width, Show::angle));
        if (plan.scenario().radar().elevationBeamWidth().isPresent()) {
            beams.row("Width in elevation", spread(plan, Beam::elevationWidth, Show::angle));
        }
        beams.row("Dwell time", spread(plan, Beam::dwellTime, Show::time) + different(plan))
                .row("Frame time", Show.time(plan.frameTime()))
                .row(
                        "Least margin",
                        Show.fixed(plan.margins().leastDb(), 3) + " dB, at "
                                + Show.direction(plan.margins().weakest()));
        if (plan.scenario().airspace().absorbs()) {
            beams.row("Path loss", "up to " + Show.fixed(plan.pathLossDb(), 2) + " dB, there and back");
        }
        Section detection = DesignSections.detection(
                label + "Detection proven in every direction",
                plan.scenario(),
                plan.coverage().leastSnr(),
                plan.singleLookPd(),
                plan.cumulativePd());
        return List.of(beams, detection, account(label, plan));
    }

    private static Section account(String label, Plan plan) {
        Section section = new Section(label + "From idealised to real load", "Step", "Load", "Change");
        double before = Double.NaN;
        for (LoadSteps.Step step : LoadSteps.of(plan)) {
            boolean comparable = Double.isFinite(before) && Double.isFinite(step.load());
            section.row(
                    step.name(),
                    Double.isFinite(step.load()) ? Show.number(step.load()) : "out of reach",
                    comparable ? Show.change(before, step.load()) : "");
            before = step.load();
        }
        return section;
    }

    private static String different(Plan plan) {
        return plan.scenario().radar().dwellTimeChoices().isEmpty()
                ? ""
                : "; " + plan.beams().stream().map(Beam::dwellTime).distinct().count() + " of the listed values";
    }

    private static String spread(Plan plan, ToDoubleFunction<Beam> value, DoubleFunction<String> show) {
        DoubleSummaryStatistics all = plan.beams().stream().mapToDouble(value).summaryStatistics();
        String least = show.apply(all.getMin());
        String most = show.apply(all.getMax());
        return least.equals(most) ? least : least + " to " + most + ", mean " + show.apply(all.getAverage());
    }
}
