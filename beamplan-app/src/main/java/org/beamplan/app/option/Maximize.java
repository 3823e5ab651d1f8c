package org.beamplan.app.option;

import org.beamplan.files.internal.input.study.Goal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** --maximize. */
public final class Maximize {
    @Option(
            names = "--maximize",
            paramLabel = "WHAT",
            description = "Find the greatest 'range', 'cumulative-pd' or 'update-rate' that limits.max_load allows.")
    private @Nullable String word;

    public Goal goal() {
        return word == null ? Goal.LEAST_LOAD : Goal.maximizing(word);
    }
}
