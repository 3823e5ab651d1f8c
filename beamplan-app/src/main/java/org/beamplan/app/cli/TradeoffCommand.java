package org.beamplan.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Curves;
import org.beamplan.app.answer.Shortfalls;
import org.beamplan.app.answer.Status;
import org.beamplan.app.sweep.Grid;
import org.beamplan.app.sweep.RowFormat;
import org.beamplan.design.Solution;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.ChoiceType;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.output.Csv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tradeoff",
        description = "Print a trade-off curve of the idealised model as CSV, over a span chosen for you.",
        footer = {
            "  beamplan tradeoff examples/terminal-area.yaml --against cumulative-pd",
            "  beamplan tradeoff examples/three-sectors.yaml > ranges.csv"
        })
final class TradeoffCommand extends Job {
    private static final ChoiceType AGAINST = ValueType.choice("range", "cumulative-pd|cumulative_pd", "budget");

    @Mixin
    private ScenarioInput input = new ScenarioInput();

    @Option(
            names = "--against",
            paramLabel = "WHAT",
            description =
                    "Load against 'range' (the default) or 'cumulative-pd'; with sectors, ranges against 'budget'.")
    private @Nullable String against;

    @Option(names = "--points", paramLabel = "N", description = "41 by default.")
    private String points = "41";

    @Override
    int run(Console console) throws IOException {
        int count = (int) ValueType.range(Kind.WHOLE_NUMBER, "2", "10000", "41").parseOption("--points", points);
        Study study = Study.of(input.read(console), Goal.LEAST_LOAD);
        String axis =
                against == null ? (study.hasSectors() ? "budget" : "range") : AGAINST.choose("--against", against);
        if (axis.equals("budget") != study.hasSectors()) {
            throw new BadInput(
                    "",
                    "--against",
                    study.hasSectors()
                            ? "with sectors, each has its own range and Pc. Use --against budget."
                            : "budget needs sectors. For one sector, the curve against range tells the same.");
        }
        Grid.warningsOf(study).forEach(console::warn);
        List<Answer> answers = answers(study, axis, count);
        if (answers.isEmpty()) {
            console.err().println(Shortfalls.full(Answer.solve(study)).orElseThrow());
            return Status.INFEASIBLE.exitCode();
        }
        RowFormat format = new RowFormat(study.settings());
        List<String> header = new ArrayList<>(format.header());
        header.add(
                0,
                study.hasSectors()
                        ? "limits.max_load"
                        : axis.equals("range") ? "require.range [m]" : "require.cumulative_pd");
        Csv csv = new Csv().row(header);
        for (Answer answer : answers) {
            var scenario = answer.outcomes().get(0).scenario();
            List<@Nullable Object> cells = new ArrayList<>();
            cells.add(
                    study.hasSectors()
                            ? scenario.maxLoad()
                            : axis.equals("range")
                                    ? scenario.range()
                                    : scenario.cumulativePd().orElseThrow());
            format.add(answer, cells);
            csv.row(cells);
        }
        console.print(csv.toString());
        return 0;
    }

    private static List<Answer> answers(Study study, String axis, int count) {
        if (study.hasSectors()) {
            return Curves.againstBudget(study, count).stream()
                    .map(allocation -> Answer.shared(study, false, allocation))
                    .toList();
        }
        List<Solution> curve = axis.equals("range")
                ? Curves.againstRange(study.scenario(), count)
                : Curves.againstCumulativePd(study.scenario(), count);
        return curve.stream()
                .map(solution -> Answer.single(study, false, solution))
                .toList();
    }
}
