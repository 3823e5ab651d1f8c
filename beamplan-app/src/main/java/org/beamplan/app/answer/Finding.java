package org.beamplan.app.answer;

import java.util.List;
import java.util.Optional;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.layout.ScanCheck;
import org.beamplan.scenario.Site;

/** What can be drawn and simulated: our own answer, or a user's table that has been checked. */
public sealed interface Finding permits Answer, Inspection {
    /** Of the table if there is one; else real beams, unless no sector states an elevation. */
    static Finding of(Settings settings, Goal goal, Optional<Inspection.Source> table, Runnable listener) {
        if (table.isPresent()) {
            return new Inspection(Study.forPlan(settings, goal), table.get(), listener);
        }
        return settings.statesElevation()
                ? Answer.plan(Study.forPlan(settings, goal), listener)
                : Answer.solve(Study.of(settings, goal));
    }

    Study study();

    Terms terms();

    /** With any tilt that was chosen. */
    Site site();

    Status status();

    /** One for each of the study's parts. */
    List<? extends Outcome> outcomes();

    /** That of the busiest transmitter. */
    double load();

    /** A part's real beams with their proof, if it has any. */
    Optional<ScanCheck> check(int part);

    /** The parts, with those that have the very same result together. */
    default List<List<Integer>> alike() {
        return terms().grouped(outcomes()::get);
    }
}
