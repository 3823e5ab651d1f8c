package org.beamplan.app.option;

import org.beamplan.app.sweep.Model;
import org.beamplan.files.internal.input.BadInput;
import picocli.CommandLine.Option;

/** --plan and --estimate. */
public final class ModelChoice {
    @Option(names = "--plan", description = "Plan real beams for each row, in place of the idealised design.")
    private boolean plans;

    @Option(
            names = "--estimate",
            description = "Estimate each row's load in milliseconds, without laying out beams. Real loads are higher.")
    private boolean estimates;

    public Model model() {
        if (plans && estimates) {
            throw new BadInput(
                    "",
                    "--estimate",
                    "is given with --plan, whose rows hold the estimate too, as edgeless_load. Keep one.");
        }
        return plans ? Model.PLAN : estimates ? Model.ESTIMATE : Model.IDEALISED;
    }
}
