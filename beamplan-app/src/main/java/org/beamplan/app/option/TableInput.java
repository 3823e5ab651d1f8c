package org.beamplan.app.option;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.app.console.Console;
import org.beamplan.app.result.Inspection;
import org.beamplan.files.internal.input.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A user's table of beams: --beams, --frame and --sheet. */
public final class TableInput {
    @Option(
            names = "--beams",
            paramLabel = "TABLE.csv",
            description = "A table of beams in CSV or .xlsx, or - for standard input.")
    private @Nullable Path file;

    @Option(
            names = "--frame",
            paramLabel = "TIME",
            description = "The table's revisit time, as in 5s, in place of its frame_time_s.")
    private @Nullable String frame;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet of beams; by default the first, or the only one with a table.")
    private @Nullable String sheet;

    public Optional<Inspection.Source> source(ScenarioInput scenario, Console console) {
        if (file == null && (frame != null || sheet != null)) {
            throw new BadInput(
                    "",
                    frame != null ? "--frame" : "--sheet",
                    "belongs to a table of beams. Add --beams, or leave it out.");
        }
        OptionalDouble frameTime = Inspection.seconds("--frame", Optional.ofNullable(frame));
        return Optional.ofNullable(file)
                .map(path -> new Inspection.Source(
                        scenario.alsoRead(path, "--beams", console),
                        ScenarioInput.nameOf(path),
                        Optional.ofNullable(sheet),
                        frameTime));
    }
}
