package org.beamplan.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The benchmarks read their cases through internal classes, and CI does not run them. */
class CasesTest {
    @Test
    void theBenchmarkSolvesThePapersEightCases() throws IOException {
        double sum = Cases.optima().entrySet().stream()
                .filter(optimum -> optimum.getKey().startsWith("paper-"))
                .mapToDouble(optimum -> optimum.getValue())
                .sum();
        assertThat(Cases.paper()).hasSize(8);
        assertThat(new SolveBenchmark().barton()).isCloseTo(sum, withinPercentage(1e-3));
    }
}
