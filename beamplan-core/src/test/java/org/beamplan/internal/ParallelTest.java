package org.beamplan.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 50).boxed().toList();

    @Test
    void nestedCallsKeepTheirOrder() {
        assertThat(Parallel.map(ITEMS, i -> Parallel.map(ITEMS, k -> i * k).get(49)))
                .isEqualTo(ITEMS.stream().map(i -> 49 * i).toList());
    }

    @Test
    void theFirstFailureInOrderIsThrownAsItIs() {
        assertThatThrownBy(() -> Parallel.map(ITEMS, i -> Check.within("item " + i, i, 0, 6)))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("item 7 ");
    }

    @Test
    void interruptingTheCallerEndsEndlessWorkOnEveryThread() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Parallel.map(ITEMS, i -> {
                    caller.interrupt();
                    while (true) {
                        Check.notInterrupted();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
