package org.beamplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.text.YamlTree;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTypeTest {
    private static final NumberType ANGLE = ValueType.range(Kind.ANGLE, "-360 deg", "360 deg", "10 deg");
    private static final ValueType DWELLS =
            ValueType.listOf(ValueType.range(Kind.TIME, "1 us", "1 s", "1 ms"), "[1 ms, 2 ms]");
    private static final ValueType TILT = ANGLE.or(ValueType.choice("best"));
    private static final ValueType FACES =
            ValueType.range(Kind.WHOLE_NUMBER, "1", "8", "4").or(ValueType.listOf(ANGLE, "[0 deg, 120 deg]"));

    @ParameterizedTest
    @ValueSource(strings = {"[1.5 ms, 2 ms]", "1.5ms,2000us", "1,5 ms; 2 ms", "[\"1,5 ms\", \"0.002 s\"]"})
    void aListReadsFromAnOptionOrACell(String text) {
        assertThat(((Value.Amounts) DWELLS.read(text)).items()).containsExactly(0.0015, 0.002);
    }

    @Test
    void aListReadsFromAFileOrUnderAHeadersUnit() {
        Value.Amounts expected = new Value.Amounts(List.of(0.001, 0.002), List.of("1 ms", "2 ms"));
        assertThat(DWELLS.read(YamlTree.parse("- 1 ms\n- 2 ms\n", "s"), Origin.PLAIN))
                .isEqualTo(expected);
        assertThat(DWELLS.read(Node.scalar("1; 2"), new Origin("", "ms", DecimalMark.POINT, Folder.NONE, false)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5 ms        | is ambiguous
            [1,5 ms]      | needs a unit
            [1 ms, 2 s]   | is outside the limits
            [[1 ms]]      | cannot be a list
            [1 ms         | not valid YAML
            1 ms,         | has no value
            """)
    void aBadListIsRefused(String text, String message) {
        assertThatThrownBy(() -> DWELLS.read(text)).hasMessageContaining(message);
    }

    @Test
    void aNumberOrAWord() {
        assertThat(TILT.read("Best")).isEqualTo(new Value.Word("best"));
        assertThat(TILT.read("180 deg")).isEqualTo(new Value.Amount(Math.PI));
        assertThatThrownBy(() -> TILT.read("bets"))
                .hasMessage("'bets' is not an angle. Write it as in 10 deg. Or write best.");
    }

    @Test
    void aCountOrAList() {
        assertThat(FACES.read("3")).isEqualTo(new Value.Amount(3));
        assertThat(((Value.Amounts) FACES.read("[0 deg, 180 deg]")).items()).containsExactly(0.0, Math.PI);
        assertThat(((Value.Amounts) FACES.read("180 deg")).items()).containsExactly(Math.PI);
        assertThatThrownBy(() -> FACES.read("9")).hasMessageContaining("from 1 to 8. Or write a list");
        assertThatThrownBy(() -> FACES.read("[0, 120]")).hasMessageContaining("'0' needs a unit");
    }
}
