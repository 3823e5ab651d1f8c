package org.beamplan.app.option;

import org.beamplan.app.sweep.Model;
import org.beamplan.files.internal.input.BadInput;
import picocli.CommandLine.Option;

/** --plan and --estimate. */
public final class ModelChoice {
    @Option(names = "--plan", description = "Plan real beams for each row, in place of the idealised design.")
    private boolean plans;

    @Option(names = "--estimate", description = "Give the edgeless load, in milliseconds a row. Real loads are higher.")
    private boolean estimates;

    public Model model() {
        if (plans && estimates) {
            throw new BadInput(
                    "", "--estimate", "is given with --plan, whose rows hold the edgeless load too. Keep one.");
        }
        return plans ? Model.PLAN : estimates ? Model.ESTIMATE : Model.IDEALISED;
    }
}
