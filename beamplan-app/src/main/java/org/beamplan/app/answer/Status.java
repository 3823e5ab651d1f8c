package org.beamplan.app.answer;

import java.util.List;
import org.beamplan.design.Outcome;
import org.beamplan.layout.Uncoverable;

/** Whether the requirements can be met; or, of a user's table, whether they are. */
public enum Status {
    OPTIMAL("optimal", 0),
    OVER_BUDGET("over-budget", 3),
    INFEASIBLE("infeasible", 3),
    NO_LAYOUT("no-layout-found", 3),
    MEETS("meets", 0),
    FAILS("fails", 3);

    private final String word;
    private final int exitCode;

    Status(String word, int exitCode) {
        this.word = word;
        this.exitCode = exitCode;
    }

    static Status of(List<? extends Outcome> outcomes, boolean withinBudget) {
        Status status = withinBudget ? OPTIMAL : OVER_BUDGET;
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Uncoverable gap && !gap.isProven()) {
                status = NO_LAYOUT;
            } else if (Double.isInfinite(outcome.load())) {
                return INFEASIBLE;
            }
        }
        return status;
    }

    /** Whether every part has a design or beams. */
    public boolean hasResult() {
        return this != INFEASIBLE && this != NO_LAYOUT;
    }

    public String word() {
        return word;
    }

    public int exitCode() {
        return exitCode;
    }
}
