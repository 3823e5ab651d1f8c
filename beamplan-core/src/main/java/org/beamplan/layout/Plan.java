package org.beamplan.layout;

import java.util.List;
import org.beamplan.design.Solver;
import org.beamplan.scenario.Scenario;

/** Whole beams that meet the requirements in every direction of the sector. */
public final class Plan implements PlanResult {
    private final Scenario scenario;
    private final List<Beam> beams;
    private final Coverage coverage;
    private final double frameTime;
    private final double scanTime;
    private final double singleLookPd;
    private final double cumulativePd;

    private Plan(Scenario scenario, List<Beam> beams, Coverage coverage, double frameTime) {
        this.scenario = scenario;
        this.beams = beams;
        this.coverage = coverage;
        this.frameTime = frameTime;
        scanTime = beams.stream().mapToDouble(Beam::dwellTime).sum();
        singleLookPd = scenario.detector().pd(coverage.leastSnr());
        cumulativePd = scenario.detector().cumulativePd(coverage.leastSnr(), scenario.closureRatio(frameTime));
    }

    /** Times a layout for a scenario and proves it. The frame time rests on the proof, not on the layout's word. */
    static PlanResult prove(Continuum continuum, Layout layout) {
        Scenario scenario = continuum.scenario;
        FrameLaw frames = continuum.frames;
        Layout.Timing timing = layout.timing(continuum.law, frames);
        List<Beam> beams = layout.beams(continuum.region.face(), continuum.law, timing.logSnr());
        Coverage coverage = Coverage.of(scenario, beams);
        double proven = Math.log(Math.max(Double.MIN_NORMAL, coverage.leastSnr()));
        if (proven < frames.minLogSnr) {
            if (scenario.sector().bars().isEmpty()) {
                throw new IllegalStateException("No layout was found that covers " + coverage.weakest());
            }
            return new Uncoverable(
                    scenario, Uncoverable.Cause.TOO_FEW_BARS, coverage.weakest(), frames.minLogSnr - proven);
        }
        Plan plan = new Plan(scenario, beams, coverage, frames.frameTime(proven));
        for (double nudge = 1e-8; plan.cumulativePd < scenario.cumulativePd().orElse(0); nudge *= 4) {
            plan = new Plan(scenario, beams, coverage, plan.frameTime * (1 - nudge));
        }
        return plan;
    }

    @Override
    public Scenario scenario() {
        return scenario;
    }

    /** The sum of the dwell times, divided by the frame time. */
    @Override
    public double load() {
        return scanTime / frameTime;
    }

    /** The beams, line by line across the sector. */
    public List<Beam> beams() {
        return beams;
    }

    /** The time between two looks in the same direction, in seconds. */
    public double frameTime() {
        return frameTime;
    }

    /** The SNR over the sector, and its weakest direction. */
    public Coverage coverage() {
        return coverage;
    }

    /** A single-look Pd that every direction has at the required range. */
    public double singleLookPd() {
        return singleLookPd;
    }

    /** A cumulative Pd that every direction has at the required range. */
    public double cumulativePd() {
        return cumulativePd;
    }

    /** The least load of the paper's idealised model, for the same scenario. */
    public double idealLoad() {
        return Solver.solve(scenario).load();
    }

    /** The idealised load with the lattice's true packing and the sector's true area, but no scan loss or edges. */
    public double packedLoad() {
        return new Continuum(scenario.toBuilder()
                        .radar(scenario.radar().toBuilder().scanLossExponent(0).build())
                        .build())
                .leastLoad();
    }

    /** The packed load with scan loss. What {@link #load()} adds to it is the price of edges and of whole beams. */
    public double edgelessLoad() {
        return new Continuum(scenario).leastLoad();
    }

    @Override
    public String toString() {
        return "Plan[load=" + load() + ", beams=" + beams.size() + ", frameTime=" + frameTime + "]";
    }
}
