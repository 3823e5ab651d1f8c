package org.beamplan.layout.internal.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.internal.Crossing;
import org.beamplan.layout.Direction;
import org.beamplan.layout.RadarLimit;
import org.beamplan.layout.internal.beam.BeamLaw;
import org.beamplan.layout.internal.beam.ClutterCells;
import org.beamplan.layout.internal.beam.RoundTrips;
import org.beamplan.layout.internal.geometry.VisibleSky;
import org.beamplan.layout.internal.need.Gates;
import org.beamplan.layout.internal.need.NeedField;
import org.beamplan.layout.internal.need.NeedSlice;
import org.beamplan.layout.internal.need.Probe;
import org.beamplan.scenario.Clutter;
import org.jspecify.annotations.Nullable;

/** The directions of a task among which the hardest to reach lies: its outline, and the landmarks of its terrain. */
final class Extremes {
    private static final int EDGE_STEPS = 32;

    /** In its logarithm; 200 dB. */
    private static final double MOST_IMPROVEMENT = 46;

    /** A direction, with the most that one beam can give it before scan loss. */
    private record Place(Direction direction, Probe probe, double bestLogSnr) {}

    private final Task task;
    private final VisibleSky sky;
    private final BeamLaw law;
    private final List<Place> places;
    private final @Nullable ClutterReach inClutter;
    private final NeedField toBoundary;

    Extremes(Task task) {
        this.task = task;
        sky = task.sky;
        law = task.law;
        places = Stream.of(
                        sky
                                .outline(Arrays.stream(task.need.knees())
                                        .map(Math::asin)
                                        .toArray())
                                .stream(),
                        edgesPastScanLimits(),
                        task.relief.landmarks().stream())
                .flatMap(each -> each)
                .map(this::place)
                .toList();
        toBoundary = task.need.toBoundaries();
        ClutterCells cells = law.clutter;
        inClutter = cells == null || task.isBehindFace()
                ? null
                : new ClutterReach(
                        task, cells, places.stream().map(Place::direction).toList());
    }

    private Place place(Direction direction) {
        Probe probe = task.probe(direction);
        return new Place(direction, probe, law.highestPeak() - law.scanLimits.steeringLoss(law, probe.u(), probe.v()));
    }

    /** A limit on v may bite hardest anywhere along the floor or the top, and not only at the sides. */
    private Stream<Direction> edgesPastScanLimits() {
        return IntStream.range(1, law.scanLimits.mostV() == 1 ? 0 : EDGE_STEPS)
                .mapToDouble(step -> sky.azimuth().at((double) step / EDGE_STEPS))
                .boxed()
                .flatMap(azimuth -> Stream.of(
                        new Direction(azimuth, sky.floorAt(azimuth)),
                        new Direction(azimuth, sky.elevation().max())))
                .filter(sky::contains);
    }

    /** Clutter is named only where noise alone would leave every direction within reach. */
    Task.Hardest hardest() {
        Task.Hardest inNoise = hardestInNoise();
        if (inClutter == null || inNoise.shortfall() > -Task.LEAST_HEADROOM) {
            return inNoise;
        }
        ClutterReach.Worst worst = inClutter.worst(this::leastNeed, ClutterReach.Weights.AS_GIVEN);
        Gates gates = worst.gates();
        Task.Masking masking = new Task.Masking(
                gates.rainShare >= gates.groundShare ? Clutter.Source.RAIN : Clutter.Source.GROUND,
                task.need
                        .gating()
                        .rangeOf(gates.gate, Math.sin(worst.direction().elevation()), worst.boundary()));
        return new Task.Hardest(worst.direction(), -worst.margin(), Optional.empty(), Optional.of(masking));
    }

    private double leastNeed(Direction direction, Probe probe) {
        return toBoundary.at(direction.azimuth(), probe.sinElevation()) + task.need.leastLogSnr();
    }

    /** The most that an echo could be multiplied by with every direction still within reach; 0 if none would be. */
    double mostEcho(Clutter.Source source, double limit) {
        ClutterReach reach = inClutter;
        if (reach == null || hardestInNoise().shortfall() > -Task.LEAST_HEADROOM) {
            return 0;
        }
        DoubleUnaryOperator shortfall = log -> Task.LEAST_HEADROOM
                - reach.worst(
                                this::leastNeed,
                                source == Clutter.Source.RAIN
                                        ? new ClutterReach.Weights(Math.exp(log), 1)
                                        : new ClutterReach.Weights(1, Math.exp(log)))
                        .margin();
        return Math.exp(
                Crossing.lastAtOrBelowZero(shortfall, 0, Math.log(limit) - MOST_IMPROVEMENT, Math.log(limit), 1e-5)
                        .orElse(Double.NEGATIVE_INFINITY));
    }

    private Task.Hardest hardestInNoise() {
        return places.stream()
                .max(Comparator.<Place>comparingDouble(place -> place.probe.leastDwell())
                        .thenComparingDouble(place -> -place.direction.elevation()))
                .filter(farthest -> !RoundTrips.serves(law.dwells.span().max(), farthest.probe.leastDwell()))
                .map(farthest -> new Task.Hardest(
                        farthest.direction, Double.POSITIVE_INFINITY, Optional.of(RadarLimit.ROUND_TRIP)))
                .orElseGet(() -> hardestAt(worst(place ->
                        toBoundary.at(place.direction.azimuth(), place.probe.sinElevation()) + place.probe.extra())));
    }

    private Task.Hardest hardestAt(Place place) {
        Probe probe = place.probe;
        double least =
                task.need.toBoundary(task.need.sightline(place.direction)) + task.need.leastLogSnr() + probe.extra();
        RadarLimit limit =
                law.scanLimits.excessOffNormal(probe.u(), probe.v()) > law.scanLimits.excessInElevation(probe.v())
                        ? RadarLimit.SCAN_ANGLE
                        : RadarLimit.ELEVATION_SCAN_ANGLE;
        boolean isPastLimit = !law.scanLimits.allows(probe.u(), probe.v()) && least < law.highestPeak();
        return new Task.Hardest(
                place.direction, least - place.bestLogSnr, isPastLimit ? Optional.of(limit) : Optional.empty());
    }

    /** In ln S, the most by which a need is over what the best beam gives. */
    double shortfall(NeedSlice needs) {
        if (inClutter != null) {
            return -inClutter
                    .worst(
                            (direction, probe) -> needs.at(probe.sinElevation(), probe.shortening()),
                            ClutterReach.Weights.AS_GIVEN)
                    .margin();
        }
        double most = Double.NEGATIVE_INFINITY;
        for (Place place : places) {
            most = Math.max(most, place.probe.demand(needs) - place.bestLogSnr);
        }
        return most;
    }

    /** Directions that are all past every beam's null are told apart by how far they are past the scan limits. */
    private Place worst(ToDoubleFunction<Place> demand) {
        return places.stream()
                .map(place -> Map.entry(place, demand.applyAsDouble(place) - place.bestLogSnr))
                .max(Map.Entry.<Place, Double>comparingByValue()
                        .thenComparingDouble(each -> Double.isFinite(each.getKey().bestLogSnr)
                                ? 0
                                : task.pastScanLimits(each.getKey().direction))
                        .thenComparingDouble(each -> each.getKey().direction.azimuth()))
                .orElseThrow()
                .getKey();
    }
}
