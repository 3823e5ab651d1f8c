package org.beamplan.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UprightEdgeTest {
    private static final double TURN = 2 * Math.PI;

    /** Each skyline is a ring of sloping roofs, with a wall wherever two meet. */
    @Test
    void aSkylineOfRoofsIsExactAwayFromItsWallsAndHidesNothingNearThem() {
        SplittableRandom random = new SplittableRandom(1);
        for (int skyline = 0; skyline < 500; skyline++) {
            int roofs = random.nextInt(3, 9);
            double start = skyline % 5 == 0 ? -Math.PI : random.nextDouble(-TURN, 0);
            double[] walls = IntStream.rangeClosed(0, roofs)
                    .mapToDouble(i -> start + TURN * (i + (i % roofs == 0 ? 0 : random.nextDouble(0.9))) / roofs)
                    .toArray();
            double[] heights = random.doubles(2L * roofs, -0.1, 0.6).toArray();
            boolean isReversed = random.nextBoolean();
            int[] order = IntStream.range(0, 2 * roofs)
                    .map(i -> isReversed ? 2 * roofs - 1 - i : i)
                    .toArray();
            Horizon horizon = Horizon.of(
                    IntStream.of(order).mapToDouble(i -> walls[(i + 1) / 2]).toArray(),
                    IntStream.of(order).mapToDouble(i -> heights[i]).toArray());
            for (int roof = 0; roof < roofs; roof++) {
                double width = walls[roof + 1] - walls[roof];
                for (double inset : new double[] {0, 1e-9, 5e-7, 2e-6, width / 3}) {
                    for (double along : new double[] {inset, width - inset}) {
                        double truth = heights[2 * roof] + along / width * (heights[2 * roof + 1] - heights[2 * roof]);
                        double given = horizon.elevationAt(walls[roof] + along);
                        assertThat(given).isLessThan(truth + 1e-8);
                        if (inset > 1e-6) {
                            assertThat(given).isCloseTo(truth, within(1e-12));
                        }
                    }
                }
            }
        }
    }
}
