package org.beamplan.app.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.app.console.Console;
import org.beamplan.app.paper.PaperPage;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.output.OutputFile;
import org.beamplan.files.internal.output.WriteFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "paper",
        description = "Compute the table and figures of Jang, Choi and Roh (2015), as a page and a CSV for each.",
        footer = "  beamplan paper --output paper")
final class PaperCommand extends Job {
    private static final String INDEX = "index.html";

    @Option(names = "--output", required = true, paramLabel = "DIR", description = "The folder; made if it is missing.")
    private Path output = Path.of("");

    @Override
    int run(Console console) {
        makeFolder();
        OutputFile index = console.output(output.resolve(INDEX), List.of());

        Map<OutputFile, OutputFile.Content> files = new LinkedHashMap<>();
        PaperPage.files()
                .forEach((name, text) -> files.put(
                        name.equals(INDEX) ? index : console.output(output.resolve(name), List.of()),
                        OutputFile.Content.of(text)));
        OutputFile.writeTogether(files);
        console.err().println("Wrote " + index + " and " + (files.size() - 1) + " CSV files.");
        return 0;
    }

    private void makeFolder() {
        if (output.equals(OutputFile.DASH)) {
            throw new BadInput(
                    "", "--output", "'-' is standard output, and paper writes several files. Name a folder.");
        }
        try {
            Files.createDirectories(output);
        } catch (IOException e) {
            throw WriteFailure.orBadPath(output, "make a folder of", e);
        }
    }
}
