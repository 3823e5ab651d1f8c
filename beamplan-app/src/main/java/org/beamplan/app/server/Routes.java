package org.beamplan.app.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.BeamTable;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Shortfalls;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.Status;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.chart.SectorCharts;
import org.beamplan.app.page.Parts;
import org.beamplan.app.page.Report;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.ScenarioWriter;
import org.beamplan.layout.Plan;

/** What each route does. Those under /api are documented and stable; those under /page serve the page alone. */
final class Routes {
    /** A slow route lays out real beams. */
    record Route(boolean isSlow, Function<Request, Reply> handler) {}

    private static final int MOST_IDEALISED_BEAMS = 20_000;
    private static final ValueType TRIALS = ValueType.range(Kind.WHOLE_NUMBER, "1", "1000000", "100000");

    static final Map<String, Route> ALL = Map.ofEntries(
            quick("/api/solve", request -> Reply.json(ResultFields.of(Answer.solve(request.study())))),
            slow("/api/plan", request -> Reply.json(ResultFields.of(plan(request.study())))),
            slow("/api/simulate", Routes::simulate),
            slow("/api/beams", Routes::beams),
            slow("/api/report", request -> new Reply(200, "text/html", new Report(affordable(request.study())).html())),
            quick("/page/solve", Routes::idealisedPart),
            slow("/page/plan", Routes::realPart),
            quick("/page/open", Routes::open),
            quick("/page/save", Routes::save));

    private Routes() {}

    private static Map.Entry<String, Route> quick(String path, Function<Request, Reply> handler) {
        return Map.entry(path, new Route(false, handler));
    }

    private static Map.Entry<String, Route> slow(String path, Function<Request, Reply> handler) {
        return Map.entry(path, new Route(true, handler));
    }

    private static Study affordable(Study study) {
        double beams = 0;
        for (Outcome outcome : Answer.solve(study).outcomes()) {
            beams += outcome instanceof Optimum optimum ? optimum.evaluation().beams() : 0;
        }
        if (beams > MOST_IDEALISED_BEAMS) {
            throw new BadInput("The scenario needs over " + Show.fixed(beams, 0) + " beams, and the server's limit is "
                    + MOST_IDEALISED_BEAMS + ". Save it and use 'beamplan plan'.");
        }
        return study;
    }

    private static Answer plan(Study study) {
        return Answer.plan(affordable(Study.forPlan(study.settings(), study.goal())));
    }

    private static Reply simulate(Request request) {
        long count = request.option("trials")
                .map(text -> (long) TRIALS.parseOption("trials", text))
                .orElse(Trials.DEFAULT_COUNT);
        long seed =
                (long) Trials.SEED.parseOption("seed", request.option("seed").orElse("1"));
        return Reply.json(Trials.run(Answer.mostReal(affordable(request.study())), count, seed, 1, done -> {})
                .fields());
    }

    private static Reply beams(Request request) {
        Answer answer = plan(request.study());
        return answer.status() == Status.INFEASIBLE
                ? Reply.refusal(422, Shortfalls.full(answer).orElseThrow())
                : new Reply(200, "text/csv", BeamTable.csv(answer));
    }

    private static Reply idealisedPart(Request request) {
        Answer answer = Answer.solve(request.study());
        return Reply.compact(Parts.idealised(answer, false).put("headline", headline(answer)));
    }

    private static Reply realPart(Request request) {
        Study study = request.study();
        List<Fields> budgetCurve = study.hasSectors() ? SectorCharts.againstBudget(study) : List.of();
        try {
            Answer answer = plan(study);
            return Reply.compact(Parts.real(answer, budgetCurve).put("headline", headline(answer)));
        } catch (BadInput e) {
            return Reply.compact(Parts.withoutBeams(e, budgetCurve).put("headline", List.of()));
        }
    }

    /** The few numbers that the page shows large and compares with a pinned design; the load is first. */
    private static List<Fields> headline(Answer answer) {
        List<Fields> figures = new ArrayList<>();
        figures.add(figure(answer.isReal() ? "Real load" : "Idealised load", answer.load(), Show::number));
        Outcome first = answer.outcomes().get(0);
        if (answer.allocation().isPresent()) {
            String model = answer.isReal() ? "Real " : "Idealised ";
            figures.add(figure(model + "utility", answer.allocation().get().utility(), Show::number));
            for (int i = 0; i < answer.outcomes().size(); i++) {
                figures.add(figure(
                        model + "range of " + answer.sectorName(i),
                        answer.outcomes().get(i).scenario().range(),
                        Show::length));
            }
        } else if (first instanceof Optimum optimum) {
            figures.add(figure("Range", optimum.scenario().range(), Show::length));
            figures.add(figure("Beam width", optimum.design().beamWidth(), Show::angle));
            figures.add(figure("Spacing ratio", optimum.design().spacingRatio(), Show::number));
            figures.add(figure("Dwell time", optimum.design().dwellTime(), Show::time));
            figures.add(figure("Frame time", optimum.design().frameTime(), Show::time));
            figures.add(figure("Single-look Pd", optimum.evaluation().singleLookPd(), Show::probability));
            figures.add(figure("Cumulative Pd", optimum.evaluation().cumulativePd(), Show::probability));
        } else if (first instanceof Plan plan) {
            figures.add(figure("Real beams", plan.beams().size(), count -> Show.fixed(count, 0)));
            figures.add(figure("Real frame time", plan.frameTime(), Show::time));
        }
        return figures;
    }

    private static Fields figure(String label, double value, DoubleFunction<String> show) {
        return new Fields().put("label", label).putFinite("value", value).put("shown", show.apply(value));
    }

    /** A bad value is opened, so that it can be mended in its field; an unknown key has no field, and would be lost. */
    private static Reply open(Request request) {
        Settings settings = request.settings();
        if (!settings.problems().isEmpty()) {
            throw new BadInput(settings.allProblems());
        }
        return Reply.compact(Form.values(settings));
    }

    private static Reply save(Request request) {
        return new Reply(
                200, "application/yaml", ScenarioWriter.plain(request.study().settings()));
    }
}
