package org.beamplan.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.beamplan.app.page.Report;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write a design report, with charts, as one self-contained HTML file.",
        footer = "  beamplan report examples/terminal-area.yaml --output report.html")
final class ReportCommand extends Job {
    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT.html",
            description = "The file to write; - is standard output.")
    private Path output = Path.of("");

    @Mixin
    private Maximize maximize = new Maximize();

    @Override
    int run(Console console) throws IOException {
        Study study = Study.of(input.read(console), maximize.goal());
        OutputFile file = console.output(output, input.files());
        Report report = new Report(study);
        file.write(report.html());
        console.err().println("Wrote " + file + ". " + report.verdict());
        return report.exitCode();
    }
}
