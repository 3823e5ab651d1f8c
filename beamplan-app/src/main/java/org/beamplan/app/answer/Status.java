package org.beamplan.app.answer;

/** Whether the requirements can be met. */
public enum Status {
    OPTIMAL("optimal", 0),
    OVER_BUDGET("over-budget", 3),
    INFEASIBLE("infeasible", 3);

    private final String word;
    private final int exitCode;

    Status(String word, int exitCode) {
        this.word = word;
        this.exitCode = exitCode;
    }

    static Status of(double load, boolean withinBudget) {
        return Double.isInfinite(load) ? INFEASIBLE : withinBudget ? OPTIMAL : OVER_BUDGET;
    }

    public String word() {
        return word;
    }

    public int exitCode() {
        return exitCode;
    }
}
