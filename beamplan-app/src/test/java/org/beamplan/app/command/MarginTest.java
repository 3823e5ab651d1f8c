package org.beamplan.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** require.margin, in the commands. */
class MarginTest {
    private static final String SCENARIO = CheckCommandTest.PLANS + "hidden-edges.yaml";
    private static final String MARGIN = "--set=require.margin=3dB";
    private static final String WEAKER = "--set=radar.sensitivity.snr=21dB";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"solve", "plan"})
    void itCostsWhatThatMuchLessSensitivityWould(String command) {
        assertThat(Run.json(command, SCENARIO, MARGIN).get("load").asDouble())
                .isCloseTo(Run.json(command, SCENARIO, WEAKER).get("load").asDouble(), withinPercentage(1));
    }

    @Test
    void aPlanThatKeepsItStillHoldsOnAWeakerRadar() {
        String table = "--beams=" + folder.resolve("b.csv");
        assertThat(Run.json("plan", SCENARIO, MARGIN, table).get("margin_db").asDouble())
                .isBetween(3.0, 3.1);
        assertThat(Run.of("check", SCENARIO, WEAKER, table, "--no-remedies").code())
                .isZero();
        assertThat(Run.json("simulate", SCENARIO, MARGIN, table).get("holds").asBoolean())
                .isTrue();
    }

    @Test
    void aTableThatLacksItFailsByThatKey() {
        String table = "--beams=" + folder.resolve("b.csv");
        Run.of("plan", SCENARIO, table);
        JsonNode result = Run.json("check", SCENARIO, MARGIN, table, "--no-remedies");
        assertThat(result.get("violations").valueStream().map(JsonNode::asString))
                .containsExactly("hole", "require.margin");
        assertThat(result.get("margin_db").asDouble()).isBetween(0.0, 0.1);
        assertThat(Run.json("simulate", SCENARIO, MARGIN, table).get("holds").asBoolean())
                .isFalse();
    }
}
