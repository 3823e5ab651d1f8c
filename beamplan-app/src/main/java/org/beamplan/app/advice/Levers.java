package org.beamplan.app.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.beamplan.app.result.Result;
import org.beamplan.app.show.DisplayUnits;
import org.beamplan.app.show.Show;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.layout.SitePlanner;
import org.beamplan.scenario.Clutter;
import org.beamplan.scenario.Interval;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Site;

/** What holds a real plan's load up: each value eased a little, with all else as it is, by the edgeless load. */
public final class Levers {
    private static final double SHARE = 0.1;
    private static final double ONE_DB = Math.pow(10, 0.1);
    private static final double TILT_STEP = Math.toRadians(5);

    /** A smaller saving is within the estimate's own error. */
    private static final double LEAST_SAVING = 5e-4;

    /**
     * One value eased.
     *
     * @param ratio of the load then to the load now
     */
    public record Lever(String key, String now, String eased, double ratio) {}

    private final Site site;
    private final double present;
    private final List<Lever> levers = new ArrayList<>();

    private Levers(Site site) {
        this.site = site;
        present = SitePlanner.edgelessLoad(site);
    }

    /** The greatest saving first. For a plan that has real beams in every part. */
    public static List<Lever> of(Result result) {
        Levers all = new Levers(result.grantedSite());
        all.easeTask(result.units());
        all.easeRadar();
        all.easeClutter();
        return all.levers.stream()
                .filter(lever -> lever.ratio < 1 - LEAST_SAVING)
                .sorted(Comparator.comparingDouble(Lever::ratio))
                .toList();
    }

    private void easeTask(DisplayUnits units) {
        ease(
                Key.RANGE,
                each -> OptionalDouble.of(each.range()),
                units::length,
                (each, range) -> range * (1 - SHARE),
                Scenario::withRange);
        ease(
                Key.MAX_ALTITUDE,
                each -> each.airspace().ceiling(),
                units::height,
                (each, ceiling) -> ceiling - SHARE * (ceiling - each.airspace().siteAltitude()),
                (each, ceiling) -> each.toBuilder()
                        .airspace(each.airspace().toBuilder().ceiling(ceiling).build())
                        .build());
        ease(
                Key.RAIN_RATE,
                each -> DoubleStream.of(each.airspace().rainRate())
                        .filter(rate -> rate > 0)
                        .findAny(),
                rate -> Show.number(rate) + " mm/h",
                (each, rate) -> rate * (1 - SHARE),
                (each, rate) -> each.toBuilder()
                        .airspace(each.airspace().toBuilder().rainRate(rate).build())
                        .build());
        BiFunction<Scenario, Double, Double> lessSure = (each, pd) -> Math.max(
                Math.min(
                        pd,
                        Math.max(
                                Scenario.MIN_REQUIRED_PROBABILITY,
                                each.detector().floorPd())),
                pd - SHARE * (1 - pd));
        ease(
                Key.SINGLE_LOOK_PD,
                Scenario::singleLookPd,
                Show::probability,
                lessSure,
                (each, pd) -> each.toBuilder().singleLookPd(pd).build());
        ease(
                Key.CUMULATIVE_PD,
                Scenario::cumulativePd,
                Show::probability,
                lessSure,
                (each, pd) -> each.toBuilder().cumulativePd(pd).build());
        ease(
                Key.MARGIN,
                each -> DoubleStream.of(each.margin())
                        .filter(margin -> margin > 1)
                        .findAny(),
                Show::decibels,
                (each, margin) -> Math.pow(margin, 1 - SHARE),
                (each, margin) -> each.toBuilder().margin(margin).build());
        ease(
                Key.MAX_FRAME_TIME,
                Scenario::maxFrameTime,
                Show::time,
                (each, time) -> time * (1 + SHARE),
                (each, time) -> each.toBuilder().maxFrameTime(time).build());
    }

    private void easeRadar() {
        add(
                "sensitivity",
                "",
                "+1 dB",
                site.withScenarios(part -> part.scenario().withSnrTimes(ONE_DB)));
        for (double tilt : new double[] {site.tilt() - TILT_STEP, site.tilt() + TILT_STEP}) {
            if (Math.abs(tilt) <= Math.PI / 2) {
                add(Key.TILT.path(), Show.angle(site.tilt()), Show.angle(tilt), site.withTilt(tilt));
            }
        }
        easeScanLimit(Key.MAX_SCAN_ANGLE, Radar::maxScanAngle, Radar.Builder::maxScanAngle);
        easeScanLimit(Key.MAX_ELEVATION_SCAN_ANGLE, Radar::maxElevationScanAngle, Radar.Builder::maxElevationScanAngle);
        easeSpan(
                Key.BEAM_WIDTH_MIN,
                Key.BEAM_WIDTH_MAX,
                radar -> Optional.of(radar.beamWidth()),
                Show::angle,
                (radar, span) -> radar.beamWidth(span.min(), Math.min(Math.PI, span.max())));
        easeSpan(
                Key.ELEVATION_WIDTH_MIN,
                Key.ELEVATION_WIDTH_MAX,
                Radar::elevationBeamWidth,
                Show::angle,
                (radar, span) -> radar.elevationBeamWidth(span.min(), Math.min(Math.PI, span.max())));
        easeSpan(
                Key.DWELL_MIN,
                Key.DWELL_MAX,
                radar -> Optional.of(radar.dwellTime()),
                Show::time,
                (radar, span) -> radar.dwellTime(span.min(), span.max()));
    }

    private void easeClutter() {
        for (Clutter.Source source : Clutter.Source.values()) {
            ease(
                    Masking.key(source),
                    each -> each.counts(source)
                            ? OptionalDouble.of(Masking.given(each, source))
                            : OptionalDouble.empty(),
                    Show::decibels,
                    (each, ratio) -> ratio * ONE_DB,
                    inClutter((clutter, ratio) -> clutter.improvement(source, ratio)));
        }
        ease(
                Key.RANGE_RESOLUTION,
                each -> each.hasClutter()
                        ? OptionalDouble.of(each.clutter().orElseThrow().rangeResolution())
                        : OptionalDouble.empty(),
                depth -> Show.number(depth) + " m",
                (each, depth) -> depth * (1 - SHARE),
                inClutter(Clutter.Builder::rangeResolution));
        ease(
                Key.SIDELOBE_LEVEL,
                each -> each.counts(Clutter.Source.GROUND)
                        ? OptionalDouble.of(each.clutter().orElseThrow().sidelobeLevel())
                        : OptionalDouble.empty(),
                Show::decibels,
                (each, level) -> level / ONE_DB,
                inClutter(Clutter.Builder::sidelobeLevel));
    }

    private static BiFunction<Scenario, Double, Scenario> inClutter(
            BiFunction<Clutter.Builder, Double, Clutter.Builder> set) {
        return (each, value) -> each.withClutter(
                set.apply(each.clutter().orElseThrow().toBuilder(), value).build());
    }

    private void easeScanLimit(
            Key key, Function<Radar, OptionalDouble> read, BiFunction<Radar.Builder, Double, Radar.Builder> set) {
        ease(
                key,
                each -> read.apply(each.radar()),
                Show::angle,
                (each, angle) -> Math.min(Math.PI / 2, angle * (1 + SHARE)),
                (each, angle) -> each.withRadar(
                        set.apply(each.radar().toBuilder(), angle).build()));
    }

    private void easeSpan(
            Key min,
            Key max,
            Function<Radar, Optional<Interval>> span,
            DoubleFunction<String> show,
            BiFunction<Radar.Builder, Interval, Radar.Builder> set) {
        for (boolean isLower : new boolean[] {true, false}) {
            ease(
                    isLower ? min : max,
                    each -> span.apply(each.radar()).stream()
                            .mapToDouble(ends -> isLower ? ends.min() : ends.max())
                            .findAny(),
                    show,
                    (each, end) -> end * (isLower ? 1 - SHARE : 1 + SHARE),
                    (each, end) -> {
                        Interval ends = span.apply(each.radar()).orElseThrow();
                        return each.withRadar(set.apply(
                                        each.radar().toBuilder(),
                                        isLower ? new Interval(end, ends.max()) : new Interval(ends.min(), end))
                                .build());
                    });
        }
    }

    private void ease(
            Key key,
            Function<Scenario, OptionalDouble> read,
            DoubleFunction<String> show,
            BiFunction<Scenario, Double, Double> eased,
            BiFunction<Scenario, Double, Scenario> write) {
        List<Scenario> having = site.parts().stream()
                .map(Site.Part::scenario)
                .filter(each -> read.apply(each).isPresent())
                .toList();
        if (having.isEmpty()) {
            return;
        }
        ToDoubleFunction<Scenario> now = each -> read.apply(each).orElseThrow();
        ToDoubleFunction<Scenario> then = each -> eased.apply(each, now.applyAsDouble(each));
        boolean isCommon = having.stream().mapToDouble(now).distinct().count() == 1;
        add(
                key.path(),
                isCommon ? show.apply(now.applyAsDouble(having.get(0))) : "by sector",
                isCommon
                        ? show.apply(then.applyAsDouble(having.get(0)))
                        : key.isUnder("radar.clutter_improvement") ? "each by 1 dB" : "each by a tenth",
                site.withScenarios(part -> having.contains(part.scenario())
                        ? write.apply(part.scenario(), then.applyAsDouble(part.scenario()))
                        : part.scenario()));
    }

    private void add(String key, String now, String eased, Site changed) {
        levers.add(new Lever(key, now, eased, SitePlanner.edgelessLoad(changed) / present));
    }
}
