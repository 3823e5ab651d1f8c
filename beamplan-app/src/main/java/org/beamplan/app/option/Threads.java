package org.beamplan.app.option;

import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** --threads. */
public final class Threads {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "All cores by default. The result does not depend on it.")
    private @Nullable String count;

    public int count() {
        return count == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) ValueType.range(Kind.WHOLE_NUMBER, "1", "1024", "4").parseOption("--threads", count);
    }
}
