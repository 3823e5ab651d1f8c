package org.beamplan.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Markov chain of an M-of-N track. A state is the detections among the last N - 1 looks that can still count towards
 * one, which leaves C(N, M - 1) states. The rule reads the same in both directions, so looks may come in either order.
 */
final class TrackChain {
    private final Track track;

    // The next state for each state. The one past the last stands for a track.
    private final int[] afterMiss;
    private final int[] afterHit;

    /** How many of the first states can be reached after so many looks, up to N - 1. */
    private final int[] reached;

    /** Each is added up on its own, so that it keeps its digits when it is small. */
    record Chances(double tracked, double untracked) {}

    TrackChain(Track track) {
        this.track = track;
        List<Integer> states = new ArrayList<>();
        for (int recent = 0; recent < 1 << (track.scans() - 1); recent++) {
            if (Integer.bitCount(recent) < track.hits() && useful(recent) == recent) {
                states.add(recent);
            }
        }
        afterMiss = states.stream()
                .mapToInt(recent -> states.indexOf(useful(recent << 1)))
                .toArray();
        afterHit = states.stream()
                .mapToInt(recent -> Integer.bitCount(recent) + 1 == track.hits()
                        ? states.size()
                        : states.indexOf(useful(recent << 1 | 1)))
                .toArray();
        reached = IntStream.range(0, track.scans())
                .map(looks -> (int)
                        states.stream().filter(recent -> recent < 1 << looks).count())
                .toArray();
    }

    /** Bit i is the look i scans ago. Forgets the oldest detections while no run of hits could make a track with them. */
    private int useful(int recent) {
        int kept = recent;
        while (kept != 0) {
            int looksToCome = track.scans() - (Integer.SIZE - Integer.numberOfLeadingZeros(kept));
            if (Integer.bitCount(kept) + looksToCome >= track.hits()) {
                break;
            }
            kept -= Integer.highestOneBit(kept);
        }
        return kept;
    }

    /** After independent looks, each with its chance of a miss. With the surest first, it can stop early. */
    Chances after(int looks, double negligibleMiss, IntToDoubleFunction missOfLook) {
        if (looks < track.hits()) {
            return new Chances(0, 1);
        }
        int count = afterMiss.length;
        double[] now = new double[count + 1];
        double[] next = new double[count + 1];
        now[0] = 1;
        double tracked = 0;
        double untracked = 1;
        for (int look = 0; look < looks && untracked > negligibleMiss; look++) {
            double miss = Math.max(0, Math.min(1, missOfLook.applyAsDouble(look)));
            untracked = 0;
            int possible = reached[Math.min(look, reached.length - 1)];
            for (int state = 0; state < possible; state++) {
                double missed = now[state] * miss;
                next[afterMiss[state]] += missed;
                next[afterHit[state]] += now[state] - missed;
                untracked += now[state];
                now[state] = 0;
            }
            untracked = Math.max(0, untracked - next[count]);
            tracked += next[count];
            next[count] = 0;
            double[] emptied = now;
            now = next;
            next = emptied;
        }
        return new Chances(tracked, untracked);
    }
}
