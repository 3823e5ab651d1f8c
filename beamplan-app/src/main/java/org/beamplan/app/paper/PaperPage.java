package org.beamplan.app.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.beamplan.app.chart.Chart.Series;
import org.beamplan.app.page.Html;
import org.beamplan.app.page.Parts;
import org.beamplan.app.paper.PaperCases.Choice;
import org.beamplan.app.show.Show;
import org.beamplan.app.text.Document;
import org.beamplan.app.text.Section;
import org.beamplan.files.internal.output.Csv;
import org.beamplan.files.internal.output.Fields;

/** The paper's table and figures, as a page and a CSV for each. */
public final class PaperPage {
    private static final String INTRODUCTION =
            "D.-S. Jang, H.-L. Choi and J.-E. Roh, Search optimization for minimum load"
                    + " under detection performance constraints in multi-function phased array radars, Aerospace Science and"
                    + " Technology 40 (2015) 86-95. Every value here is computed by Beamplan. The paper gives no false-alarm"
                    + " probability, so 1e-6 is assumed, and its text gives no Pc for the last two figures.";

    private PaperPage() {}

    /** From each file's name to its text. */
    public static Map<String, String> files() {
        List<PaperCases> lattices = List.of(new PaperCases(1), new PaperCases(2));
        Map<String, String> files = new LinkedHashMap<>();
        List<Fields> charts = new ArrayList<>();
        for (Figures.Figure figure : new Figures(lattices).all()) {
            String name = figure.chart().id() + ".csv";
            files.put(name, csv(figure));
            charts.add(figure.chart().fields().put("csv", name));
        }
        List<Fields> phases = new ArrayList<>();
        Section table = tableOne(lattices, phases);
        files.put("table1.csv", Csv.of(phases));
        List<Fields> parts = List.of(
                Parts.part(
                        "Claims",
                        new Document("", "", INTRODUCTION, List.of(), List.of(Claims.of(lattices))),
                        List.of()),
                Parts.part("Table I", new Document("", "", "", List.of(), List.of(table)), List.of())
                        .put("csv", "table1.csv"),
                Parts.part("Figures", new Document("", "", "", List.of(), List.of()), charts));
        files.put("index.html", Html.fixed("Jang, Choi and Roh (2015), recomputed", INTRODUCTION, parts));
        return files;
    }

    private static String csv(Figures.Figure figure) {
        Csv csv = new Csv().row(List.of("series", figure.xColumn(), "value"));
        for (Series series : figure.chart().series()) {
            series.points().forEach(point -> csv.row(List.of(series.name(), point.x(), point.y())));
        }
        return csv.toString();
    }

    private static Section tableOne(List<PaperCases> lattices, List<Fields> rows) {
        Section table = new Section(
                "The three phases, from their start to their end",
                "q",
                "Phase",
                "Regime",
                "r_S",
                "r_theta",
                "Spacing",
                "r_d",
                "Reduced load");
        for (PaperCases cases : lattices) {
            for (int phase = 0; phase < PaperCases.PHASES.size(); phase++) {
                Choice from = cases.closedForm(cases.transition(phase));
                Choice to = cases.closedForm(cases.transition(phase + 1));
                List<String> cells = new ArrayList<>(List.of(
                        String.valueOf(cases.q),
                        phase + " to " + (phase + 1),
                        Show.regime(PaperCases.PHASES.get(phase))));
                Fields row = new Fields()
                        .put("q", cases.q)
                        .put("phase", cells.get(1))
                        .put("regime", cells.get(2));
                BiConsumer<String, ToDoubleFunction<Choice>> column = (name, value) -> {
                    String start = Show.number(value.applyAsDouble(from));
                    String end = Show.number(value.applyAsDouble(to));
                    cells.add(start.equals(end) ? start : start + " to " + end);
                    row.put(name + "_from", value.applyAsDouble(from)).put(name + "_to", value.applyAsDouble(to));
                };
                column.accept("r_s", Choice::rS);
                column.accept("r_theta", Choice::rTheta);
                column.accept("spacing_ratio", Choice::spacing);
                column.accept("r_d", Choice::rD);
                column.accept("reduced_load", Choice::cost);
                table.row(cells.toArray(String[]::new));
                rows.add(row);
            }
        }
        return table.note(
                        "With c = 4 a k² ln 2: in the first phase c ε² = p/2 and r_theta = r_S^(-1/p) / √e; in the second"
                                + " c ε² = p/2 − ln r_S; in the third c ε² = q/2 and r_d = r_S e^((q − p)/2). Load is eta times the"
                                + " reduced load, over r_f.")
                .note("The paper's table heads the third phase with the least r_d where it means the least r_theta, and"
                        + " writes b for eta. Beamplan also solves the regimes below r_S0 and above r_S3.");
    }
}
