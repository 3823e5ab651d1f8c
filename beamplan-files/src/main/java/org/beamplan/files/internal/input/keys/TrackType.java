package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.detection.Track;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;

/** So many detections in so many scans, as in 2 of 3. */
public record TrackType() implements ValueType {
    private static final Pattern FORM =
            Pattern.compile("(?i)(\\d{1,9})[ _-]*(?:(?:out[ _-]*)?of|in|/)[ _-]*(\\d{1,9})");

    /** Throws {@link BadInput}. */
    public static Track parse(String text) {
        Matcher form = FORM.matcher(Quantity.tidy(text));
        if (!form.matches()) {
            throw new BadInput(quote(text) + " is not M detections of N scans. Write it as in 2 of 3.");
        }
        int hits = Integer.parseInt(form.group(1));
        int scans = Integer.parseInt(form.group(2));
        if (hits < 1 || hits > scans || scans > Track.MAX_SCANS) {
            throw new BadInput(quote(text) + " must have from 1 to " + Track.MAX_SCANS
                    + " scans, and from 1 to that many detections. Write it as in 2 of 3.");
        }
        return new Track(hits, scans);
    }

    @Override
    public String example() {
        return "2 of 3";
    }

    @Override
    public String describe() {
        return "M of N, with N up to " + Track.MAX_SCANS;
    }

    /** The usual ones. */
    @Override
    public List<String> words() {
        return List.of("1 of 1", "2 of 2", "2 of 3", "3 of 4", "3 of 5");
    }

    @Override
    public Value read(Node written, Origin origin) {
        return new Value.Word(parse(single(written)).toString());
    }
}
