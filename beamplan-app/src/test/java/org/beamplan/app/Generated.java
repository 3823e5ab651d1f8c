package org.beamplan.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files in the repository that the code writes. Run the tests with -Dbeamplan.regenerate to bring them up to date. */
final class Generated {
    private Generated() {}

    static void assertCurrent(Path file, String text) throws IOException {
        if (System.getProperty("beamplan.regenerate") != null) {
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file))
                .as("%s; if the change is meant, add -Dbeamplan.regenerate", file)
                .isEqualTo(text);
    }
}
