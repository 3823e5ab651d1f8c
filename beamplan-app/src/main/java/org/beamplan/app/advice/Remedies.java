package org.beamplan.app.advice;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.beamplan.app.result.Basis;
import org.beamplan.app.result.Group;
import org.beamplan.app.result.Part;
import org.beamplan.app.result.Progress;
import org.beamplan.app.result.Result;
import org.beamplan.app.result.Status;
import org.beamplan.app.show.Show;
import org.beamplan.design.Budget;
import org.beamplan.design.Outcome;
import org.beamplan.design.Solution;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Planner;
import org.beamplan.layout.RadarLimit;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.SitePlanner;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.layout.Uncoverable;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Scenario;

/**
 * What would bring a design or a plan within its budget, or within reach. Each has been solved or planned, and fits.
 *
 * @param sentences all of it, to follow the verdict; empty if nothing is wrong or nothing was sought
 * @param nearer the plan with shorter ranges
 * @param gainDb the extra sensitivity
 * @param slower the plan with longer frame limits
 * @param improvementDb the extra improvement against every echo that counts
 */
public record Remedies(
        String sentences,
        Optional<SitePlan> nearer,
        OptionalDouble gainDb,
        Optional<SitePlan> slower,
        OptionalDouble improvementDb) {
    public static final Remedies NONE = inWords("");

    private static Remedies inWords(String sentences) {
        return new Remedies(
                sentences, Optional.empty(), OptionalDouble.empty(), Optional.empty(), OptionalDouble.empty());
    }

    /** The listener gets each in a sentence as soon as it is found, the quickest first. */
    public static Remedies seek(Result result, Progress progress, Consumer<String> listener) {
        if (result.basis() == Basis.TABLE || result.status() == Status.OPTIMAL) {
            return NONE;
        } else if (planningMayHelp(result)) {
            return planned(result, progress, new Ways(result, listener));
        } else if (result.basis() == Basis.IDEALISED && !result.study().hasSectors()) {
            return idealised(result, new Ways(result, listener));
        }
        String hint = hint(result);
        if (!hint.isEmpty()) {
            listener.accept(hint);
        }
        return inWords(hint);
    }

    /** No range or power helps behind the face, and where no layout was found nothing says how much would. */
    private static boolean planningMayHelp(Result result) {
        return result.basis() == Basis.PLAN
                && result.study().goal() == Goal.LEAST_LOAD
                && gaps(result).allMatch(gap -> gap.isProven() && gap.cause() == Uncoverable.Cause.TOO_WEAK);
    }

    private static Stream<Uncoverable> gaps(Result result) {
        return result.parts().stream().flatMap(part -> part.gap().stream());
    }

    private static String hint(Result result) {
        if (result.study().hasSectors()) {
            return "Lower require.min_range, ease the requirements"
                    + (result.status() == Status.OVER_BUDGET ? " or raise the limit." : " or shrink the sector.");
        }
        boolean rangeHelps = result.study().goal() == Goal.LEAST_LOAD
                && gaps(result).noneMatch(gap -> gap.cause() == Uncoverable.Cause.BEHIND_FACE);
        return rangeHelps ? "'beamplan plan --maximize range' finds the range that fits." : "";
    }

    private static Remedies planned(Result result, Progress progress, Ways ways) {
        if (gaps(result).flatMap(gap -> gap.limit().stream()).anyMatch(limit -> limit != RadarLimit.ROUND_TRIP)) {
            Mends mends = new Mends(result, progress);
            mends.tilt().ifPresent(ways::addMend);
            mends.faces().ifPresent(ways::addMend);
            mends.top().ifPresent(ways::addMend);
            if (!ways.found.isEmpty() || !ways.remarks.isEmpty()) {
                return inWords(ways.close("Any one of these would fit: "));
            }
        }
        SitePlan over = result.plan().orElseThrow();
        Function<String, SitePlanner> planner = what -> result.study()
                .planner()
                .withShareDone(progress.begin((result.status() == Status.OVER_BUDGET ? "Over budget" : "Out of reach")
                        + "; seeking " + what));
        OptionalDouble improvementDb = improvement(result, planner, ways);
        Optional<SitePlan> nearer = ways.unlessTooManyBeams(
                "a shorter range",
                () -> planner.apply("a range that fits (1 of 3)").rangesThatFit(over));
        nearer.ifPresent(plan -> ways.add(bySector(
                result.whole(),
                "range",
                part -> result.units().length(granted(plan, part).range()))));
        OptionalDouble gainDb = ways
                .unlessTooManyBeams(
                        "more sensitivity",
                        () -> planner.apply("a sensitivity that fits (2 of 3)").sensitivityThatFits(over))
                .stream()
                .mapToDouble(stronger ->
                        Math.rint(100 * gainDb(result, stronger.granted().get(0))) / 100)
                .findAny();
        gainDb.ifPresent(ways::addGain);
        Optional<SitePlan> slower = ways.unlessTooManyBeams(
                "a longer revisit time",
                () -> planner.apply("a revisit time that fits (3 of 3)").frameTimesThatFit(over));
        slower.ifPresent(plan -> ways.add(bySector(
                result.whole().where(part -> part.scenario().maxFrameTime().isPresent()),
                "revisit time",
                part -> Show.timeAtLeast(granted(plan, part).maxFrameTime().orElseThrow()))));
        return new Remedies(ways.close("Any one of these would fit: "), nearer, gainDb, slower, improvementDb);
    }

    private static OptionalDouble improvement(Result result, Function<String, SitePlanner> planner, Ways ways) {
        Part part = result.parts().stream()
                .filter(each -> each.scenario().hasClutter())
                .findFirst()
                .orElse(null);
        if (part == null) {
            return OptionalDouble.empty();
        }
        Clutter.Source source = Masking.sources(part.scenario()).get(0);
        OptionalDouble moreDb = ways
                .unlessTooManyBeams(
                        "more clutter improvement",
                        () -> planner.apply("a clutter improvement that fits")
                                .improvementThatFits(result.plan().orElseThrow()))
                .stream()
                .mapToDouble(
                        better -> Masking.given(granted(better, part), source) / Masking.given(part.scenario(), source))
                .map(ratio -> Math.rint(100 * Numbers.decibels(ratio)) / 100)
                .findAny();
        boolean hasBoth = Stream.of(Clutter.Source.values())
                .allMatch(echo ->
                        result.parts().stream().anyMatch(each -> each.scenario().counts(echo)));
        moreDb.ifPresent(more -> ways.add(Show.fixed(more, 2) + " dB more improvement against "
                + (hasBoth ? "both rain and ground" : Masking.word(source))));
        return moreDb;
    }

    private static String bySector(Group group, String what, Function<Part, String> value) {
        return group.result().study().hasSectors()
                ? what + "s of "
                        + Show.listed(
                                group.sectors(),
                                sector -> value.apply(sector.first()) + " for "
                                        + sector.first().sectorName())
                : "a " + what + " of " + value.apply(group.first());
    }

    private static Remedies idealised(Result result, Ways ways) {
        Scenario scenario = result.whole().first().scenario();
        Solution nearer = Budget.longestRange(scenario);
        if (nearer.withinBudget()) {
            ways.add("a range of " + result.units().length(nearer.scenario().range(), RoundingMode.DOWN));
        }
        if (result.study().goal() != Goal.LONGEST_RANGE) {
            Solution stronger = Budget.leastSensitivity(scenario);
            if (stronger.withinBudget()) {
                ways.addGain(Math.ceil(100 * gainDb(result, stronger)) / 100);
            }
        }
        Solution slower = Budget.quickestUpdate(scenario);
        if (slower.withinBudget() && result.study().goal() == Goal.LEAST_LOAD) {
            ways.add("a revisit time of "
                    + Show.timeAtLeast(slower.scenario().maxFrameTime().orElseThrow()));
        }
        if (!ways.found.isEmpty()) {
            ways.remark("Real beams differ; 'beamplan plan' gives remedies that hold for them.");
        }
        return inWords(ways.close("In the idealised model, any one of these would fit: "));
    }

    private static double gainDb(Result result, Outcome stronger) {
        return Numbers.decibels(stronger.scenario().radar().sensitivity().snr()
                / result.whole().first().scenario().radar().sensitivity().snr());
    }

    private static Scenario granted(SitePlan plan, Part part) {
        return plan.granted().get(part.index()).scenario();
    }

    /** For one part, in metres; NaN if there is none. */
    public double range(Part part) {
        return nearer.map(plan -> granted(plan, part).range()).orElse(Double.NaN);
    }

    /** The frame limit for one part, in seconds; NaN if there is none. */
    public double frameTime(Part part) {
        return slower.map(plan -> granted(plan, part).maxFrameTime().orElse(Double.NaN))
                .orElse(Double.NaN);
    }

    /** Gathers the remedies, and passes each on. */
    private static final class Ways {
        private final Consumer<String> listener;
        private final List<String> found = new ArrayList<>();
        private final List<String> remarks = new ArrayList<>();

        Ways(Result result, Consumer<String> listener) {
            this.listener = listener;
            if (result.load() <= 1) {
                add("a load limit of " + Show.digits(result.load(), 4, RoundingMode.UP));
            }
        }

        void add(String way) {
            found.add(way);
            listener.accept(Show.capitalised(way) + " would fit.");
        }

        void addGain(double decibels) {
            add(Show.fixed(decibels, 2) + " dB more sensitivity");
        }

        void addMend(Mends.Mend mend) {
            String load = Show.number(mend.plan().load());
            if (mend.plan().withinBudget()) {
                add(mend.change() + " (a load of " + load + ")");
            } else {
                remark("With " + mend.change() + ", all is within reach, but the load of " + load
                        + " is over the limit.");
            }
        }

        void remark(String sentence) {
            remarks.add(sentence);
            listener.accept(sentence);
        }

        /** A remedy that cannot be planned takes neither the verdict nor the other remedies with it. */
        Optional<SitePlan> unlessTooManyBeams(String what, Supplier<Optional<SitePlan>> search) {
            try {
                return search.get();
            } catch (TooManyBeamsException e) {
                remark("With " + what + ", a plan would pass the limit of " + Show.count(Planner.MAX_BEAMS, "beam")
                        + ".");
                return Optional.empty();
            }
        }

        String close(String opening) {
            if (found.isEmpty()) {
                remark("Shrink the sector or ease the requirements.");
            }
            return ((found.isEmpty() ? "" : opening + String.join("; ", found) + ". ") + String.join(" ", remarks))
                    .strip();
        }
    }
}
