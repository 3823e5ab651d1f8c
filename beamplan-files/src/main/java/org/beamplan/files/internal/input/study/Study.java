package org.beamplan.files.internal.input.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.LinkBudget;
import org.beamplan.scenario.Scenario;

/** A scenario file that has passed every check: one sector, or several that share a budget. */
public final class Study {
    private final Settings settings;
    private final Goal goal;
    private final Values top;
    private final List<Values> sectors = new ArrayList<>();
    private final List<Demand> demands = new ArrayList<>();

    private Study(Settings settings, Goal goal, boolean realBeams) {
        this.settings = settings;
        this.goal = goal;
        List<Problem> problems = settings.allProblems();
        top = new Values(settings.top(), "", problems, settings.excused());
        Sensitivities.check(top);
        Airspaces.checkFrequency(top);
        Set<String> names = new HashSet<>();
        for (Layer layer : settings.sectors()) {
            Values own = new Values(layer, "sectors.", problems, settings.excused());
            own.need(Key.NAME);
            if (layer.has(Key.NAME) && !names.add(layer.name().toLowerCase(Locale.ROOT))) {
                own.refuse(Key.NAME, own.quoted(Key.NAME) + " is also another sector's name. Give each its own.");
            }
            sectors.add(new Values(
                    layer.over(settings.top()), layer, "sectors." + layer.name() + ".", problems, settings.excused()));
        }
        if (!hasSectors()) {
            sectors.add(top);
        } else if (goal != Goal.LEAST_LOAD) {
            problems.add(new Problem(
                    "",
                    "--maximize",
                    "has no meaning with sectors, whose ranges already give way to fit limits.max_load. Leave it out,"
                            + " or maximise one sector in a file of its own."));
        }
        for (Values values : sectors) {
            Rules.checkAlternatives(values);
            Rules.checkSector(values, goal, hasSectors());
            Airspaces.checkCeiling(values);
            if (realBeams) {
                Rules.checkRealBeams(values);
            }
        }
        for (int i = 0; i < sectors.size() && top.isSound(); i++) {
            demands.add(demand(i));
        }
        for (int i = 0; realBeams && i < demands.size(); i++) {
            Airspaces.checkVisible(sectors.get(i), demands.get(i).scenario());
        }
        if (!top.isSound()) {
            problems.sort(Comparator.comparingInt(Study::line));
            throw new BadInput(problems);
        }
    }

    /** For the idealised model. Throws {@link BadInput} with every mistake. */
    public static Study of(Settings settings, Goal goal) {
        return new Study(settings, goal, false);
    }

    /** For real beams, which need elevation bounds. */
    public static Study forPlan(Settings settings, Goal goal) {
        return new Study(settings, goal, true);
    }

    private static int line(Problem problem) {
        String tail = problem.place().substring(problem.place().lastIndexOf(':') + 1);
        return tail.matches("\\d{1,9}") ? Integer.parseInt(tail) : Integer.MAX_VALUE;
    }

    private Demand demand(int index) {
        Values values = sectors.get(index);
        Demand demand = Demand.of(
                hasSectors() ? settings.sectors().get(index).name() : name(), Assembly.scenario(top, values, goal));
        if (!hasSectors()) {
            return demand;
        }
        demand = demand.withWeight(values.get(Key.WEIGHT));
        return values.has(Key.MIN_RANGE) ? demand.withMinRange(values.get(Key.MIN_RANGE)) : demand;
    }

    public Settings settings() {
        return settings;
    }

    public Goal goal() {
        return goal;
    }

    public String name() {
        return settings.name();
    }

    public boolean hasSectors() {
        return !settings.sectors().isEmpty();
    }

    public List<Demand> demands() {
        return List.copyOf(demands);
    }

    /** The first sector's scenario, which without sectors is the only one. */
    public Scenario scenario() {
        return demands.get(0).scenario();
    }

    public double maxLoad() {
        return top.get(Key.MAX_LOAD);
    }

    public List<String> warnings() {
        return PlausibilityWarnings.in(settings, top, sectors, demands);
    }

    /** The keys whose defaults bear on any sector. */
    public List<Key> assumed() {
        return Address.KEYS.stream()
                .filter(key -> key != Key.VERSION && key.defaultText().isPresent())
                .filter(key -> key != Key.WEIGHT || hasSectors())
                .filter(key -> key != Key.ANTENNA_TEMPERATURE || top.has(Key.NOISE_FIGURE))
                .filter(key -> sectors.stream()
                        .anyMatch(
                                values -> !values.has(key) && (!key.isOfAirspace() || Airspaces.matters(key, values))))
                .toList();
    }

    /** The keys that are set anywhere and that the idealised model leaves out, besides the tilt and the scan loss. */
    public List<Key> keysLeftOut() {
        return Address.KEYS.stream()
                .filter(key -> (key.isOfAirspace()
                                || key == Key.BEAM_SHAPE
                                || key.path().endsWith(".choices"))
                        && sectors.stream().anyMatch(values -> values.has(key)))
                .toList();
    }

    /** The widths along u and v, in radians, to which a link budget's gains belong; none if the sensitivity was measured. */
    public List<Double> gainWidths() {
        double width = top.get(Key.GAIN_BEAM_WIDTH);
        return Sensitivities.hasLinkBudget(top)
                ? List.of(width, top.find(Key.GAIN_ELEVATION_WIDTH).orElse(width))
                : List.of();
    }

    /** Whether a sector, or the top level, gives a key this word. */
    public boolean says(int sector, Key key, String word) {
        return sectors.get(sector).is(key, word);
    }

    public boolean gives(int sector, Key key) {
        return sectors.get(sector).has(key);
    }

    /** A sector's link budget at a range and the shortest dwell; empty if the sensitivity was measured. */
    public List<LinkBudget.Term> linkBudget(int sector, double range) {
        return Sensitivities.hasLinkBudget(top) ? Sensitivities.terms(sectors.get(sector), range) : List.of();
    }
}
