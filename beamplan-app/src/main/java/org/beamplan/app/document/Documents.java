package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.Cautions;
import org.beamplan.app.answer.Finding;
import org.beamplan.app.answer.Inspection;
import org.beamplan.app.answer.Scoring;
import org.beamplan.app.answer.Terms;
import org.beamplan.app.answer.Trials;
import org.beamplan.app.answer.Verdicts;
import org.beamplan.design.Optimum;
import org.beamplan.layout.Plan;

/** Puts each command's result into words and tables. What concerns one part of several is its detail. */
public final class Documents {
    private Documents() {}

    public static Document of(Finding finding) {
        List<Section> sections =
                finding instanceof Answer answer ? sections(answer) : CheckSections.of((Inspection) finding);
        sections.add(StudySections.assumptions(finding));
        return new Document(
                finding.study().name(), Verdicts.word(finding), Verdicts.of(finding), Cautions.of(finding), sections);
    }

    private static List<Section> sections(Answer answer) {
        List<Section> sections = new ArrayList<>();
        answer.allocation().ifPresent(allocation -> sections.add(StudySections.split(answer, allocation)));
        Terms terms = answer.terms();
        for (List<Integer> parts : answer.alike()) {
            int part = parts.get(0);
            List<Section> own = new ArrayList<>();
            if (answer.outcomes().get(part) instanceof Optimum optimum) {
                own.addAll(List.of(
                        DesignSections.design(optimum),
                        DesignSections.detection(terms, optimum.evaluation()),
                        DesignSections.limits(optimum)));
            } else if (answer.outcomes().get(part) instanceof Plan plan) {
                own.addAll(PlanSections.of(answer, part, plan));
            }
            own.addAll(ReceiverSection.of(answer, part));
            own.addAll(StudySections.linkBudget(answer, part));
            own.forEach(section -> sections.add(section.asDetailOf(terms.title(parts))));
        }
        if (answer.isReal() && answer.status().hasResult()) {
            if (answer.study().hasParts()) {
                sections.add(PlanSections.radar(answer));
            }
            sections.add(PlanSections.levers(answer));
        }
        return sections;
    }

    public static Document of(Scoring scoring) {
        Answer optimum = scoring.optimum();
        return new Document(
                optimum.study().name(),
                scoring.status(),
                scoring.verdict(),
                optimum.study().warnings(),
                List.of(
                        DesignSections.comparison(scoring),
                        DesignSections.detection(optimum.terms(), scoring.given()),
                        StudySections.assumptions(optimum)));
    }

    public static Document of(Trials trials) {
        Finding finding = trials.finding();
        String word = trials.fails() || finding.status().exitCode() == 0
                ? trials.verdict().name().toLowerCase(Locale.ROOT)
                : finding.status().word();
        return new Document(
                finding.study().name(),
                word,
                (trials.summary() + " " + Verdicts.of(finding)).strip(),
                Cautions.of(finding),
                TrialSections.of(trials));
    }
}
