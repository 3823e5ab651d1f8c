package org.beamplan.app.paper;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.app.show.Show;
import org.beamplan.app.text.Section;
import org.beamplan.design.Optimum;
import org.beamplan.design.Solver;

/** What the paper states, each beside the value computed here. */
final class Claims {
    private final Section section = new Section("The paper's claims", "Claim", "Paper", "Computed", "Agrees");

    private Claims() {}

    static Section of(List<PaperCases> lattices) {
        Claims claims = new Claims();
        for (PaperCases cases : lattices) {
            claims.closedForm(cases, "q = " + cases.q + ": ");
            claims.optima(cases, "q = " + cases.q + ": ");
        }
        return claims.section;
    }

    private void closedForm(PaperCases cases, String q) {
        boolean bars = cases.q == 1;
        number(q + "eta", bars ? "0.0385" : "0.0173", bars ? 0.0385 : 0.0173, cases.units.eta(), 5e-5);
        number(q + "r_S2", bars ? "4.48" : "2.72", bars ? 4.48 : 2.72, cases.transition(2), 5e-3);
        double widest = Math.sqrt(3 / (4 * Math.log(2)));
        double tightest = widest / Math.sqrt(bars ? 4 : 2);
        number(
                q + "spacing in the first phase",
                "√(3 / (4 ln 2)) = " + Show.number(widest),
                widest,
                cases.closedForm(0.1).spacing(),
                1e-9);
        number(
                q + "spacing in the last phase",
                "√(3 / (" + (bars ? 16 : 8) + " ln 2)) = " + Show.number(tightest),
                tightest,
                cases.closedForm(10).spacing(),
                1e-9);
        double gap = NumericalCheck.points(cases).stream()
                .mapToDouble(point ->
                        Math.abs(point.cost() / cases.closedForm(point.rS()).cost() - 1))
                .max()
                .orElseThrow();
        add(
                q + "the closed form matches a numerical search",
                "they agree",
                "costs within " + Show.number(gap),
                gap < 1e-6);
    }

    private void optima(PaperCases cases, String q) {
        List<Double> loads = Stream.of(1, 3, 2, 4)
                .map(swerling -> Solver.solve(cases.swerling(swerling)).load())
                .toList();
        add(q + "loads fall in the order Swerling 1, 3, 2, 4", "falling", list(loads), falls(loads));

        List<Optimum> powers = IntStream.rangeClosed(1, 9)
                .mapToObj(tenth -> cases.atPower(tenth / 10.0, 0.8))
                .toList();
        List<Double> ratios = powers.stream().map(PaperCases::rS).toList();
        add(
                q + "the best r_S falls as power rises",
                "falling",
                list(List.of(ratios.get(0), ratios.get(4), ratios.get(8))) + " at Pd 0.1, 0.5, 0.9",
                falls(ratios));
        List<Double> byPc = Stream.of(0.95, 0.9, 0.8)
                .map(pc -> PaperCases.rS(cases.atPower(0.4, pc)))
                .toList();
        add(q + "the best r_S is higher for a higher Pc", "higher", list(byPc) + " at Pc 0.95, 0.9, 0.8", falls(byPc));

        double first = PaperCases.rF(powers.get(0));
        boolean constantThenRising = powers.stream()
                .allMatch(optimum -> PaperCases.rS(optimum) > cases.transition(2)
                        ? Math.abs(PaperCases.rF(optimum) / first - 1) < 1e-4
                        : PaperCases.rF(optimum) > first * (1 + 1e-4));
        add(
                q + "the best r_f is constant until r_S falls to r_S2",
                "constant, then rising",
                Show.number(first) + ", then up to " + Show.number(PaperCases.rF(powers.get(8))),
                constantThenRising);
    }

    private void number(String claim, String stated, double expected, double computed, double rounding) {
        add(claim, stated, Show.number(computed), Math.abs(computed - expected) <= rounding);
    }

    private void add(String claim, String stated, String computed, boolean agrees) {
        section.row(claim, stated, computed, agrees ? "yes" : "NO");
    }

    private static boolean falls(List<Double> values) {
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i) < values.get(i - 1));
    }

    private static String list(List<Double> values) {
        return values.stream().map(Show::number).collect(Collectors.joining(", "));
    }
}
