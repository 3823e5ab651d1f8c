package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.table.BeamScans;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Face;
import org.beamplan.layout.Hole;
import org.beamplan.layout.Scan;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.SitePlanner;
import org.beamplan.layout.TooManyBeamsException;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;
import org.jspecify.annotations.Nullable;

/** A user's beam table, checked against a study and set beside our own plan. */
public final class Inspection implements Finding {
    /** Our own plan is made for comparison only while that takes seconds. */
    private static final int MOST_PLANNED_BEAMS = 20_000;

    /** In metres. */
    private static final Interval ANY_RANGE = new Interval(1, 1e10);

    private final BeamScans table;
    private final Terms terms;
    private final List<ScanCheck> checks;
    private final Runnable listener;
    private final Map<Integer, List<Hole>> holes = new HashMap<>();
    private final Map<Integer, List<Integer>> redundant = new HashMap<>();
    private @Nullable OptionalDouble plannedLoad;

    /** A table to read, and how. */
    public record Source(Encodings.Bytes bytes, String name, Optional<String> sheet, OptionalDouble frameTime) {}

    /** From the value of an option. */
    public static OptionalDouble seconds(String option, Optional<String> text) {
        return text.stream()
                .mapToDouble(value -> Key.MAX_FRAME_TIME.type().parseOption(option, value))
                .findAny();
    }

    /** The listener is told of each part that is checked or laid out. */
    public Inspection(Study study, Source source, Runnable listener) {
        this.listener = listener;
        table = new BeamScans(
                source.bytes,
                source.name,
                source.sheet,
                study,
                source.frameTime,
                () -> study.planner().roughlySettled(study.site()).tilt());
        terms = new Terms(study);
        checks = IntStream.range(0, study.parts().size())
                .mapToObj(this::checkPart)
                .toList();
    }

    /** A range that may give way is held to what the table says it was made for; failing that, the longest that holds is found. */
    private ScanCheck checkPart(int part) {
        Scan scan = table.scan(part);
        requireInFront(part, scan.scenario());
        Demand demand = study().parts().get(part).demand();
        Interval allowed = study().goal() == Goal.LONGEST_RANGE
                ? ANY_RANGE
                : new Interval(demand.minRange(), demand.scenario().range());
        OptionalDouble stated = table.statedRange(part);
        ScanCheck check = stated.isEmpty() && allowed.length() > 0
                ? ScanCheck.atLongestRange(scan, allowed)
                : ScanCheck.of(scan.withScenario(scan.scenario().withRange(allowed.clamp(stated.orElse(0)))));
        listener.run();
        return check;
    }

    private void requireInFront(int part, Scenario scenario) {
        Interval azimuth = scenario.sector().azimuth();
        for (double elevation : new double[] {
            scenario.lowestVisibleElevation(),
            scenario.sector().elevation().orElseThrow().max()
        }) {
            Direction corner = new Direction(-azimuth.min() > azimuth.max() ? azimuth.min() : azimuth.max(), elevation);
            if (Face.of(scenario.radar()).w(corner) < 1e-4) {
                throw new BadInput(
                        study().settings().source(),
                        "",
                        terms.label(part) + "The sector reaches behind the array face, or into its plane, at "
                                + terms.direction(part, corner)
                                + ", so no table can cover it. Shrink the sector or change radar.tilt.");
            }
        }
    }

    @Override
    public Study study() {
        return table.study();
    }

    @Override
    public Terms terms() {
        return terms;
    }

    @Override
    public Site site() {
        return table.site();
    }

    @Override
    public Status status() {
        return Violations.of(this).isEmpty() ? Status.MEETS : Status.FAILS;
    }

    @Override
    public List<Scan> outcomes() {
        return checks.stream().map(ScanCheck::scan).toList();
    }

    @Override
    public double load() {
        return site().load(part -> checks.get(part).scan().load());
    }

    @Override
    public Optional<ScanCheck> check(int part) {
        return Optional.of(checks.get(part));
    }

    public List<ScanCheck> checks() {
        return checks;
    }

    public int beams() {
        return checks.stream().mapToInt(check -> check.scan().beams().size()).sum();
    }

    public List<Hole> holes(int part) {
        return holes.computeIfAbsent(part, key -> checks.get(part).margins().holes());
    }

    /** The share of a part that its holes take. */
    public double holeShare(int part) {
        return holes(part).stream().mapToDouble(Hole::share).sum();
    }

    public List<Integer> redundant(int part) {
        return redundant.computeIfAbsent(part, key -> checks.get(part).margins().redundantBeams());
    }

    public BeamScans.Label label(int part, int beam) {
        return table.label(part, beam);
    }

    /** That of our own plan; empty if there is none, or it would take minutes. */
    public OptionalDouble plannedLoad() {
        if (plannedLoad == null) {
            double load = Double.NaN;
            try {
                load = SitePlanner.roughBeamCount(site()) > MOST_PLANNED_BEAMS
                        ? load
                        : study().goal()
                                .plan(study().planner().withProgress(listener), study().site())
                                .load();
            } catch (TooManyBeamsException e) {
                // Then there is no plan to compare with, which is no fault of the table's.
            }
            plannedLoad = DoubleStream.of(load).filter(Double::isFinite).findAny();
        }
        return plannedLoad;
    }

    /** What was passed over in the table, and where it says something else than the scenario. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(table.notes());
        for (int part = 0; part < checks.size(); part++) {
            Scan scan = checks.get(part).scan();
            double stated = table.statedRange(part).orElse(scan.scenario().range());
            if (Math.abs(stated / scan.scenario().range() - 1) > 1e-6) {
                notes.add(terms.label(part) + "The table says that it was made for " + terms.length(stated)
                        + ", and is checked at " + terms.length(scan.scenario().range()) + ".");
            }
            if (IntStream.range(0, scan.beams().size()).anyMatch(beam -> scan.frameTime(beam) < scan.frameTime())) {
                notes.add(terms.label(part) + "The beams differ in frame time. Coverage is judged at the longest, "
                        + Show.time(scan.frameTime()) + ", and the load by each beam's own.");
            }
        }
        return notes;
    }
}
