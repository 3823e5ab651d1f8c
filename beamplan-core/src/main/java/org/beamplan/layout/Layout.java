package org.beamplan.layout;

import java.util.Arrays;
import java.util.List;
import org.beamplan.internal.Golden;

/** Beam positions and widths that cover a sector. Dwells and frame time are still open, so it serves any range. */
final class Layout {
    /** Beams are sized this far above the ln S that is promised, so that the proof has room to show it. */
    private static final double PROOF_MARGIN = 1.5 * WeakestSearch.TOLERANCE;

    /** A beam's axis, width and need; see {@link BeamLaw}. */
    record Site(double u, double v, double width, double need) {}

    /** The best ln S for a scenario, and the load there; infinite if the longest dwell is not enough. */
    record Timing(double logSnr, double load) {}

    private final List<Site> sites;
    private final double[] sortedNeeds;
    /** From each index up, the sum of exp(need - greatest need). */
    private final double[] tailSums;

    Layout(List<Site> sites) {
        this.sites = List.copyOf(sites);
        sortedNeeds = sites.stream().mapToDouble(Site::need).sorted().toArray();
        tailSums = new double[sortedNeeds.length + 1];
        for (int i = sortedNeeds.length - 1; i >= 0; i--) {
            tailSums[i] = tailSums[i + 1] + Math.exp(sortedNeeds[i] - greatestNeed());
        }
    }

    /** The greatest need with which the longest dwell still gives this ln S. */
    static double mostNeed(BeamLaw law, double logSnr) {
        return law.bestLogSnr(0) - logSnr - PROOF_MARGIN * (1 + 1e-6);
    }

    int size() {
        return sites.size();
    }

    double greatestNeed() {
        return sortedNeeds[sortedNeeds.length - 1];
    }

    Timing timing(BeamLaw law, FrameLaw frames) {
        double most = law.bestLogSnr(greatestNeed()) - PROOF_MARGIN;
        if (!(most >= frames.minLogSnr)) {
            return new Timing(frames.minLogSnr, Double.POSITIVE_INFINITY);
        }
        double best =
                Golden.minimise(s -> load(law, frames, s), frames.minLogSnr, Math.min(most, frames.maxLogSnr), 30);
        return new Timing(best, load(law, frames, best));
    }

    private double load(BeamLaw law, FrameLaw frames, double logSnr) {
        double demand = demand(law, logSnr);
        int found = Arrays.binarySearch(sortedNeeds, law.minLogDwell - demand);
        int atShortest = found >= 0 ? found : -1 - found;
        double time = atShortest * law.dwells.min() + tailSums[atShortest] * Math.exp(greatestNeed() + demand);
        return time / frames.frameTime(logSnr);
    }

    /** The beams for an ln S, each with the least dwell that reaches it, or the longest if none does. */
    List<Beam> beams(Face face, BeamLaw law, double logSnr) {
        double demand = demand(law, logSnr);
        return sites.stream()
                .map(site -> new Beam(
                        face.direction(site.u, site.v), site.width, law.dwells.clamp(Math.exp(site.need + demand))))
                .toList();
    }

    private static double demand(BeamLaw law, double logSnr) {
        return logSnr + PROOF_MARGIN - law.sensitivity;
    }
}
