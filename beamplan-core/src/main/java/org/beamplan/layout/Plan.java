package org.beamplan.layout;

import java.util.List;
import org.beamplan.design.Solver;
import org.beamplan.scenario.Airspace;
import org.beamplan.scenario.BeamShape;
import org.beamplan.scenario.Scenario;

/** Whole beams that meet the requirements in every visible direction of the sector. */
public final class Plan implements PlanResult {
    private final Scenario scenario;
    private final List<Beam> beams;
    private final double frameTime;
    private final Coverage coverage;
    private final Margins margins;
    private final double scanTime;
    private final double largestOffset;

    Plan(Scenario scenario, List<Beam> beams, double frameTime, Coverage coverage, double largestOffset) {
        this.scenario = scenario;
        this.largestOffset = largestOffset;
        this.beams = beams;
        this.frameTime = frameTime;
        this.coverage = coverage;
        margins = coverage.marginsAt(frameTime);
        scanTime = beams.stream().mapToDouble(Beam::dwellTime).sum();
    }

    Plan withMaxLoad(double share) {
        return new Plan(scenario.toBuilder().maxLoad(share).build(), beams, frameTime, coverage, largestOffset);
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    /** The sum of the dwell times, divided by the frame time; and any confirmations. */
    @Override
    public double load() {
        return scanTime / frameTime * scenario.detector().loadFactor();
    }

    /** The beams, line by line across the sector. */
    public List<Beam> beams() {
        return beams;
    }

    /** The time between two looks in the same direction, in seconds. */
    public double frameTime() {
        return frameTime;
    }

    /** The beams and their times, without the proof. */
    public Scan scan() {
        return Scan.of(scenario, beams, frameTime);
    }

    /** The plan as a scan that has been checked, to set beside others. */
    public ScanCheck check() {
        return new ScanCheck(scan(), coverage, margins);
    }

    /** The direction with the least to spare. */
    public Direction weakest() {
        return margins.weakest();
    }

    /** The SNR over the sector. */
    public Coverage coverage() {
        return coverage;
    }

    /** That SNR against what each direction needs. */
    public Margins margins() {
        return margins;
    }

    /** A single-look Pd that every visible direction has at its boundary. */
    public double singleLookPd() {
        return margins.singleLookPd();
    }

    /** A cumulative Pd that every visible direction has at its boundary. */
    public double cumulativePd() {
        return margins.cumulativePd();
    }

    /** The greatest two-way loss in air and rain at the boundary, in dB. It is along the lowest visible direction. */
    public double pathLossDb() {
        return scenario.sightline(scenario.lowestVisibleElevation()).pathLossDb();
    }

    /** How far from its axis any beam is relied on, in its own widths. */
    public double largestOffset() {
        return largestOffset;
    }

    /** The least load of the paper's idealised model, for the same scenario. */
    public double idealLoad() {
        return Solver.solve(scenario).load();
    }

    /** The idealised load with the lattice's true packing and the sector's true area, but nothing else. */
    public double packedLoad() {
        return Planner.edgelessLoad(scenario.toBuilder()
                .radar(scenario.radar().toBuilder()
                        .scanLossExponent(0)
                        .beamShape(BeamShape.GAUSSIAN)
                        .build())
                .airspace(Airspace.free())
                .build());
    }

    /** As {@link Planner#edgelessLoad}. What {@link #load()} adds to it is the price of edges and of whole beams. */
    public double edgelessLoad() {
        return Planner.edgelessLoad(scenario);
    }

    @Override
    public String toString() {
        return "Plan[load=" + load() + ", beams=" + beams.size() + ", frameTime=" + frameTime + "]";
    }
}
