package org.beamplan.app.cli;

import java.io.IOException;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.document.Documents;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.units.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Check the plan by flying targets at it; with bars and no elevation, the idealised design.",
        footer = "  beamplan simulate examples/terminal-area.yaml --trials 1000000 --seed 7")
final class SimulateCommand extends Job {
    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Option(names = "--trials", paramLabel = "N", description = "Targets for each estimate; 100000 by default.")
    private String trials = String.valueOf(Trials.DEFAULT_COUNT);

    @Option(names = "--seed", paramLabel = "N", description = "1 by default.")
    private String seed = "1";

    @Mixin
    private Threads threads = new Threads();

    @Mixin
    private Maximize maximize = new Maximize();

    @Mixin
    private Format format = new Format();

    @Override
    int run(Console console) throws IOException {
        long count =
                (long) ValueType.range(Kind.WHOLE_NUMBER, "1", "1e10", "100000").parseOption("--trials", trials);
        long firstSeed = (long) Trials.SEED.parseOption("--seed", seed);
        int threadCount = threads.count();
        Answer answer = Answer.mostReal(Study.of(input.read(console), maximize.goal()));
        Trials result;
        try (ProgressLine progress =
                new ProgressLine(console, count * answer.outcomes().size(), "trials")) {
            result = Trials.run(answer, count, firstSeed, threadCount, progress::update);
        }
        format.print(console, () -> Documents.of(result), result::fields);
        return result.exitCode();
    }
}
