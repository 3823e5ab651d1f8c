package org.beamplan.layout.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.layout.internal.estimate.Task;
import org.beamplan.layout.internal.mesh.Mesh;
import org.beamplan.layout.internal.mesh.Points;
import org.beamplan.layout.internal.mesh.Recipe;
import org.beamplan.layout.internal.relax.Relaxation;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Relaxing and changing meshes, against closed forms and the rules of a subdivision. */
class RelaxationTest {
    private static final double SIDE = 0.02;
    private static final double WIDTH = 0.01;
    private static final double DWELL = 1e-3;

    /** A small flat square, in which a beam of the one width has just the SNR needed on its axis at the usual dwell. */
    private static Seeds square() {
        Detector detector = Detector.of(DetectionModel.EXACT, Swerling.CASE_1, 1e-6, 1);
        Radar radar = Radar.builder()
                .beamWidth(WIDTH, WIDTH)
                .dwellTime(DWELL / 1e3, DWELL * 1e6)
                .scanLossExponent(0)
                .sensitivity(new Sensitivity(detector.snrFor(0.8), 1e4, WIDTH, DWELL))
                .build();
        return new Seeds(new Task(Scenario.builder()
                .radar(radar)
                .detector(detector)
                .sector(Sector.of(-SIDE / 2, SIDE / 2, -SIDE / 2, SIDE / 2))
                .range(1e4)
                .singleLookPd(0.8)
                .maxFrameTime(1)
                .build()));
    }

    /** Each beam must reach its cell's corner, where a Gaussian beam's two-way loss is 4 to the power of (2 r / width)². */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void shakenSquareCellsComeToRestAtTheClosedForm(int perSide) {
        Seeds seeds = square();
        Relaxation even = seeds.grown(new Recipe(true, false, perSide, 2 * perSide, false, 0, 0, 1))
                .relaxation();
        Relaxation shaken = new Relaxation(
                Proposals.shaken(even, new SplittableRandom(1)),
                new Task(seeds.task.scenario.toBuilder()
                        .sector(seeds.task.scenario.sector().withLattice(Lattice.RECTANGULAR))
                        .build()),
                0,
                0);
        for (int round = 0; round < 40; round++) {
            shaken.round();
        }
        double corner = SIDE / perSide / Math.sqrt(2);
        double load = perSide * perSide * DWELL * Math.pow(4, Math.pow(2 * corner / WIDTH, 2));
        assertThat(Math.exp(shaken.estimate())).isBetween(0.9 * load, 1.003 * load);
        Layout proven = Sizing.of(shaken, seeds.task, new Recipe(true, false, perSide, 2, false, 0, 0, 1));
        assertThat(proven.load()).isCloseTo(Math.exp(shaken.estimate()), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4})
    void splitsAndMergesKeepTheSectorTiled(long seed) {
        Seeds seeds = square();
        SplittableRandom random = new SplittableRandom(seed);
        Relaxation relaxation =
                seeds.grown(new Recipe(true, true, 6, 11, false, 0, 1, 1)).relaxation();
        for (int change = 0; change < 20; change++) {
            int before = relaxation.mesh.cells;
            boolean isSplit = random.nextBoolean();
            Mesh mesh = Proposals.resized(relaxation, isSplit ? 1 : 0, isSplit ? 0 : 1, 1, random);
            assertThat(mesh.cells).isEqualTo(isSplit ? before + 1 : before - 1);
            relaxation = new Relaxation(mesh, seeds.task, 0, 0).round();
            assertTiled(mesh);
        }
    }

    private static void assertTiled(Mesh mesh) {
        // Euler's formula, where three sides meet at every vertex.
        assertThat(mesh.vertices.count).isEqualTo(2 * mesh.cells - 2);
        int slotsInRings = 0;
        double alongOutline = 0;
        for (int first : mesh.slotOfEachCell()) {
            for (int slot : mesh.ring(first)) {
                slotsInRings++;
                assertThat(mesh.vertices.cell[slot]).isEqualTo(mesh.vertices.cell[first]);
                assertThat(mesh.across(mesh.across(slot))).isEqualTo(slot);
                if (mesh.neighbour(slot) == Points.OUTSIDE) {
                    alongOutline += mesh.outline.arc(
                            mesh.vertices.distance[slot / 3], mesh.vertices.distance[mesh.around(slot) / 3]);
                }
            }
        }
        assertThat(slotsInRings).isEqualTo((int) IntStream.range(0, 3 * mesh.vertices.count)
                .filter(slot -> mesh.vertices.cell[slot] != Points.OUTSIDE)
                .count());
        assertThat(alongOutline).isCloseTo(2 * Math.sin(SIDE) + 4 * Math.sin(SIDE / 2), within(1e-5 * SIDE));
    }
}
