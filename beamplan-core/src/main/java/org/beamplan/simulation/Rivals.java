package org.beamplan.simulation;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.layout.Direction;

/** The beams that may be best towards one direction in clutter. Which one is depends on the range. */
final class Rivals {
    /** A beam with its SNR at a metre in free space, its gain, and its echoes over the target's at a metre. */
    private record Rival(int beam, double strength, double gain, double rain, double ground) {
        boolean outdoes(Rival other) {
            return strength >= other.strength && rain <= other.rain && ground <= other.ground;
        }
    }

    private final Returns returns;
    private final double elevation;
    private final List<Rival> rivals = new ArrayList<>();

    private Rivals(Returns returns, double elevation) {
        this.returns = returns;
        this.elevation = elevation;
    }

    static Rivals towards(Direction direction, double boundary, Antenna antenna, Returns returns) {
        Rivals found = new Rivals(returns, direction.elevation());
        Antenna.Spot spot = antenna.spot(direction.azimuth(), direction.elevation());
        for (int beam : antenna.near(spot)) {
            double strength = antenna.strength(beam, spot);
            if (strength > 0 && antenna.serves(beam, () -> boundary)) {
                double gain = antenna.gain(beam, spot);
                Returns.Residue residue = returns.residue(beam);
                found.add(new Rival(beam, strength, gain, residue.rain() / gain, residue.ground() / gain));
            }
        }
        return found;
    }

    private void add(Rival next) {
        for (Rival kept : rivals) {
            if (kept.outdoes(next)) {
                return;
            }
        }
        rivals.removeIf(next::outdoes);
        rivals.add(next);
    }

    /** The best SINR at a range, where the SNR at a metre has faded to this share. */
    double bestAt(double range, double fading) {
        double best = 0;
        for (Rival rival : rivals) {
            best = Math.max(
                    best,
                    1 / (1 / (rival.strength * fading) + returns.overTarget(rival.beam, rival.gain, range, elevation)));
        }
        return best;
    }

    /** The ranges at which the rain and the ground end. */
    double[] ends() {
        return new double[] {returns.lastInRain(elevation), returns.groundRange};
    }
}
