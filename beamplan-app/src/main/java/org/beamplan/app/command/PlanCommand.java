package org.beamplan.app.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.BeamTable;
import org.beamplan.app.answer.Inspection;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Status;
import org.beamplan.app.console.Activity;
import org.beamplan.app.console.Console;
import org.beamplan.app.document.Documents;
import org.beamplan.app.option.Format;
import org.beamplan.app.option.Maximize;
import org.beamplan.app.option.ScenarioInput;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Lay out whole beams on the real array face, and prove that they cover the sector.",
        footer = {
            "  beamplan plan examples/airport.yaml --beams beams.csv --timeline timeline.csv",
            "  beamplan plan examples/link-budget.yaml --maximize range"
        })
final class PlanCommand extends Job {
    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Mixin
    private Maximize maximize = new Maximize();

    @Option(names = "--beams", paramLabel = "OUT.csv", description = "Write the table of beams; - is standard output.")
    private @Nullable Path beams;

    @Option(names = "--timeline", paramLabel = "OUT.csv", description = "Write every dwell, in time order.")
    private @Nullable Path timeline;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "Of the timeline; three of the longest frames by default.")
    private @Nullable String duration;

    @Mixin
    private Format format = new Format();

    @Override
    int run(Console console) throws IOException {
        Study study = Study.forPlan(input.read(console), maximize.goal());
        if (duration != null && timeline == null) {
            throw new BadInput("", "--duration", "is that of a timeline. Add --timeline, or leave it out.");
        }
        OptionalDouble seconds = Inspection.seconds("--duration", Optional.ofNullable(duration));
        Optional<OutputFile> table = Optional.ofNullable(beams).map(path -> console.output(path, input.files()));
        Optional<OutputFile> dwells = Optional.ofNullable(timeline).map(path -> console.output(path, input.files()));
        Answer answer;
        String result;
        try (Activity activity = new Activity(console, "Planning")) {
            answer = Answer.plan(study, activity::step);
            seconds.ifPresent(answer::lastFor);
            result = format.text(() -> Documents.of(answer).withoutDetail(), () -> ResultFields.of(answer));
        }
        Optional<String> noPlan = answer.status().hasResult() ? Optional.empty() : Optional.of("There is no plan.");
        table.ifPresent(file -> write(console, file, noPlan, out -> BeamTable.writeBeams(answer, out)));
        dwells.ifPresent(file ->
                write(console, file, noPlan.or(answer.timing()::whyNot), out -> BeamTable.writeTimeline(answer, out)));
        console.print(result);
        return (dwells.isPresent() && answer.timing().timeline().isEmpty() ? Status.INFEASIBLE : answer.status())
                .exitCode();
    }

    private static void write(Console console, OutputFile file, Optional<String> whyNot, OutputFile.Content content) {
        whyNot.ifPresentOrElse(
                why -> console.err().println(why + " So " + file + " was not written."), () -> file.write(content));
    }
}
