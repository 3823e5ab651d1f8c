package org.beamplan.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.files.internal.output.Csv;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;
import org.beamplan.files.internal.output.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void formulasStayTextAndNegativeNumbersStayNumbers() {
        assertThat(new Csv().row(Arrays.asList("=1+1", "-x", "@a,b", "+", -2.5, -3, null, List.of("a", "b"))))
                .hasToString("'=1+1,'-x,\"'@a,b\",'+,-2.5,-3,,a;b\n");
    }

    @Test
    void embeddedJsonCannotCloseItsScript() {
        assertThat(Json.embeddable(new Fields().put("name", "</script><!--\u2028")))
                .isEqualTo("{\"name\":\"\\u003c/script>\\u003c!--\\u2028\"}");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "earlier");
        assertThatThrownBy(() -> new OutputFile(file, List.of()).write(out -> {
                    out.write('x');
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void anInputIsNeverWrittenOverEvenByAnotherName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.yaml"), "input");
        assertThatThrownBy(() -> new OutputFile(folder.resolve("./in.yaml"), List.of(input)))
                .hasMessageContaining("is an input");
    }
}
