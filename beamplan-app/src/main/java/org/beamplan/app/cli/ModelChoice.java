package org.beamplan.app.cli;

import org.beamplan.app.sweep.Model;
import org.beamplan.files.internal.input.BadInput;
import picocli.CommandLine.Option;

/** --plan and --estimate. */
final class ModelChoice {
    @Option(names = "--plan", description = "Plan real beams for each row, in place of the idealised design.")
    private boolean plans;

    @Option(names = "--estimate", description = "Give the edgeless load, in milliseconds a row. Real loads are higher.")
    private boolean estimates;

    Model model() {
        if (plans && estimates) {
            throw new BadInput(
                    "", "--estimate", "is given with --plan, whose rows hold the edgeless load too. Keep one.");
        }
        return plans ? Model.PLAN : estimates ? Model.ESTIMATE : Model.IDEALISED;
    }
}
