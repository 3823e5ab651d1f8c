package org.beamplan.app.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.beamplan.app.result.Group;
import org.beamplan.design.Solver;
import org.beamplan.layout.Planner;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Clutter;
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

    /** For one sector's plans, on the face where each step's load is greatest. */
    public static List<Step> of(Group sector) {
        Scenario scenario = sector.first().scenario();
        Radar radar = scenario.radar();
        Airspace real = scenario.airspace();
        boolean bars = scenario.sector().bars().isPresent();
        List<Step> steps = new ArrayList<>();
        steps.add(new Step(
                "Idealised, as 'solve' gives",
                sector.modelledLoad(each -> Solver.solve(each).load())));
        steps.add(new Step(
                bars ? "Rows that fill the elevation, in place of bars" : "The sector's true area, and how rows pack",
                sector.load(part -> part.plan().orElseThrow().packedLoad())));
        List<Addition> counted = new ArrayList<>();
        BiConsumer<String, Addition> count = (name, addition) -> {
            counted.add(addition);
            steps.add(new Step(name, sector.modelledLoad(each -> Planner.edgelessLoad(withOnly(counted, each)))));
        };
        count.accept(
                "Scan loss",
                (soFar, own) -> soFar.siteAltitude(own.siteAltitude())
                        .earthRadiusFactor(own.earthRadiusFactor())
                        .rainHeight(own.rainHeight()));
        if (real.ceiling().isPresent()) {
            count.accept("The ceiling", (soFar, own) -> own.ceiling().ifPresent(soFar::ceiling));
        }
        if (sector.parts().stream()
                .anyMatch(part -> part.scenario().airspace().horizon().isPresent())) {
            count.accept("The horizon table", (soFar, own) -> own.horizon().ifPresent(soFar::horizon));
        }
        if (real.ground().isPresent()) {
            count.accept(
                    "The terrain",
                    (soFar, own) -> soFar.ground(own.ground().orElseThrow()).facing(own.facing()));
        }
        if (real.maxHeight().isPresent()) {
            count.accept(
                    "The ceiling above the ground",
                    (soFar, own) -> own.maxHeight().ifPresent(soFar::maxHeight));
        }
        if (real.hasAtmosphere()) {
            count.accept("The air", (soFar, own) -> soFar.standardAtmosphere(true));
        }
        if (real.rainRate() > 0) {
            count.accept(
                    scenario.counts(Clutter.Source.RAIN) ? "The rain's loss" : "The rain",
                    (soFar, own) -> soFar.rainRate(own.rainRate()));
        }
        if (radar.beamShape() != BeamShape.GAUSSIAN) {
            steps.add(new Step(
                    "The beam's shape", sector.modelledLoad(each -> Planner.edgelessLoad(each.withoutClutter()))));
        }
        if (scenario.counts(Clutter.Source.RAIN)) {
            steps.add(new Step(
                    "The rain's echo", sector.modelledLoad(each -> Planner.edgelessLoad(withRainAlone(each)))));
        }
        if (scenario.counts(Clutter.Source.GROUND)) {
            steps.add(new Step("The ground's echo", sector.modelledLoad(Planner::edgelessLoad)));
        }
        boolean lists = Stream.of(radar.dwellTimeChoices(), radar.beamWidthChoices(), radar.elevationBeamWidthChoices())
                .anyMatch(list -> !list.isEmpty());
        steps.add(new Step(
                "Whole beams, laid out and proven" + (bars ? ", from the rows that are given" : "")
                        + (lists ? ", with listed widths or dwells" : ""),
                sector.load()));
        return steps;
    }

    private static Scenario withRainAlone(Scenario scenario) {
        return scenario.withClutter(scenario.clutter().orElseThrow().toBuilder()
                .without(Clutter.Source.GROUND)
                .build());
    }

    /** Copies one thing of a part's own airspace. */
    private interface Addition {
        void copy(Airspace.Builder soFar, Airspace own);
    }

    /** With Gaussian beams, and nothing of its airspace but these. */
    private static Scenario withOnly(List<Addition> additions, Scenario scenario) {
        Airspace.Builder airspace = Airspace.builder();
        additions.forEach(addition -> addition.copy(airspace, scenario.airspace()));
        return scenario.withoutClutter().toBuilder()
                .radar(scenario.radar().toBuilder()
                        .beamShape(BeamShape.GAUSSIAN)
                        .build())
                .airspace(airspace.build())
                .build();
    }
}
