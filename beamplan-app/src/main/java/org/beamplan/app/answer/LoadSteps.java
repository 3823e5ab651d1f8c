package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.beamplan.layout.Plan;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;

/** The way from the idealised load to the real one, adding one thing at a time. */
public final class LoadSteps {
    /**
     * The load with everything up to this step counted.
     *
     * @param load infinite if some direction is out of reach until a later step relieves it
     */
    public record Step(String name, double load) {}

    private LoadSteps() {}

    public static List<Step> of(Plan plan) {
        Scenario scenario = plan.scenario();
        Radar radar = scenario.radar();
        Scenario gaussian = scenario.withRadar(
                radar.toBuilder().beamShape(BeamShape.GAUSSIAN).build());
        Airspace real = scenario.airspace();
        boolean bars = scenario.sector().bars().isPresent();
        List<Step> steps = new ArrayList<>();
        steps.add(new Step("Idealised, as 'solve' gives", plan.idealLoad()));
        steps.add(new Step(
                bars ? "Packing, over the area in place of bars" : "Packing, on the true area", plan.packedLoad()));
        Airspace.Builder soFar = Airspace.builder()
                .siteAltitude(real.siteAltitude())
                .earthRadiusFactor(real.earthRadiusFactor())
                .rainHeight(real.rainHeight());
        BiConsumer<String, Airspace.Builder> count = (name, airspace) -> steps.add(new Step(
                name,
                Planner.edgelessLoad(
                        gaussian.toBuilder().airspace(airspace.build()).build())));
        count.accept("Scan loss", soFar);
        real.ceiling().ifPresent(ceiling -> count.accept("The ceiling", soFar.ceiling(ceiling)));
        real.horizon().ifPresent(horizon -> count.accept("The terrain", soFar.horizon(horizon)));
        if (real.hasAtmosphere()) {
            count.accept("The air", soFar.standardAtmosphere(true));
        }
        if (real.rainRate() > 0) {
            count.accept("The rain", soFar.rainRate(real.rainRate()));
        }
        if (radar.beamShape() != BeamShape.GAUSSIAN) {
            steps.add(new Step("The beam's shape", plan.edgelessLoad()));
        }
        boolean lists = Stream.of(radar.dwellTimeChoices(), radar.beamWidthChoices(), radar.elevationBeamWidthChoices())
                .anyMatch(list -> !list.isEmpty());
        steps.add(new Step(
                "Edges and whole beams" + (bars ? ", in fixed rows" : "") + (lists ? ", of listed values" : ""),
                plan.load()));
        return steps;
    }
}
