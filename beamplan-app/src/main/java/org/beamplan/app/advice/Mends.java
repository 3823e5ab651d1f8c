package org.beamplan.app.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.result.Progress;
import org.beamplan.app.result.Result;
import org.beamplan.app.show.Show;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Overrides;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Site;

/** Changes that bring directions past a scan limit within reach. The edgeless model finds each, and a plan proves it. */
final class Mends {
    /** An edge that is barely within reach may have no layout, so this many whole degrees are tried. */
    private static final int MOST_TRIES = 3;

    /** A change, as it follows "with", and the plan that it gives. */
    record Mend(String change, SitePlan plan) {}

    private final Result result;
    private final Study study;
    private final Progress progress;

    Mends(Result result, Progress progress) {
        this.result = result;
        this.progress = progress;
        study = result.study();
    }

    Optional<Mend> tilt() {
        Site site = study.planner().withBestTilt().roughlySettled(study.site());
        return study.choosesTilt()
                ? Optional.empty()
                : planned("a tilt of " + Show.plain(Math.toDegrees(site.tilt())) + " deg", site);
    }

    /** A radar of one face has no bearings, so its sector is narrowed in place of that. */
    Optional<Mend> faces() {
        if (!study.hasFaces()) {
            return widest(
                    (scenario, edge) -> scenario.sector()
                            .azimuth()
                            .overlap(new Interval(-edge, edge))
                            .filter(span -> span.length() > 0)
                            .map(span -> scenario.sector().withAzimuth(span.min(), span.max())),
                    degrees -> "azimuths within " + degrees + " deg of the facing, leaving the rest to another face");
        }
        int present = study.site().bearings().size();
        return IntStream.rangeClosed(Math.max(2, present + 1), Math.min(Site.MAX_FACES, present + MOST_TRIES))
                .mapToObj(count -> planned(
                        count + " evenly spaced faces",
                        Study.forPlan(
                                        Overrides.apply(study.settings(), List.of(Key.FACES.path() + "=" + count)),
                                        Goal.LEAST_LOAD)
                                .site()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    Optional<Mend> top() {
        return widest(
                (scenario, edge) -> {
                    Interval span = scenario.sector().elevation().orElseThrow();
                    return Optional.of(Math.min(edge, span.max()))
                            .filter(top -> top > span.min())
                            .map(top -> scenario.sector().withElevation(span.min(), top));
                },
                degrees -> "an upper edge at " + degrees + " deg of elevation");
    }

    /** The greatest whole number of degrees at which to cut the sectors that are out of reach. A cut may leave nothing. */
    private Optional<Mend> widest(BiFunction<Scenario, Double, Optional<Sector>> cut, IntFunction<String> change) {
        IntFunction<Optional<Site>> version = degrees -> cutAt(Math.toRadians(degrees), cut);
        IntPredicate isTooWide = degrees ->
                version.apply(degrees).filter(site -> !isInReach(site)).isPresent();
        int low = 0;
        for (int stride = 64; stride > 0; stride /= 2) {
            low += low + stride < 90 && !isTooWide.test(low + stride) ? stride : 0;
        }
        return Stream.iterate(low, degrees -> degrees > 0, degrees -> degrees - 1)
                .limit(MOST_TRIES)
                .flatMap(degrees ->
                        version.apply(degrees).flatMap(site -> planned(change.apply(degrees), site)).stream())
                .findFirst();
    }

    private Optional<Site> cutAt(double edge, BiFunction<Scenario, Double, Optional<Sector>> cut) {
        List<Site.Part> parts = study.site().parts();
        List<Integer> failing = result.parts().stream()
                .filter(part -> part.gap().isPresent())
                .map(part -> part.sector())
                .toList();
        List<Optional<Scenario>> scenarios = parts.stream()
                .map(part -> !failing.contains(part.sector())
                        ? Optional.of(part.scenario())
                        : cut.apply(part.scenario(), edge)
                                .map(sector -> part.scenario().toBuilder()
                                        .sector(sector)
                                        .build())
                                .filter(scenario -> !scenario.isHidden()))
                .toList();
        return scenarios.stream().allMatch(Optional::isPresent)
                ? Optional.of(study.site()
                        .withScenarios(
                                part -> scenarios.get(parts.indexOf(part)).orElseThrow()))
                : Optional.empty();
    }

    /** At the least ranges, where they may give way. */
    private boolean isInReach(Site site) {
        return Double.isFinite(SitePlanner.edgelessLoad(study.planner()
                .roughlySettled(site.withScenarios(
                        part -> part.scenario().withRange(part.demand().minRange())))));
    }

    private Optional<Mend> planned(String change, Site site) {
        if (!isInReach(site)) {
            return Optional.empty();
        }
        try {
            SitePlan plan = study.planner()
                    .withShareDone(progress.begin("Out of reach; planning with " + change))
                    .plan(site);
            return Optional.of(new Mend(change, plan)).filter(mend -> Double.isFinite(plan.load()));
        } catch (TooManyBeamsException e) {
            return Optional.empty();
        }
    }
}
