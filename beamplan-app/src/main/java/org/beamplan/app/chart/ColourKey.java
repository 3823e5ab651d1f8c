package org.beamplan.app.chart;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.files.internal.output.Fields;

/** Bands of colour between round values, from light to dark, so that they keep their order in grey and for every eye. */
final class ColourKey {
    private static final int[] RAMP = {0xFDF28A, 0xB5DE4B, 0x4FBF73, 0x1F9A8F, 0x2B6C9C, 0x40408E, 0x4A1262};

    private final Scale scale;
    private final int bands;

    /** With so many bands to each step of the scale. */
    ColourKey(Scale scale, int perStep) {
        this.scale = scale;
        bands = perStep * (int) Math.round((scale.max() - scale.min()) / scale.step());
    }

    int bands() {
        return bands;
    }

    /** A value beyond either end takes the band there. */
    int bandOf(double value) {
        return Math.max(0, Math.min(bands - 1, (int) (bands * (value - scale.min()) / (scale.max() - scale.min()))));
    }

    /** As red, green and blue. */
    int colour(int band) {
        double place = (RAMP.length - 1.0) * band / Math.max(1, bands - 1);
        int before = Math.min(RAMP.length - 2, (int) place);
        return mixed(RAMP[before], RAMP[before + 1], place - before);
    }

    /** One colour with a share of another. */
    static int mixed(int one, int other, double share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round((1 - share) * (one >> shift & 0xFF) + share * (other >> shift & 0xFF)) << shift;
        }
        return colour;
    }

    static String css(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour & 0xFFFFFF);
    }

    /** If it is open, the last band also holds all that lies above it. */
    Fields fields(boolean isOpen) {
        List<String> colours = IntStream.range(0, bands).mapToObj(band -> css(colour(band))).toList();
        return scale.fields().put("colours", colours).put("isOpen", isOpen);
    }
}
