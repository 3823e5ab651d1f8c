package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.design.Design;
import org.beamplan.design.Evaluation;
import org.beamplan.design.Limit;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.output.Fields;

/** A user's own design, beside the optimum. */
public record Scoring(Evaluation given, Answer optimum) {
    public static Scoring of(Study study, Design design) {
        return new Scoring(Evaluation.of(study.scenario(), design), Answer.solve(study));
    }

    /** The keys whose values the design breaks. */
    public List<String> violations() {
        List<String> keys = new ArrayList<>();
        for (Limit limit : given.violations()) {
            keys.add(Show.key(limit));
        }
        if (!given.withinBudget()) {
            keys.add(Key.MAX_LOAD.path());
        }
        return keys;
    }

    public String status() {
        return violations().isEmpty() ? "meets" : "fails";
    }

    public String verdict() {
        String own = violations().isEmpty()
                ? "The design meets every requirement and limit."
                : "The design breaks " + String.join(", ", violations()) + ".";
        return own
                + Shortfalls.impossible(optimum, 0)
                        .map(reason -> " " + reason)
                        .orElseGet(() -> " Its load is " + Show.number(given.load()) + " against the optimum's "
                                + Show.number(optimum.load()) + " (" + Show.change(optimum.load(), given.load())
                                + ").");
    }

    public Fields fields() {
        Fields heading = new Fields()
                .put("name", optimum.study().name())
                .put("status", status())
                .put("message", verdict());
        return ResultFields.score(heading, given)
                .putAll(ResultFields.paperUnits(given))
                .put("violations", violations())
                .putFinite("optimal_load", optimum.load())
                .put("warnings", optimum.study().warnings())
                .putAll(ResultFields.widths(given))
                .putAll(ResultFields.receiver(given.scenario().detector(), given.load()));
    }
}
