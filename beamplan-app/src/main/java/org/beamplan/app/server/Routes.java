package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Function;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.BeamTable;
import org.beamplan.app.answer.CheckFields;
import org.beamplan.app.answer.Estimate;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Inspection;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Show;
import org.beamplan.app.answer.TrialFields;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.answer.Verdicts;
import org.beamplan.app.page.Parts;
import org.beamplan.app.page.Report;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.OutputFile;
import org.beamplan.files.internal.output.ScenarioWriter;
import org.beamplan.layout.SitePlanner;

/** What each route does. Those under /api are documented and stable; those under /page serve the page alone. */
final class Routes {
    /** A slow route lays out real beams. */
    record Route(boolean isSlow, Function<Request, Reply> handler) {}

    private static final int MOST_BEAMS = 25_000;
    private static final ValueType TRIALS = ValueType.range(Kind.WHOLE_NUMBER, "1", "1000000", "100000");

    static final Map<String, Route> ALL = Map.ofEntries(
            quick("/api/solve", request -> Reply.json(ResultFields.of(solve(request)))),
            slow("/api/plan", request -> Reply.json(ResultFields.of(plan(request)))),
            slow("/api/check", request -> Reply.json(CheckFields.of(inspection(request)))),
            slow("/api/simulate", Routes::simulate),
            slow("/api/beams", Routes::beams),
            slow("/api/timeline", Routes::timeline),
            slow(
                    "/api/report",
                    request -> new Reply(
                            200,
                            "text/html",
                            new Report(affordable(request), request.goal(), request.table(), stage -> {}, () -> {})
                                    .html())),
            quick("/page/estimate", request -> Reply.compact(Headlines.estimate(request.settings(), request.goal()))),
            slow("/page/plan", Routes::realPart),
            quick("/page/solve", Routes::idealisedPart),
            quick("/page/open", Routes::open),
            quick("/page/save", Routes::save));

    private Routes() {}

    private static Map.Entry<String, Route> quick(String path, Function<Request, Reply> handler) {
        return Map.entry(path, new Route(false, handler));
    }

    private static Map.Entry<String, Route> slow(String path, Function<Request, Reply> handler) {
        return Map.entry(path, new Route(true, handler));
    }

    /** The scenario, if our own plan of it is within the server's limit or is not asked for. */
    private static Settings affordable(Request request) {
        Settings settings = request.settings();
        if (request.table().isEmpty() && settings.statesElevation()) {
            Study study;
            try {
                study = Study.forPlan(settings, request.goal());
            } catch (BadInput e) {
                return settings;
            }
            double beams = SitePlanner.roughBeamCount(Estimate.of(study).site());
            if (beams > MOST_BEAMS) {
                throw new BadInput(
                        "The scenario needs over " + Show.fixed(beams, 0) + " beams, and the server's limit is "
                                + MOST_BEAMS + ". Save it, and plan it from the command line.");
            }
        }
        return settings;
    }

    private static Answer solve(Request request) {
        return Answer.solve(Study.of(request.settings(), request.goal()));
    }

    private static Answer plan(Request request) {
        if (request.table().isPresent()) {
            throw new BadInput(
                    "", "beams", "is not taken here, since this route makes a plan of its own. Use /api/check.");
        }
        return Answer.plan(Study.forPlan(affordable(request), request.goal()));
    }

    private static Inspection inspection(Request request) {
        Inspection.Source table = request.table()
                .orElseThrow(
                        () -> new BadInput(
                                "",
                                "beams",
                                "is missing. Post a form with two files, as curl -F scenario=@study.yaml -F beams=@beams.csv does."));
        return new Inspection(Study.forPlan(request.settings(), request.goal()), table, () -> {});
    }

    private static Reply simulate(Request request) {
        long count = request.option("trials")
                .map(text -> (long) TRIALS.parseOption("trials", text))
                .orElse(Trials.DEFAULT_COUNT);
        long seed =
                (long) Trials.SEED.parseOption("seed", request.option("seed").orElse("1"));
        return Reply.json(TrialFields.of(Trials.run(
                Finding.of(affordable(request), request.goal(), request.table(), () -> {}),
                count,
                seed,
                1,
                done -> {})));
    }

    private static Reply beams(Request request) {
        Answer answer = plan(request);
        return answer.status().hasResult()
                ? csv(out -> BeamTable.writeBeams(answer, out))
                : Reply.refusal(422, Verdicts.of(answer));
    }

    private static Reply timeline(Request request) {
        Answer answer = plan(request);
        Inspection.seconds("duration", request.option("duration")).ifPresent(answer::lastFor);
        return answer.timing().timeline().isPresent()
                ? csv(out -> BeamTable.writeTimeline(answer, out))
                : Reply.refusal(422, answer.timing().whyNot().orElseGet(() -> Verdicts.of(answer)));
    }

    private static Reply csv(OutputFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Reply(200, "text/csv", out.toString(UTF_8));
    }

    private static Reply realPart(Request request) {
        Finding finding = Finding.of(affordable(request), request.goal(), request.table(), () -> {});
        Fields part = finding instanceof Answer answer && !answer.isReal()
                ? Parts.idealised(answer, true)
                : Parts.real(finding);
        return Reply.compact(part.putAll(Headlines.of(finding)));
    }

    /** Nothing where the idealised design is already the leading part. */
    private static Reply idealisedPart(Request request) {
        Settings settings = request.settings();
        Goal goal = settings.sectors().isEmpty() ? request.goal() : Goal.LEAST_LOAD;
        return Reply.compact(
                settings.statesElevation()
                        ? Parts.idealised(Answer.solve(Study.of(settings, goal)), false)
                        : new Fields());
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
                200,
                "application/yaml",
                ScenarioWriter.plain(Study.of(
                                request.settings(),
                                request.settings().sectors().isEmpty() ? request.goal() : Goal.LEAST_LOAD)
                        .settings()));
    }
}
