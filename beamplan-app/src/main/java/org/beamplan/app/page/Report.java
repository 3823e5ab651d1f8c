package org.beamplan.app.page;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.app.Bundled;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.document.Document;
import org.beamplan.app.document.Documents;
import org.beamplan.app.document.Section;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.ScenarioWriter;

/** A design report: the most real answer first, then what explains and checks it, then how to make it again. */
public final class Report {
    private final Study study;
    private final Trials trials;
    private final String verdict;
    private final List<Fields> parts = new ArrayList<>();

    public Report(Study study) {
        this.study = study;
        Answer idealised = Answer.solve(study);
        Answer leading = idealised;
        parts.add(Parts.idealised(idealised, true));
        try {
            leading = Answer.plan(Study.forPlan(study.settings(), study.goal()));
            parts.add(0, Parts.real(leading, List.of()));
        } catch (BadInput e) {
            parts.add(Parts.withoutBeams(e, List.of()));
        }
        trials = Trials.run(
                leading, Trials.DEFAULT_COUNT, 1, Runtime.getRuntime().availableProcessors(), done -> {});
        verdict = (Documents.verdict(leading) + " " + trials.failure()).strip();
        if (!trials.holds()) {
            parts.get(0).put("status", "fails").put("verdict", verdict);
        }
        if (!trials.results().isEmpty()) {
            parts.add(Parts.simulation(trials));
        }
        parts.add(inputs());
    }

    public String html() {
        return Html.fixed(study.name(), verdict, parts);
    }

    public String verdict() {
        return Problem.printable(verdict);
    }

    public int exitCode() {
        return trials.exitCode();
    }

    private Fields inputs() {
        String option = switch (study.goal()) {
            case LEAST_LOAD -> "";
            case LONGEST_RANGE -> " --maximize range";
            case HIGHEST_CUMULATIVE_PD -> " --maximize cumulative-pd";
        };
        Section defaults = new Section("Defaults in use", "Key", "Value");
        study.assumed()
                .forEach(key -> defaults.row(key.path(), key.defaultText().orElseThrow()));
        Document document = new Document(
                "",
                "",
                "Made by Beamplan " + Bundled.version()
                        + ". To make it again, save the scenario below as scenario.yaml and"
                        + " run: beamplan report scenario.yaml" + option + " --output report.html",
                List.of(),
                study.assumed().isEmpty() ? List.of() : List.of(defaults));
        return Parts.part("Inputs", document, List.of()).put("listing", ScenarioWriter.plain(study.settings()));
    }
}
