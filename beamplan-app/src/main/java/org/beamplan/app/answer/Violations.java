package org.beamplan.app.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.layout.Beam;
import org.beamplan.layout.Hole;
import org.beamplan.layout.ScanCheck;
import org.beamplan.layout.ScanCheck.Fault;

/** What is wrong with a user's table, each under the key that it breaks and in a sentence. */
public final class Violations {
    private static final int MOST_NAMED = 5;

    public record Violation(String key, Supplier<String> sentence) {}

    private final Inspection inspection;
    private final int part;
    private final ScanCheck check;

    private Violations(Inspection inspection, int part) {
        this.inspection = inspection;
        this.part = part;
        check = inspection.checks().get(part);
    }

    public static List<Violation> of(Inspection inspection) {
        List<Violation> all = new ArrayList<>();
        for (int part = 0; part < inspection.checks().size(); part++) {
            all.addAll(of(inspection, part));
        }
        double limit = inspection.study().maxLoad();
        if (inspection.load() > limit * (1 + 1e-9)) {
            all.add(new Violation(
                    Key.MAX_LOAD.path(),
                    () -> "The load, " + Show.number(inspection.load()) + ", is over limits.max_load, "
                            + Show.number(limit) + "."));
        }
        return all;
    }

    /** The load belongs to a transmitter, and not to a part. */
    static List<Violation> of(Inspection inspection, int part) {
        Violations own = new Violations(inspection, part);
        return own.check.faults().stream()
                .filter(fault -> fault != Fault.LOAD)
                .map(fault -> new Violation(key(fault), () -> inspection.terms().label(part) + own.sentence(fault)))
                .toList();
    }

    private static String key(Fault fault) {
        return switch (fault) {
            case HOLE -> "hole";
            case BEHIND_FACE -> "behind_face";
            case BEAM_WIDTH -> "radar.beam_width";
            case ELEVATION_BEAM_WIDTH -> "radar.elevation_beam_width";
            case DWELL_TIME -> "radar.dwell_time";
            case FRAME_TIME -> Key.MAX_FRAME_TIME.path();
            case LOAD -> Key.MAX_LOAD.path();
        };
    }

    private String sentence(Fault fault) {
        if (fault == Fault.HOLE) {
            return holes();
        }
        List<Integer> beams = check.beamsWith(fault);
        Beam first = check.scan().beams().get(beams.get(0));
        String which = named(inspection, part, beams) + (beams.size() == 1 ? " has " : " have ");
        return switch (fault) {
            case BEHIND_FACE -> which + "an axis behind the array face, where no beam can point.";
            case FRAME_TIME ->
                "A frame time of " + Show.time(check.scan().frameTime()) + " is over limits.max_frame_time, "
                        + Show.time(check.scan().scenario().maxFrameTime().orElseThrow()) + ".";
            case DWELL_TIME ->
                which + "a dwell that radar.dwell_time does not allow, such as " + Show.plain(1e3 * first.dwellTime())
                        + " ms.";
            default ->
                which + "a width that " + key(fault) + " does not allow, such as "
                        + Show.plain(Math.toDegrees(fault == Fault.BEAM_WIDTH ? first.width() : first.elevationWidth()))
                        + " deg.";
        };
    }

    private String holes() {
        if (check.scan().beams().isEmpty()) {
            return "The table has no beam for it.";
        }
        List<Hole> holes = inspection.holes(part);
        return "The requirements are missed in " + Show.count(holes.size(), "hole") + ", over "
                + share(inspection.holeShare(part)) + " of the sector. The deepest is at "
                + inspection.terms().direction(part, holes.get(0).deepest()) + ": " + depth(holes.get(0)) + ".";
    }

    public static String share(double share) {
        return share == 0 ? "less than 0.001 %" : Show.percent(share);
    }

    public static String depth(Hole hole) {
        return Double.isFinite(hole.depthDb())
                ? Show.fixed(hole.depthDb(), hole.depthDb() < 0.01 ? 4 : 2) + " dB short"
                : "no beam reaches it";
    }

    /** The first few, by their lines in the table. */
    public static String named(Inspection inspection, int part, List<Integer> beams) {
        return Show.count(beams.size(), "beam")
                + (beams.size() == 1 ? " (line " : " (lines ")
                + beams.stream()
                        .limit(MOST_NAMED)
                        .map(beam -> String.valueOf(inspection.label(part, beam).line()))
                        .collect(Collectors.joining(", "))
                + (beams.size() > MOST_NAMED ? " and more)" : ")");
    }
}
