package org.beamplan.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.app.sweep.Grid;
import org.beamplan.app.sweep.RowFormat;
import org.beamplan.app.sweep.Sweep;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.output.OutputFile;
import org.beamplan.files.internal.table.Axis;
import org.beamplan.files.internal.table.CaseTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Solve many cases, and write one CSV row for each.",
        footer = {
            "  beamplan sweep study.yaml --vary require.range=30km..60km:31 --output range.csv",
            "  beamplan sweep study.yaml --vary target.swerling=1,3 --vary detection.integrations=1,4,16",
            "  beamplan sweep study.yaml --vary limits.max_load=0.1,0.2 --maximize range",
            "  beamplan sweep examples/terminal-area.yaml --cases examples/cases.csv"
        })
final class SweepCommand extends Job {
    private static final int MOST_ERRORS_SHOWN = 50;

    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Option(names = "--cases", paramLabel = "TABLE.csv", description = "CSV or .xlsx with keys as headers, or -.")
    private @Nullable Path cases;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet of cases; the first by default.")
    private @Nullable String sheet;

    @Option(
            names = "--vary",
            paramLabel = "KEY=VALUES",
            description = "FROM..TO:COUNT[:log] or A,B,C. Several form a grid.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private Maximize maximize = new Maximize();

    @Option(names = "--output", paramLabel = "OUT.csv", description = "Standard output by default.")
    private Path output = OutputFile.DASH;

    @Mixin
    private Threads threads = new Threads();

    private long badRows;

    @Override
    int run(Console console) throws IOException {
        if (cases == null && (varied.isEmpty() || !input.hasFile())) {
            throw new BadInput(
                    "Give a scenario FILE with --vary, as in --vary require.range=40km..60km:5, or a table with --cases.");
        }
        if (sheet != null && cases == null) {
            throw new BadInput(
                    "--sheet names a sheet of the workbook that --cases gives. Add --cases, or leave it out.");
        }
        int threadCount = threads.count();
        Settings base = input.readOr(Settings.empty(), console);
        List<Axis> axes =
                varied.stream().map(option -> Axis.parse(option, base)).toList();
        Optional<CaseTable> table = cases == null ? Optional.empty() : Optional.of(table(cases, base, console));
        Grid grid = new Grid(base, maximize.goal(), table, axes).checked();
        List<Path> inputs = new ArrayList<>(input.files());
        if (cases != null) {
            inputs.add(ScenarioInput.isStandardInput(cases) ? Path.of("/dev/stdin") : cases);
        }
        OutputFile file = console.output(output, inputs);
        grid.warnings().forEach(console::warn);
        try (ProgressLine progress = new ProgressLine(console, grid.rows(), "rows")) {
            file.write(out -> new Sweep(grid).run(out, threadCount, listener(console, progress)));
        }
        if (badRows > 0) {
            console.err()
                    .println(badRows + " of " + grid.rows()
                            + " rows were bad; each has its reason in the message column.");
        }
        return badRows > 0 ? Main.BAD_INPUT : 0;
    }

    private Sweep.Listener listener(Console console, ProgressLine progress) {
        return new Sweep.Listener() {
            @Override
            public void rowsDone(long count) {
                progress.update(count);
            }

            @Override
            public void doubt(String message) {
                progress.clear();
                console.warn(message);
            }

            @Override
            public void badRow(String message) {
                if (++badRows <= MOST_ERRORS_SHOWN) {
                    progress.clear();
                    console.err().println(message);
                }
            }
        };
    }

    /** A table is read more than once, so one from a pipe is kept in a temporary file. */
    private CaseTable table(Path path, Settings base, Console console) {
        boolean piped = ScenarioInput.isStandardInput(path);
        if (piped && input.readsStandardInput()) {
            throw new BadInput("The scenario and --cases cannot both be standard input. Give one of them as a file.");
        }
        try {
            Path stored = Files.isRegularFile(path) && !piped ? path : Files.createTempFile("beamplan-cases", ".csv");
            if (!stored.equals(path)) {
                stored.toFile().deleteOnExit();
                try (var in = piped ? console.in() : Files.newInputStream(path);
                        var out = Files.newOutputStream(stored)) {
                    in.transferTo(out);
                }
            }
            return new CaseTable(
                    () -> Files.newInputStream(stored),
                    piped ? "stdin" : path.toString(),
                    Optional.ofNullable(sheet),
                    base,
                    new RowFormat(base).header());
        } catch (IOException e) {
            throw BadInput.ofFile(path, "read", e);
        }
    }
}
