package org.beamplan.app.option;

import picocli.CommandLine.Option;

/** --no-remedies. */
public final class NoRemedies {
    @Option(
            names = "--no-remedies",
            description =
                    "Stop at the verdict. Finding what would make the search fit, or cost less, takes more planning.")
    private boolean isGiven;

    public boolean seeksAdvice() {
        return !isGiven;
    }
}
