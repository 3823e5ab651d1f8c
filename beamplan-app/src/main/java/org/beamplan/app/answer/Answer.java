package org.beamplan.app.answer;

import java.util.List;
import java.util.Optional;
import org.beamplan.design.Allocation;
import org.beamplan.design.Budget;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.Planner;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.scenario.Scenario;

/**
 * A study with its result, idealised or real.
 *
 * @param outcomes one for each sector
 * @param allocation present if the study has sectors
 */
public record Answer(
        Study study,
        boolean isReal,
        List<? extends Outcome> outcomes,
        Optional<Allocation<? extends Outcome>> allocation) {

    public static Answer solve(Study study) {
        if (study.hasSectors()) {
            return shared(study, false, Budget.share(study.demands(), study.maxLoad()));
        }
        return single(study, false, study.goal().solve(study.scenario()));
    }

    public static Answer plan(Study study) {
        try {
            if (study.hasSectors()) {
                return shared(study, true, Planner.share(study.demands(), study.maxLoad()));
            }
            Scenario scenario = study.scenario();
            Outcome outcome = switch (study.goal()) {
                case LEAST_LOAD -> Planner.plan(scenario);
                case LONGEST_RANGE -> Planner.longestRange(scenario);
                case HIGHEST_CUMULATIVE_PD -> Planner.highestCumulativePd(scenario);
            };
            return single(study, true, outcome);
        } catch (TooManyBeamsException e) {
            throw new BadInput(
                    study.settings().source(),
                    "",
                    e.getMessage() + ". Shrink the sector, raise " + Key.BEAM_WIDTH_MIN.path()
                            + " or shorten the range.");
        }
    }

    /** Real beams, unless no sector states an elevation. */
    public static Answer mostReal(Study study) {
        return study.demands().stream()
                        .allMatch(
                                demand -> demand.scenario().sector().elevation().isEmpty())
                ? solve(study)
                : plan(Study.forPlan(study.settings(), study.goal()));
    }

    public static Answer single(Study study, boolean isReal, Outcome outcome) {
        return new Answer(study, isReal, List.of(outcome), Optional.empty());
    }

    public static Answer shared(Study study, boolean isReal, Allocation<? extends Outcome> allocation) {
        return new Answer(study, isReal, allocation.granted(), Optional.of(allocation));
    }

    public double load() {
        return allocation.isPresent()
                ? allocation.get().load()
                : outcomes.get(0).load();
    }

    public Status status() {
        return Status.of(
                load(),
                allocation.isPresent()
                        ? allocation.get().withinBudget()
                        : outcomes.get(0).withinBudget());
    }

    public String sectorName(int sector) {
        return study.demands().get(sector).name();
    }

    /** What goes before a sentence or title about one sector; empty without sectors. */
    public String label(int sector) {
        return study.hasSectors() ? "Sector " + sectorName(sector) + ": " : "";
    }
}
