package org.beamplan.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamplan.app.paper.PaperPage;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "paper",
        description = "Compute the table and figures of Jang, Choi and Roh (2015), as a page and a CSV for each.",
        footer = "  beamplan paper --output paper")
final class PaperCommand extends Job {
    @Option(names = "--output", required = true, paramLabel = "DIR", description = "The folder; made if it is missing.")
    private Path output = Path.of("");

    @Override
    int run(Console console) {
        try {
            Files.createDirectories(output);
        } catch (IOException e) {
            throw BadInput.ofFile(output, "make a folder of", e);
        }
        Map<String, String> files = PaperPage.files();
        files.forEach((name, text) -> new OutputFile(output.resolve(name), List.of()).write(text));
        console.err().println("Wrote " + output.resolve("index.html") + " and " + (files.size() - 1) + " CSV files.");
        return 0;
    }
}
