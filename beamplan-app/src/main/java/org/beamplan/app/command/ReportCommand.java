package org.beamplan.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.beamplan.app.console.Activity;
import org.beamplan.app.console.Console;
import org.beamplan.app.option.Maximize;
import org.beamplan.app.option.NoRemedies;
import org.beamplan.app.option.ScenarioInput;
import org.beamplan.app.option.TableInput;
import org.beamplan.app.page.Report;
import org.beamplan.app.result.Inspection;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write a report on the plan, or on a table of your own, as one self-contained HTML file.",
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
    private TableInput table = new TableInput();

    @Mixin
    private Maximize maximize = new Maximize();

    @Mixin
    private NoRemedies noRemedies = new NoRemedies();

    @Override
    int run(Console console) throws IOException {
        Settings settings = input.read(console);
        Optional<Inspection.Source> source = table.source(input, console);
        OutputFile file = console.output(output, input.files());
        Report report;
        try (Activity activity = new Activity(console)) {
            report = new Report(settings, maximize.goal(), source, noRemedies.seeksAdvice(), activity);
        }
        file.write(report.html());
        console.err().println("Wrote " + file + ". " + report.verdict());
        return report.exitCode();
    }
}
