package org.beamplan.app.sweep;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InOrderTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aJobsLackOfMemoryArrivesAsItself(int threads) {
        try (InOrder<long[]> work = new InOrder<>(threads, result -> {})) {
            assertThatThrownBy(() -> {
                        work.submit(() -> new long[Integer.MAX_VALUE]);
                        work.finish();
                    })
                    .isInstanceOf(OutOfMemoryError.class);
        }
    }
}
