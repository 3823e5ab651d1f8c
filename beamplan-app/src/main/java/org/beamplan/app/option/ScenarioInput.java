package org.beamplan.app.option;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.console.Console;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.Overrides;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario file and --set. */
public final class ScenarioInput {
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

    private final List<Path> tables = new ArrayList<>();
    private Folder folder = Folder.NONE;

    private static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    public boolean hasFile() {
        return file != null;
    }

    private boolean readsStandardInput() {
        return file != null && isStandardInput(file);
    }

    public Settings read(Console console) throws IOException {
        if (file == null) {
            throw new BadInput("A scenario FILE is needed. 'beamplan init > scenario.yaml' writes one to start from.");
        }
        return changed(
                readsStandardInput()
                        ? ScenarioReader.read(console.in(), "stdin", Folder.working(), console::warn)
                        : ScenarioReader.read(file, console::warn));
    }

    public Settings readOr(Settings fallback, Console console) throws IOException {
        return hasFile() ? read(console) : changed(fallback);
    }

    public static String nameOf(Path table) {
        return isStandardInput(table) ? "stdin" : table.toString();
    }

    /** A table that goes with the scenario. It is read more than once, so one from a pipe is kept in a temporary file. */
    public Encodings.Bytes alsoRead(Path table, String option, Console console) {
        boolean piped = isStandardInput(table);
        if (piped && readsStandardInput()) {
            throw new BadInput(
                    "The scenario and " + option + " cannot both be standard input. Give one of them as a file.");
        }
        tables.add(piped ? Path.of("/dev/stdin") : table);
        OutputFile.requireNotAnInput(OutputFile.DASH, tables);
        if (Files.isRegularFile(table) && !piped) {
            return () -> Files.newInputStream(table);
        }
        try (InputStream in = piped ? console.in() : Files.newInputStream(table)) {
            Path stored = Files.createTempFile("beamplan-table", ".csv");
            stored.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(stored)) {
                in.transferTo(out);
            }
            return () -> Files.newInputStream(stored);
        } catch (IOException e) {
            throw BadInput.ofFile(table, "read", e);
        }
    }

    /** What no output may replace: the scenario, even as standard input, and the files read for it so far. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(folder.filesRead());
        files.addAll(tables);
        if (file != null) {
            files.add(readsStandardInput() ? Path.of("/dev/stdin") : file);
        }
        return files;
    }

    private Settings changed(Settings settings) {
        folder = settings.folder();
        return Overrides.apply(settings, assignments);
    }
}
