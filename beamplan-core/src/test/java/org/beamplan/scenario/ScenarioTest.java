package org.beamplan.scenario;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.beamplan.testing.ReferenceTable;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private final Scenario paper = ReferenceTable.scenario("paper-q2-sw1");

    @Test
    void guardsNameTheValueAndRejectNaN() {
        refuses("range is NaN", () -> paper.withRange(Double.NaN));
        refuses("cumulativePd is 1.0", () -> paper.toBuilder().cumulativePd(1));
        refuses("radar is missing", () -> Scenario.builder().build());
        refuses("min is 2.0 and max is 1.0", () -> Radar.builder().dwellTime(2, 1));
        refuses("azimuth min in radians is -60.0", () -> Sector.of(-60, 60, 0, 0.1));
        refuses("elevation span is 0.0", () -> Sector.of(-1, 1, 0.1, 0.1));
        refuses("minRange is 60000.0", () -> Demand.of("a", paper).withMinRange(60e3));
    }

    @Test
    void valuesAreCheckedTogether() {
        Radar shallow = paper.radar().toBuilder().beamWidthExponent(1.9).build();
        refuses(
                "at least the lattice's dimension",
                () -> paper.toBuilder().radar(shallow).build());
        refuses(
                "maxFrameTime",
                () -> Scenario.builder()
                        .radar(paper.radar())
                        .detector(paper.detector())
                        .sector(paper.sector())
                        .closingSpeed(1)
                        .range(1)
                        .singleLookPd(0.5)
                        .build());
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
