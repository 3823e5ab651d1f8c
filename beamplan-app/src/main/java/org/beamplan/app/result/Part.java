package org.beamplan.app.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beamplan.app.show.Show;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.files.internal.table.BeamScans;
import org.beamplan.layout.Direction;
import org.beamplan.layout.Hole;
import org.beamplan.layout.Plan;
import org.beamplan.layout.RadarLimit;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.Uncoverable;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;

/**
 * A leaf of the result: what one face does for one sector.
 *
 * @param index its place among the result's parts
 * @param sector its sector's place in the scenario
 * @param outcome at the range that it got
 * @param wanted at the range that it asked for
 * @param check its real beams with their proof, if it has any
 */
public record Part(
        int index,
        int sector,
        Mount mount,
        Demand demand,
        Outcome outcome,
        Outcome wanted,
        Optional<ScanCheck> check,
        Audit audit) {
    /**
     * Where a part's beams come from.
     *
     * @param bearing of the face, in radians
     * @param isOfSite whether the scenario has faces, so that azimuths are bearings
     * @param transmitter the same for all parts that share time
     */
    public record Mount(int face, double bearing, boolean isOfSite, int transmitter) {
        public double bearingDegrees() {
            return Numbers.degrees(bearing);
        }

        /** In degrees; with faces, a bearing from 0 up to 360. */
        public double azimuth(Direction direction) {
            double degrees = Numbers.degrees(direction.azimuth());
            return isOfSite ? (degrees + bearingDegrees() + 360) % 360 : degrees;
        }

        public String describe(Direction direction) {
            return (isOfSite ? "bearing " : "azimuth ") + Show.fixed(azimuth(direction), 2) + " deg, elevation "
                    + Show.fixed(Math.toDegrees(direction.elevation()), 2) + " deg";
        }
    }

    /**
     * What the check of a user's table found in one part.
     *
     * @param faults all but the load, which belongs to a transmitter
     * @param limits those of the radar that the table breaks
     * @param statedRange that for which the table says it was made
     * @param labels of the beams, by their places
     */
    public record Audit(
            List<ScanCheck.Fault> faults,
            List<RadarLimit> limits,
            List<Hole> holes,
            OptionalDouble statedRange,
            List<BeamScans.Label> labels) {
        static final Audit NONE = new Audit(List.of(), List.of(), List.of(), OptionalDouble.empty(), List.of());

        /** The share of the part that its holes take. */
        public double holeShare() {
            return holes.stream().mapToDouble(Hole::share).sum();
        }
    }

    /** With the range, the tilt and the receiver that it got. */
    public Scenario scenario() {
        return outcome.scenario();
    }

    public String sectorName() {
        return demand.name();
    }

    public double load() {
        return outcome.load();
    }

    public double range() {
        return scenario().range();
    }

    /** For a part that has a design or real beams. */
    public double frameTime() {
        return design().map(optimum -> optimum.design().frameTime())
                .orElseGet(() -> proof().scan().frameTime());
    }

    public double wantedRange() {
        return demand.scenario().range();
    }

    /** For a part that has real beams. */
    public ScanCheck proof() {
        return check.orElseThrow();
    }

    /** The idealised design, if that is what it has. */
    public Optional<Optimum> design() {
        return outcome instanceof Optimum optimum ? Optional.of(optimum) : Optional.empty();
    }

    public Optional<Plan> plan() {
        return outcome instanceof Plan plan ? Optional.of(plan) : Optional.empty();
    }

    /** Why the planner has no beams for it, if it has none. */
    public Optional<Uncoverable> gap() {
        return outcome instanceof Uncoverable gap ? Optional.of(gap) : Optional.empty();
    }
}
