package org.beamplan.app.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.app.result.Group;
import org.beamplan.app.result.Part;
import org.beamplan.app.result.Result;
import org.beamplan.files.internal.output.Csv;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.files.internal.table.BeamColumn;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Face;
import org.beamplan.layout.Scan;
import org.beamplan.layout.Timeline;

/** A plan's beams, and its timeline, as CSV. A beam's index counts on through all the faces of its sector. */
public final class BeamTable {
    private static final int ROWS_PER_WRITE = 4096;

    private BeamTable() {}

    /** In the order of {@link BeamColumn}. A part that has no plan has no rows. */
    public static void writeBeams(Result result, OutputStream out) throws IOException {
        int[] firsts = firstIndices(result);
        Face face = Face.of(result.whole().first().scenario().radar());
        Batches batches = new Batches(
                out, Stream.of(BeamColumn.values()).map(BeamColumn::heading).toList());
        for (Part part : result.planned()) {
            Scan scan = result.timedScan(part);
            for (int i = 0; i < scan.beams().size(); i++) {
                Beam beam = scan.beams().get(i);
                batches.add(List.of(
                        part.sectorName(),
                        firsts[part.index()] + i,
                        part.mount().azimuth(beam.axis()),
                        Math.toDegrees(beam.axis().elevation()),
                        face.u(beam.axis()),
                        face.v(beam.axis()),
                        Numbers.degrees(beam.width()),
                        beam.dwellTime(),
                        scan.startTime(i),
                        Numbers.degrees(beam.elevationWidth()),
                        scan.frameTime(),
                        part.mount().bearingDegrees(),
                        Numbers.degrees(result.site().tilt()),
                        part.range()));
            }
        }
        batches.flush();
    }

    public static void writeTimeline(Result result, OutputStream out) throws IOException {
        int[] firsts = firstIndices(result);
        Batches batches =
                new Batches(out, List.of("start_time_s", "dwell_time_s", "face_bearing_deg", "sector", "index"));
        for (Timeline.Dwell dwell : result.timing().timeline().orElseThrow()) {
            Part part = result.parts().get(dwell.part());
            batches.add(List.of(
                    dwell.start(),
                    result.timedScan(part).beams().get(dwell.beam()).dwellTime(),
                    part.mount().bearingDegrees(),
                    part.sectorName(),
                    firsts[part.index()] + dwell.beam()));
        }
        batches.flush();
    }

    private static int[] firstIndices(Result result) {
        int[] firsts = new int[result.parts().size()];
        for (Group sector : result.whole().sectors()) {
            int count = 0;
            for (Part part : sector.parts()) {
                firsts[part.index()] = count;
                count += part.check().map(check -> check.scan().beams().size()).orElse(0);
            }
        }
        return firsts;
    }

    /** So that a long table is never held whole. */
    private static final class Batches {
        private final OutputStream out;
        private Csv csv = new Csv();
        private int rows;

        Batches(OutputStream out, List<String> header) {
            this.out = out;
            csv.row(header);
        }

        void add(List<?> row) throws IOException {
            csv.row(row);
            if (++rows % ROWS_PER_WRITE == 0) {
                flush();
            }
        }

        void flush() throws IOException {
            out.write(csv.toString().getBytes(UTF_8));
            csv = new Csv();
        }
    }
}
