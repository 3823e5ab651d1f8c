package org.beamplan.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Overrides;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario file and --set. */
final class ScenarioInput {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A scenario in YAML or JSON, or - for standard input.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in require.range=40km; 'none' removes it. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    boolean hasFile() {
        return file != null;
    }

    boolean readsStandardInput() {
        return file != null && isStandardInput(file);
    }

    Settings read(Console console) throws IOException {
        if (file == null) {
            throw new BadInput("A scenario FILE is needed. 'beamplan init > scenario.yaml' writes one to start from.");
        }
        return changed(
                readsStandardInput()
                        ? ScenarioReader.read(console.in(), "stdin", console::warn)
                        : ScenarioReader.read(file, console::warn));
    }

    Settings readOr(Settings fallback, Console console) throws IOException {
        return hasFile() ? read(console) : changed(fallback);
    }

    /** What no output may replace; standard input may be redirected from a file. */
    List<Path> files() {
        return file == null ? List.of() : List.of(readsStandardInput() ? Path.of("/dev/stdin") : file);
    }

    private Settings changed(Settings settings) {
        return Overrides.apply(settings, assignments);
    }
}
