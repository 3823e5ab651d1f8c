package org.beamplan.app.answer;

import java.util.List;
import org.beamplan.files.internal.output.Csv;
import org.beamplan.files.internal.output.Numbers;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Face;
import org.beamplan.layout.Plan;

/** Every beam of a plan, as CSV. */
public final class BeamTable {
    private BeamTable() {}

    /** Each dwell starts where a steady share of the radar's time would reach it, so the scan spreads over its frame. */
    public static String csv(Answer answer) {
        Csv csv = new Csv()
                .row(List.of(
                        "sector",
                        "index",
                        "azimuth_deg",
                        "elevation_deg",
                        "u",
                        "v",
                        "beam_width_deg",
                        "dwell_time_s",
                        "start_time_s",
                        "elevation_beam_width_deg",
                        "frame_time_s"));
        for (int sector = 0; sector < answer.outcomes().size(); sector++) {
            Plan plan = (Plan) answer.outcomes().get(sector);
            Face face = Face.of(plan.scenario().radar());
            String name = answer.sectorName(sector);
            double stretch = Math.max(1, 1 / plan.load());
            double spent = 0;
            int index = 0;
            for (Beam beam : plan.beams()) {
                csv.row(List.of(
                        name,
                        index++,
                        Math.toDegrees(beam.axis().azimuth()),
                        Math.toDegrees(beam.axis().elevation()),
                        face.u(beam.axis()),
                        face.v(beam.axis()),
                        Numbers.degrees(beam.width()),
                        beam.dwellTime(),
                        spent * stretch,
                        Numbers.degrees(beam.elevationWidth()),
                        plan.frameTime()));
                spent += beam.dwellTime();
            }
        }
        return csv.toString();
    }
}
