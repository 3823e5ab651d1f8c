package org.beamplan.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.BeamTable;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Status;
import org.beamplan.app.document.Documents;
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
            "  beamplan plan examples/terminal-area.yaml --beams beams.csv",
            "  beamplan plan examples/link-budget.yaml --maximize range"
        })
final class PlanCommand extends Job {
    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Mixin
    private Maximize maximize = new Maximize();

    @Option(names = "--beams", paramLabel = "OUT.csv", description = "Write the table of beams; - is standard output.")
    private @Nullable Path beams;

    @Mixin
    private Format format = new Format();

    @Override
    int run(Console console) throws IOException {
        Study study = Study.forPlan(input.read(console), maximize.goal());
        Optional<OutputFile> table = Optional.ofNullable(beams).map(path -> console.output(path, input.files()));
        Answer answer = Answer.plan(study);
        if (table.isPresent() && answer.status() == Status.INFEASIBLE) {
            console.err().println("There is no plan, so " + table.get() + " was not written.");
        } else {
            table.ifPresent(file -> file.write(BeamTable.csv(answer)));
        }
        format.print(console, () -> Documents.of(answer), () -> ResultFields.of(answer));
        return answer.status().exitCode();
    }
}
