package org.beamplan.layout.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.beamplan.design.internal.BudgetSearch;
import org.beamplan.internal.Check;
import org.beamplan.internal.Decibels;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/**
 * The level that a direction needs at a frame time. A level is the ln S that a beam would give in free space at the
 * required range, so the need is
 *
 * <pre>4 ln(boundary / required range) + the path loss to the boundary + ln(the SNR needed there)</pre>
 *
 * <p>It never rises with elevation, since a higher ray has a nearer boundary and passes through thinner air.
 */
public final class Need {
    /** In ln S: enough to be past a requirement despite rounding. */
    private static final double CLEARANCE = 1e-6;

    /** How far the middle of a stretch may lie from its chord, in ln S. The profile is good to a quarter of this. */
    private static final double TOLERANCE = 2e-4;

    private final Scenario scenario;
    private final double[] stops;
    private final double leastLogSnr;
    private final Map<Double, NeedProfile> profiles = new ConcurrentHashMap<>();

    public Need(Scenario scenario, Interval elevation) {
        this.scenario = scenario;
        leastLogSnr = Math.log(BudgetSearch.leastSnr(scenario)) + CLEARANCE;
        double low = Math.sin(elevation.min());
        double high = Math.max(Math.nextUp(low), Math.sin(elevation.max()));
        Airspace airspace = scenario.airspace();
        DoubleStream knees = DoubleStream.concat(
                        airspace.ceiling().stream(),
                        airspace.rainRate() > 0 ? DoubleStream.of(airspace.rainHeight()) : DoubleStream.empty())
                .map(this::heightOfKnee)
                .filter(height -> height > low && height < high);
        stops = DoubleStream.concat(DoubleStream.of(low, high), knees)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The height at which the required range has an altitude, by the law of cosines. */
    private double heightOfKnee(double altitude) {
        double antenna = scenario.airspace().earthRadius() + scenario.airspace().siteAltitude();
        double rise = altitude - scenario.airspace().siteAltitude();
        double range = scenario.range();
        return (rise * (2 * antenna + rise) - range * range) / (2 * range * antenna);
    }

    /** The heights at which the need bends sharply, because the boundary meets the ceiling or leaves the rain. */
    public double[] knees() {
        return Arrays.copyOfRange(stops, 1, stops.length - 1);
    }

    public Sightline sightline(double height) {
        return scenario.sightline(Math.asin(Math.min(1, height)));
    }

    /** What a level loses, or gains under a ceiling, to become the ln S at a line's boundary. */
    public double toBoundary(Sightline line) {
        return 4 * Math.log(line.boundary() / scenario.range()) + Decibels.toLog(line.pathLossDb());
    }

    /** The ln S at the boundary under which no frame time meets the requirements. */
    public double leastLogSnr() {
        return leastLogSnr;
    }

    public double at(Sightline line, double frameTime) {
        return toBoundary(line) + (oneLookDecides(line, frameTime) ? leastLogSnr : cumulativeLogSnr(line, frameTime));
    }

    /** Whether the least SNR is enough, so that a shorter frame would gain nothing. */
    boolean oneLookDecides(Sightline line, double frameTime) {
        return scenario.cumulativePd().isEmpty()
                || (scenario.singleLookPd().isPresent()
                        && line.cumulativePd(Math.exp(leastLogSnr - CLEARANCE), frameTime)
                                >= scenario.cumulativePd().getAsDouble());
    }

    double cumulativeLogSnr(Sightline line, double frameTime) {
        return Math.log(line.snrForCumulativePd(scenario.cumulativePd().orElseThrow(), frameTime)) + CLEARANCE;
    }

    /** An upper bound on the need over all heights. The planner sizes its dwells by it, and the proof holds them to it. */
    public NeedProfile profile(double frameTime) {
        return profiles.computeIfAbsent(frameTime, time -> profileOf(line -> at(line, time)));
    }

    /** An upper bound on any level that does not rise with elevation. */
    public NeedProfile profileOf(ToDoubleFunction<Sightline> level) {
        return profileOf(level, TOLERANCE);
    }

    NeedProfile profileOf(ToDoubleFunction<Sightline> level, double tolerance) {
        Check.notInterrupted();
        return NeedProfile.above(height -> level.applyAsDouble(sightline(height)), stops, tolerance);
    }
}
