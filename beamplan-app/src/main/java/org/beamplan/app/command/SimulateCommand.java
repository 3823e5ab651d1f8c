package org.beamplan.app.command;

import java.io.IOException;
import java.util.Optional;
import org.beamplan.app.console.Activity;
import org.beamplan.app.console.Console;
import org.beamplan.app.option.Format;
import org.beamplan.app.option.Maximize;
import org.beamplan.app.option.NoRemedies;
import org.beamplan.app.option.ScenarioInput;
import org.beamplan.app.option.TableInput;
import org.beamplan.app.option.Threads;
import org.beamplan.app.result.Inspection;
import org.beamplan.app.result.Result;
import org.beamplan.app.result.Trials;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Fly targets at the plan, or at a table of your own; with no elevation, the idealised design.",
        footer = "  beamplan simulate examples/terminal-area.yaml --trials 1000000 --seed 7")
final class SimulateCommand extends Job {
    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Option(names = "--trials", paramLabel = "N", description = "Targets for each estimate; 100000 by default.")
    private String trials = String.valueOf(Trials.DEFAULT_COUNT);

    @Option(names = "--seed", paramLabel = "N", description = "1 by default.")
    private String seed = "1";

    @Mixin
    private TableInput table = new TableInput();

    @Mixin
    private Threads threads = new Threads();

    @Mixin
    private Maximize maximize = new Maximize();

    @Mixin
    private NoRemedies noRemedies = new NoRemedies();

    @Mixin
    private Format format = new Format();

    @Override
    int run(Console console) throws IOException {
        long count =
                (long) ValueType.range(Kind.WHOLE_NUMBER, "1", "1e10", "100000").parseOption("--trials", trials);
        long firstSeed = (long) Trials.SEED.parseOption("--seed", seed);
        int threadCount = threads.count();
        Settings settings = input.read(console);
        Optional<Inspection.Source> source = table.source(input, console);
        try (Activity activity = new Activity(console)) {
            Result result = Result.of(settings, maximize.goal(), source, activity);
            Trials flown = Trials.run(result, count, firstSeed, threadCount, activity);
            new VerdictFirst(activity, format, noRemedies).print(flown);
            return flown.exitCode();
        }
    }
}
