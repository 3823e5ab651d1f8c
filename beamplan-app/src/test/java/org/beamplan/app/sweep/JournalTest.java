package org.beamplan.app.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.HorizonType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.input.text.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final String NAME = "ridge 100%.csv";
    private static final byte[] ROW = "1,a\n".getBytes(UTF_8);

    @TempDir
    Path directory;

    private long edits;

    private Folder folder() {
        return Folder.beside(directory.resolve("s.yaml")).readingOnce();
    }

    private Journal journal(Folder folder) throws IOException {
        return new Journal(directory.resolve("out.csv"), "sweep", folder, true, List.of());
    }

    private void write(int elevation) throws IOException {
        Path file = Files.writeString(directory.resolve(NAME), "az [deg],el [deg]\n0," + elevation);
        Files.setLastModifiedTime(file, FileTime.fromMillis(10_000 * ++edits));
    }

    private static Value read(Folder folder) {
        return new HorizonType().read(Node.scalar(NAME), Origin.of("", folder));
    }

    @Test
    void aFileThatALaterRowReadsIsFollowedByItsBytes() throws IOException {
        write(1);
        Folder folder = folder();
        try (Journal journal = journal(folder)) {
            journal.accept(ROW, 1, 0);
            read(folder);
            journal.accept(ROW, 1, 0);
        }
        write(2);
        assertThatThrownBy(() -> journal(folder())).hasMessageContaining("before '" + NAME + "' was changed");
        write(1);
        try (Journal journal = journal(folder())) {
            assertThat(journal.rows()).isEqualTo(2);
        }
    }

    @Test
    void aFileThatWasAbsentMustStaySo() throws IOException {
        Folder folder = folder();
        assertThatThrownBy(() -> read(folder)).isInstanceOf(BadInput.class);
        try (Journal journal = journal(folder)) {
            journal.accept(ROW, 1, 1);
        }
        write(1);
        assertThatThrownBy(() -> journal(folder())).hasMessageContaining("was changed");
    }

    @Test
    void anEditDuringTheSweepReachesNoRowAndBarsResuming() throws IOException {
        write(1);
        Folder folder = folder();
        Value first = read(folder);
        write(2);
        assertThat(read(folder)).isSameAs(first);
        try (Journal journal = journal(folder)) {
            journal.accept(ROW, 1, 0);
        }
        assertThatThrownBy(() -> journal(folder())).hasMessageContaining("was changed");
    }

    @Test
    void aJournalWithNoChecksumsOpensWholeAndSaysSo() throws IOException {
        write(1);
        Files.writeString(
                directory.resolve("out.csv.partial"),
                "# Beamplan sweep sweep\n# 1 rows, 0 bad, 4 bytes, sum 3300347044\n1,a\n");
        Folder folder = folder();
        read(folder);
        try (Journal journal = journal(folder)) {
            assertThat(journal.rows()).isOne();
            assertThat(journal.lacksChecksums()).isTrue();
        }
    }
}
