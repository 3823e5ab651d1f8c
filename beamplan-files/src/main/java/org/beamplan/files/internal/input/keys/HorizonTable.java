package org.beamplan.files.internal.input.keys;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.DecimalMark;

/** A horizon from a table of azimuths and elevations. */
public final class HorizonTable {
    private HorizonTable() {}

    static Value read(Path file) {
        return read(() -> Files.newInputStream(file), file.toString());
    }

    /** Throws {@link BadInput}, with the place in its message. */
    public static Value.Terrain read(Encodings.Bytes bytes, String source) {
        try (BufferedReader text = Encodings.open(bytes, Encodings.detect(bytes, source))) {
            List<String> lines = text.lines().toList();
            if (lines.isEmpty() || !lines.get(0).matches("(?i)azimuth \\[deg], ?elevation \\[deg]")) {
                throw new BadInput(source + " has no header. Start it with: azimuth [deg],elevation [deg]");
            }
            Origin degrees = new Origin(source, "deg", DecimalMark.POINT, Folder.NONE);
            HorizonPoints points = new HorizonPoints();
            for (int i = 1; i < lines.size(); i++) {
                String[] cells = lines.get(i).split(",", -1);
                if (cells.length != 2) {
                    throw new BadInput(source + ":" + (i + 1) + " must have two cells.");
                }
                points.add(source + ":" + (i + 1), Node.scalar(cells[0]), degrees, Node.scalar(cells[1]), degrees);
            }
            return points.terrain(List.of());
        } catch (IOException e) {
            throw new BadInput(
                    BadInput.ofFile(source, "read", e).problems().get(0).toString());
        }
    }
}
