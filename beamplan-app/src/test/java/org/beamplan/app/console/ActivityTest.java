package org.beamplan.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ActivityTest {
    @Test
    void theTimeLeftIsGivenOnceEnoughIsDoneToTell() {
        assertThat(Activity.words("Planning", 30, 0.25)).isEqualTo("Planning, 0:30, 25 % done, about 1:30 left");
        assertThat(Activity.words("Planning", 30, 0)).isEqualTo("Planning, 0:30");
    }
}
