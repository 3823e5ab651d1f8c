package org.beamplan.app.document;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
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
                .row("Beam width", spread(plan, Beam::width, Show::angle))
                .row("Dwell time", spread(plan, Beam::dwellTime, Show::time))
                .row("Frame time", Show.time(plan.frameTime()))
                .row("Weakest at", Show.direction(plan.coverage().weakest()));
        Section detection = DesignSections.detection(
                label + "Detection proven in every direction",
                plan.scenario(),
                plan.coverage().leastSnr(),
                plan.singleLookPd(),
                plan.cumulativePd());
        return List.of(beams, detection, account(label, plan));
    }

    private static Section account(String label, Plan plan) {
        double ideal = plan.idealLoad();
        double packed = plan.packedLoad();
        double edgeless = plan.edgelessLoad();
        boolean bars = plan.scenario().sector().bars().isPresent();
        return new Section(label + "From idealised to real load", "Step", "Load", "Change")
                .row("Idealised, as 'solve' gives", Show.number(ideal), "")
                .row(
                        bars ? "Packing, over the area in place of bars" : "Packing, on the true area",
                        Show.number(packed),
                        Show.change(ideal, packed))
                .row("Scan loss", Show.number(edgeless), Show.change(packed, edgeless))
                .row(
                        bars ? "Edges, whole beams and fixed rows" : "Edges and whole beams",
                        Show.number(plan.load()),
                        Show.change(edgeless, plan.load()));
    }

    private static String spread(Plan plan, ToDoubleFunction<Beam> value, DoubleFunction<String> show) {
        DoubleSummaryStatistics all = plan.beams().stream().mapToDouble(value).summaryStatistics();
        String least = show.apply(all.getMin());
        String most = show.apply(all.getMax());
        return least.equals(most) ? least : least + " to " + most + ", mean " + show.apply(all.getAverage());
    }
}
