package org.beamplan.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.design.ReceiverChoice;
import org.beamplan.internal.Check;
import org.beamplan.internal.Parallel;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Site;

/**
 * Plans a whole radar, under the same terms as {@link Planner}. Whatever a search returns is a fresh plan of the site
 * that it names, so planning that site again gives the same beams. Immutable, and the same on any number of threads.
 */
public final class SitePlanner {
    // The share of the budget that a search aims to leave: little for an answer, and more for advice.
    private static final double SLACK = 0.0025;
    private static final double REMEDY_SLACK = 0.01;

    /** In metres. No search starts from the value that it replaces, so that value cannot sway the answer. */
    private static final double FIRST_RANGE = 3e4;

    private final boolean choosesTilt;
    private final double rangeUnit;
    private final List<ReceiverChoice> receivers;
    private final Runnable progress;

    private SitePlanner(boolean choosesTilt, double rangeUnit, List<ReceiverChoice> receivers, Runnable progress) {
        this.choosesTilt = choosesTilt;
        this.rangeUnit = rangeUnit;
        this.receivers = receivers;
        this.progress = progress;
    }

    /** Takes the site's tilt and detectors as they are. */
    public static SitePlanner standard() {
        return new SitePlanner(false, 1, List.of(), () -> {});
    }

    /** Also chooses the tilt, common to all faces, with the least load. */
    public SitePlanner withBestTilt() {
        return new SitePlanner(true, rangeUnit, receivers, progress);
    }

    /** Also chooses the receivers' open values, with one choice for each sector. */
    public SitePlanner withReceivers(List<ReceiverChoice> choices) {
        return new SitePlanner(choosesTilt, rangeUnit, List.copyOf(choices), progress);
    }

    /** Finds ranges that have four significant digits in a unit of so many metres; 1 by default. */
    public SitePlanner withRangeUnit(double metres) {
        return new SitePlanner(choosesTilt, Check.positive("metres", metres), receivers, progress);
    }

    /** With a listener that is called, on any thread, whenever a part has been laid out. */
    public SitePlanner withProgress(Runnable listener) {
        return new SitePlanner(choosesTilt, rangeUnit, receivers, Objects.requireNonNull(listener, "listener"));
    }

    /** With a listener that is told, on any thread, the share from 0 to 1 of the running call that is done. */
    public SitePlanner withShareDone(DoubleConsumer listener) {
        AtomicInteger layouts = new AtomicInteger();
        return withProgress(() -> {
            progress.run();
            listener.accept(1 - Math.pow(0.5, layouts.incrementAndGet()));
        });
    }

    /** A proven plan of a site that differs a little from one already planned, at the tilt that was chosen then. */
    public SitePlan replan(SitePlan previous, Site site) {
        return new SitePlanner(false, rangeUnit, receivers, progress)
                .plan(choosesTilt ? site.withTilt(previous.site().tilt()) : site);
    }

    /** As {@link Planner#edgelessLoad}, for the busiest transmitter at the wanted ranges. */
    public static double edgelessLoad(Site site) {
        return load(site, part -> Planner.edgelessLoad(part.scenario()));
    }

    /** About how many beams a plan would have to lay out, counting twins once. It takes milliseconds. */
    public static double roughBeamCount(Site site) {
        return site.parts().stream()
                .map(Site.Part::twin)
                .distinct()
                .map(twin -> new Task(site.parts().get(twin).scenario()))
                .filter(Task::isCoverable)
                .mapToDouble(task -> new EdgelessModel(task).beamCount())
                .sum();
    }

    static double load(Site site, ToDoubleFunction<Site.Part> ofPart) {
        List<Integer> twins =
                site.parts().stream().map(Site.Part::twin).distinct().toList();
        List<Double> loads =
                Parallel.map(twins, twin -> ofPart.applyAsDouble(site.parts().get(twin)));
        return site.load(part -> loads.get(twins.indexOf(site.parts().get(part).twin())));
    }

    /** The site with the tilt that {@link #edgelessLoad} favours, if the tilt is to be chosen. It lays out no beam. */
    public Site roughlySettled(Site site) {
        return choosesTilt ? site.withTilt(TiltSearch.byEstimate(site)) : site;
    }

    /** If all parts of a transmitter fit, each gets its least load; if not, ranges give way for the most utility. */
    public SitePlan plan(Site site) {
        Site equipped = receivers.isEmpty()
                ? site
                : site.withScenarios(part -> receivers.get(part.sector()).applyTo(part.scenario()));
        return SitePlan.of(choosesTilt ? equipped.withTilt(TiltSearch.best(equipped)) : equipped, progress);
    }

    /**
     * The plan with the longest ranges that fits, all scaled together; or else that with a range of 1 m. Under a ceiling it
     * stops where even the lowest direction has reached the ceiling, since a longer range would ask for nothing more.
     */
    public SitePlan longestRange(Site site) {
        return search(Families.ranges(site, rangeUnit), SLACK, site).run(Math.log(FIRST_RANGE));
    }

    /** The plan with the highest cumulative Pd, up to 0.999999, that fits; or else that with the lowest. */
    public SitePlan highestCumulativePd(Site site) {
        return search(Families.cumulativePds(site.withoutGivingWay()), SLACK, site)
                .run(0);
    }

    /** For a plan that is over budget or out of reach, one with shorter ranges that fits, within about 2 % of the limit. */
    public Optional<SitePlan> rangesThatFit(SitePlan over) {
        double x = Math.log(over.site().parts().get(0).scenario().range());
        FitSearch search = search(Families.ranges(over.site(), rangeUnit), REMEDY_SLACK, over.site());
        boolean gaveWay = IntStream.range(0, over.wanted().size())
                .anyMatch(i ->
                        over.wanted().get(i).load() != over.granted().get(i).load());
        return Optional.of((gaveWay ? search : search.below(x, over)).run(x)).filter(SitePlan::withinBudget);
    }

    /** Likewise, with a more sensitive radar, in whole hundredths of a decibel. */
    public Optional<SitePlan> sensitivityThatFits(SitePlan over) {
        return Optional.of(search(Families.sensitivities(over.site()), REMEDY_SLACK, over.site())
                        .below(0, over)
                        .run(0))
                .filter(SitePlan::withinBudget);
    }

    private FitSearch search(FitSearch.Family family, double slack, Site site) {
        return new FitSearch(family, this::plan, slack, choosesTilt ? TiltSearch.guess(site) : site.tilt());
    }
}
