package org.beamplan.layout.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** A stretch of a call's work, which can be cut into shorter ones. The share reported never falls, and ends at 1. */
public final class Progress {
    private final Tally tally;
    private double left;

    private static final class Tally {
        private final DoubleConsumer listener;
        private double done;

        Tally(DoubleConsumer listener) {
            this.listener = listener;
        }

        synchronized void add(double share) {
            if (share > 0 && done < 1) {
                // The stretches add up to 1 only to within rounding.
                done = done + share > 1 - 1e-12 ? 1 : done + share;
                listener.accept(done);
            }
        }
    }

    private Progress(Tally tally, double left) {
        this.tally = tally;
        this.left = left;
    }

    public static Progress reportingTo(DoubleConsumer listener) {
        return new Progress(new Tally(listener), 1);
    }

    /** Cuts off a share of what is left, which its taker must finish. */
    Progress take(double share) {
        Progress taken = new Progress(tally, share * left);
        left -= taken.left;
        return taken;
    }

    /** Cuts all that is left into equal stretches, one for each thread. */
    List<Progress> split(int count) {
        List<Progress> stretches = new ArrayList<>();
        for (int i = count; i > 0; i--) {
            stretches.add(take(1.0 / i));
        }
        return stretches;
    }

    public void finish() {
        tally.add(left);
        left = 0;
    }
}
