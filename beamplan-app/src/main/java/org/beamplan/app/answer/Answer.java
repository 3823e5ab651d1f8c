package org.beamplan.app.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beamplan.design.Allocation;
import org.beamplan.design.Budget;
import org.beamplan.design.Outcome;
import org.beamplan.design.Solution;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.Plan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.SitePlan;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.scenario.Site;
import org.jspecify.annotations.Nullable;

/** A study with its result, idealised or real. What takes further work is worked out when first asked for, on one thread. */
public final class Answer implements Finding {
    private final Study study;
    private final List<? extends Outcome> outcomes;
    private final @Nullable Allocation<? extends Outcome> allocation;
    private @Nullable Terms terms;
    private @Nullable Timing timing;
    private @Nullable Remedies remedies;
    private @Nullable Allocation<? extends Outcome> richer;

    private Answer(Study study, List<? extends Outcome> outcomes, @Nullable Allocation<? extends Outcome> allocation) {
        this.study = study;
        this.outcomes = outcomes;
        this.allocation = allocation;
    }

    public static Answer solve(Study study) {
        return study.hasSectors()
                ? shared(study, Budget.share(study.demands(), study.maxLoad()))
                : single(study, study.goal().solve(study.scenario()));
    }

    public static Answer plan(Study study) {
        return plan(study, () -> {});
    }

    /** The listener is told of each layout that is made. */
    public static Answer plan(Study study, Runnable listener) {
        try {
            return shared(study, study.goal().plan(study.planner().withProgress(listener), study.site()));
        } catch (TooManyBeamsException e) {
            throw new BadInput(
                    study.settings().source(),
                    "",
                    e.getMessage() + ". Shrink the sector, raise " + Key.BEAM_WIDTH_MIN.path()
                            + " or shorten the range.");
        }
    }

    public static Answer single(Study study, Solution solution) {
        return new Answer(study, List.of(solution), null);
    }

    public static Answer shared(Study study, Allocation<? extends Outcome> allocation) {
        return new Answer(study, allocation.granted(), allocation);
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public Terms terms() {
        terms = terms == null ? new Terms(study) : terms;
        return terms;
    }

    @Override
    public Site site() {
        return plan().map(SitePlan::site).orElse(study.site());
    }

    @Override
    public List<? extends Outcome> outcomes() {
        return outcomes;
    }

    public boolean isReal() {
        return allocation instanceof SitePlan;
    }

    public Optional<SitePlan> plan() {
        return allocation instanceof SitePlan plan ? Optional.of(plan) : Optional.empty();
    }

    /** Present if the study has parts. */
    public Optional<Allocation<? extends Outcome>> allocation() {
        return study.hasParts() ? Optional.ofNullable(allocation) : Optional.empty();
    }

    @Override
    public double load() {
        return allocation != null ? allocation.load() : outcomes.get(0).load();
    }

    @Override
    public Status status() {
        return Status.of(
                outcomes,
                allocation != null ? allocation.withinBudget() : outcomes.get(0).withinBudget());
    }

    /** Whether it fits only because some sector has less range than it wants. */
    public boolean gaveWay() {
        return status() == Status.OPTIMAL
                && allocation != null
                && IntStream.range(0, outcomes.size())
                        .anyMatch(part -> outcomes.get(part).scenario().range()
                                < allocation()
                                        .map(all -> all.demands()
                                                .get(part)
                                                .scenario()
                                                .range())
                                        .orElse(0.0));
    }

    /** The sharing of a budget with one more point of load. */
    public Allocation<? extends Outcome> richer() {
        Allocation<? extends Outcome> present = allocation().orElseThrow();
        richer = richer != null
                ? richer
                : gaveWay() ? present.withMaxLoad(present.maxLoad() + ResultFields.LOAD_POINT) : present;
        return richer;
    }

    @Override
    public Optional<ScanCheck> check(int part) {
        return outcomes.get(part) instanceof Plan plan ? Optional.of(plan.check()) : Optional.empty();
    }

    /** Of real beams. */
    public Timing timing() {
        timing = timing == null ? Timing.of(plan().orElseThrow(), OptionalDouble.empty()) : timing;
        return timing;
    }

    /** Sets the timeline's duration in seconds, before it is first asked for. */
    public void lastFor(double duration) {
        timing = Timing.of(plan().orElseThrow(), OptionalDouble.of(duration));
    }

    public Remedies remedies() {
        remedies = remedies == null ? Remedies.of(this) : remedies;
        return remedies;
    }
}
