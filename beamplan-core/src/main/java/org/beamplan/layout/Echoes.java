package org.beamplan.layout;

import org.beamplan.internal.Check;
import org.beamplan.internal.Decibels;
import org.beamplan.layout.internal.proof.Proof;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sightline;

/**
 * What a scan makes of a target at any place, inside its sector or not, as if nothing hid it. It is for maps: quick, good
 * to a few hundredths of a dB, and no proof. Safe to share between threads. Get one from {@link Margins#echoes}.
 */
public final class Echoes {
    // The loss bends sharply at the top of the rain. The needed SNR is smoother, and far dearer to work out.
    private static final int LOSS_STEPS = 400;
    private static final int NEED_STEPS = 40;

    private final Proof proof;
    private final SightlineTable lossDb;
    private final SightlineTable neededDb;

    Echoes(Proof proof, double frameTime) {
        this.proof = proof;
        Scenario scenario = proof.scenario();
        lossDb = new SightlineTable(scenario, LOSS_STEPS, Sightline::pathLossDb);
        neededDb =
                new SightlineTable(scenario, NEED_STEPS, line -> Decibels.ofLog(Math.log(line.neededSnr(frameTime))));
    }

    /** The best beam's SNR in dB at a range in metres; minus infinity behind the face. */
    public double snrDb(Direction direction, double range) {
        double spreading =
                4 * Math.log(Check.positive("range", range) / proof.scenario().range());
        return Decibels.ofLog(proof.inFreeSpaceAt(direction) - spreading) - lossDb.at(direction.elevation(), range);
    }

    /** That SNR over the one that meets the requirements at that range, in dB. */
    public double marginDb(Direction direction, double range) {
        return snrDb(direction, range) - neededDb.at(direction.elevation(), range);
    }
}
