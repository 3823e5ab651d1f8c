package org.beamplan.layout;

import java.util.List;
import org.beamplan.internal.Check;
import org.beamplan.scenario.Scenario;

/** The SNR that a set of beams gives over a sector, at the required range, with a proven lower bound. */
public final class Coverage {
    private final Face face;
    private final BeamLaw law;
    private final BeamField field;
    private final Direction weakest;
    private final double leastSnr;

    private Coverage(Scenario scenario, List<Beam> beams) {
        Region region = Region.of(scenario);
        Check.positive(
                "the cosine off the normal at the sector's worst corner",
                region.face().w(region.worstCorner()));
        Check.within("the number of beams", beams.size(), 1, Planner.MAX_BEAMS);
        face = region.face();
        law = new BeamLaw(scenario);
        field = new BeamField(face, law, beams);
        WeakestSearch search = new WeakestSearch(region, law, field);
        weakest = search.weakest();
        leastSnr = Math.exp(search.lowerBound());
    }

    /**
     * Examines any beams, whether or not the planner made them.
     *
     * @throws IllegalArgumentException if there are no beams, or the sector lacks elevation or reaches behind the face
     */
    public static Coverage of(Scenario scenario, List<Beam> beams) {
        return new Coverage(scenario, beams);
    }

    /** A linear SNR that every direction of the sector has, edges and corners included. */
    public double leastSnr() {
        return leastSnr;
    }

    /** A direction whose SNR is within 0.0001 dB of {@link #leastSnr()}. In a good plan, many are. */
    public Direction weakest() {
        return weakest;
    }

    /** The linear SNR of the best beam towards a direction; 0 behind the face. */
    public double snrAt(Direction direction) {
        double w = face.w(direction);
        return w <= 0 ? 0 : Math.exp(field.bestLevel(face.u(direction), face.v(direction)) - law.scanLoss(w));
    }
}
