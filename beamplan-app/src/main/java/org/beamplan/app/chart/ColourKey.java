package org.beamplan.app.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.app.chart.Chart.Scale;
import org.beamplan.files.internal.output.Fields;

/** Bands of colour between round values, from light to dark, so that they keep their order in grey and for every eye. */
final class ColourKey {
    private static final int[] RAMP = {0xFDF28A, 0xB5DE4B, 0x4FBF73, 0x1F9A8F, 0x2B6C9C, 0x40408E, 0x4A1262};

    private static final int WIDENING_TICKS = 7;

    private final String label;
    private final double[] ticks;
    private final int perTick;
    private final int bands;

    private ColourKey(String label, double[] ticks, int perTick) {
        this.label = label;
        this.ticks = ticks;
        this.perTick = perTick;
        bands = perTick * (ticks.length - 1);
    }

    static ColourKey even(Scale scale, int mostBands) {
        int steps = (int) Math.round((scale.max() - scale.min()) / scale.step());
        return new ColourKey(
                scale.label(),
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> scale.min() + i * scale.step())
                        .toArray(),
                Math.max(1, mostBands / steps));
    }

    /** From zero by way of 1, 2, 5 and 10, which tells near things apart as well as far ones. */
    static ColourKey widening(String label, double max, int mostBands) {
        double power = Math.pow(10, Math.floor(Math.log10(max)));
        double[] round = DoubleStream.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5)
                .map(each -> each * power)
                .filter(each -> each < 0.8 * max)
                .toArray();
        double[] ticks = new double[WIDENING_TICKS];
        System.arraycopy(round, round.length - (ticks.length - 2), ticks, 1, ticks.length - 2);
        ticks[ticks.length - 1] = max;
        return new ColourKey(label, ticks, mostBands / (ticks.length - 1));
    }

    int bands() {
        return bands;
    }

    /** A value beyond either end takes the band there. */
    int bandOf(double value) {
        int tick = 0;
        while (tick < ticks.length - 2 && value >= ticks[tick + 1]) {
            tick++;
        }
        return Math.max(0, Math.min(bands - 1, (int)
                (perTick * (tick + (value - ticks[tick]) / (ticks[tick + 1] - ticks[tick])))));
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

    Fields fields() {
        List<String> colours =
                IntStream.range(0, bands).mapToObj(band -> css(colour(band))).toList();
        return new Fields()
                .put("label", label)
                .put("ticks", Arrays.stream(ticks).boxed().toList())
                .put("colours", colours);
    }
}
