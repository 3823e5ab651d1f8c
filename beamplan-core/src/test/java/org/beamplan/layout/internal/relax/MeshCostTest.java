package org.beamplan.layout.internal.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.beamplan.layout.internal.mesh.Floors;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.mesh.RowFrame;
import org.beamplan.layout.internal.mesh.RowMesh;
import org.beamplan.layout.internal.mesh.Rows;
import org.beamplan.layout.internal.model.EdgelessModel;
import org.beamplan.layout.internal.model.Task;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.testing.RandomScenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MeshCostTest {
    static LongStream seeds() {
        return LongStream.range(0, 30);
    }

    /** Against central differences, at a shaken mesh whose multipliers have moved. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theGradientIsThatOfTheCost(long seed) {
        RandomScenarios random = new RandomScenarios(seed);
        Scenario drawn = seed % 2 == seed / 2 % 2 ? random.airspaceTask().withSnrTimes(30) : random.antennaTask();
        // With a short least dwell, the cost is nowhere flat.
        Radar radar = drawn.radar().toBuilder()
                .dwellTime(
                        drawn.radar().dwellTime().min() * (seed % 2 == 0 ? 1e-6 : 1),
                        drawn.radar().dwellTime().max())
                .build();
        Task task = new Task(drawn.toBuilder().radar(radar).build());
        EdgelessModel model = new EdgelessModel(task);
        RowFrame frame = new RowFrame(task.region, Floors.under(task.region, 0.05), seed % 3 > 0);
        Rows rows = new Rows(model, frame, Rows.depths(model, frame), 4, task.isStaggered());
        Mesh mesh =
                new RowMesh(rows, new Recipe(frame.alongAzimuth(), task.isStaggered(), 4, 9, false, 0.5, 0.1)).build();
        MeshCost cost = new MeshCost(mesh, task);
        double[] x = mesh.start().clone();
        for (int i = 0; i < x.length; i++) {
            x[i] += random.uniform(-1e-3, 1e-3);
        }
        x[x.length - 1] = task.logFrames.clamp(x[x.length - 1]);
        cost.tighten(x, 1, true);
        cost.tighten(x, 1, true);
        x[x.length - 1] += x[x.length - 1] == task.logFrames.max() ? -1e-3 : 1e-3;

        double[] gradient = new double[x.length];
        assertThat(cost.evaluate(x, gradient)).isFinite();
        double size = Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
        assertThat(size).isPositive();
        for (int i = 0; i < x.length; i++) {
            double step = 1e-7;
            double difference = (shifted(cost, x, i, step) - shifted(cost, x, i, -step)) / (2 * step);
            assertThat(gradient[i]).as("entry %d of %d", i, x.length).isCloseTo(difference, within(1e-5 * size + 1e-7));
        }
    }

    private static double shifted(MeshCost cost, double[] x, int entry, double step) {
        double[] moved = x.clone();
        moved[entry] += step;
        return cost.evaluate(moved, new double[x.length]);
    }
}
