package org.beamplan.layout.internal.need;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.beamplan.scenario.Sightline;

/** A need in open sky, which varies with elevation alone. */
public final class NeedProfile implements NeedField {
    public static final NeedProfile ZERO = new NeedProfile(new Envelope(new double[] {-1, 1}, new double[2]));

    /** Over the sine of elevation. */
    final Envelope envelope;

    private NeedProfile(Envelope envelope) {
        this.envelope = envelope;
    }

    /** On or just above a function of the sine of elevation, as {@link Envelope#above} finds it. */
    public static NeedProfile above(DoubleUnaryOperator need, double[] stops, double tolerance) {
        return new NeedProfile(Envelope.above(need, stops, tolerance));
    }

    public boolean isFlat() {
        return envelope.isFlat();
    }

    @Override
    public double at(double azimuth, double sinElevation) {
        return envelope.at(sinElevation);
    }

    @Override
    public Bound over(double leftAzimuth, double rightAzimuth, double sinLow, double sinHigh) {
        return envelope.over(sinLow, sinHigh);
    }

    @Override
    public double least() {
        return Arrays.stream(envelope.values).min().orElseThrow();
    }

    @Override
    public Stream<Sample> samples(Need need) {
        return Arrays.stream(envelope.knots).mapToObj(sinElevation -> {
            Sightline line = need.sightline(sinElevation);
            return new Sample(line, envelope.at(sinElevation) - need.toBoundary(line));
        });
    }
}
