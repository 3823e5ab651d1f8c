package org.beamplan.app.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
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

    /** In the order of {@link BeamColumn}. */
    public static void writeBeams(Answer answer, OutputStream out) throws IOException {
        Terms terms = answer.terms();
        List<Scan> scans = answer.timing().scans();
        int[] firsts = firstIndices(answer);
        Face face = Face.of(scans.get(0).scenario().radar());
        Batches batches = new Batches(
                out, Stream.of(BeamColumn.values()).map(BeamColumn::heading).toList());
        for (int part = 0; part < scans.size(); part++) {
            Scan scan = scans.get(part);
            for (int i = 0; i < scan.beams().size(); i++) {
                Beam beam = scan.beams().get(i);
                batches.add(List.of(
                        terms.sectorName(part),
                        firsts[part] + i,
                        terms.azimuth(part, beam.axis()),
                        Math.toDegrees(beam.axis().elevation()),
                        face.u(beam.axis()),
                        face.v(beam.axis()),
                        Numbers.degrees(beam.width()),
                        beam.dwellTime(),
                        scan.startTime(i),
                        Numbers.degrees(beam.elevationWidth()),
                        scan.frameTime(),
                        Numbers.degrees(terms.bearing(part)),
                        Numbers.degrees(answer.site().tilt()),
                        scan.scenario().range()));
            }
        }
        batches.flush();
    }

    public static void writeTimeline(Answer answer, OutputStream out) throws IOException {
        Terms terms = answer.terms();
        int[] firsts = firstIndices(answer);
        Batches batches =
                new Batches(out, List.of("start_time_s", "dwell_time_s", "face_bearing_deg", "sector", "index"));
        for (Timeline.Dwell dwell : answer.timing().timeline().orElseThrow()) {
            int part = dwell.part();
            batches.add(List.of(
                    dwell.start(),
                    answer.timing().scans().get(part).beams().get(dwell.beam()).dwellTime(),
                    Numbers.degrees(terms.bearing(part)),
                    terms.sectorName(part),
                    firsts[part] + dwell.beam()));
        }
        batches.flush();
    }

    private static int[] firstIndices(Answer answer) {
        int[] firsts = new int[answer.outcomes().size()];
        for (List<Integer> parts : answer.terms().bySector()) {
            int count = 0;
            for (int part : parts) {
                firsts[part] = count;
                count += answer.timing().scans().get(part).beams().size();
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
