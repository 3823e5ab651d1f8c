package org.beamplan.scenario;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.beamplan.internal.Check;
import org.jspecify.annotations.Nullable;

/** The directions to search. Azimuth is from the array's facing and elevation from the horizon, in radians. */
public final class Sector {
    private final Interval azimuth;
    private final @Nullable Interval elevation;
    private final int bars;
    private final Lattice lattice;
    private final double extent;

    private Sector(Interval azimuth, @Nullable Interval elevation, int bars, Lattice lattice) {
        this.azimuth = azimuth;
        this.elevation = elevation;
        this.bars = bars;
        this.lattice = Objects.requireNonNull(lattice, "lattice");
        double height = elevation == null ? 0 : sineSpan("elevation", elevation);
        extent = sineSpan("azimuth", azimuth) * (bars > 0 ? bars : height);
    }

    /** A sector bounded in azimuth and elevation, each within a quarter turn of zero, on a triangular lattice. */
    public static Sector of(double azimuthMin, double azimuthMax, double elevationMin, double elevationMax) {
        return new Sector(
                new Interval(azimuthMin, azimuthMax), new Interval(elevationMin, elevationMax), 0, Lattice.TRIANGULAR);
    }

    /** The paper's one-dimensional lattice: a number of bars across the azimuth, with no stated elevation. */
    public static Sector ofBars(double azimuthMin, double azimuthMax, int bars) {
        return new Sector(new Interval(azimuthMin, azimuthMax), null, checkBars(bars), Lattice.TRIANGULAR);
    }

    /** This sector in a fixed number of bars: one-dimensional for the solver, and that many rows in a real layout. */
    public Sector withBars(int count) {
        return new Sector(azimuth, elevation, checkBars(count), lattice);
    }

    /** This sector between other azimuths. */
    public Sector withAzimuth(double min, double max) {
        return new Sector(new Interval(min, max), elevation, bars, lattice);
    }

    /** This sector between other elevations. */
    public Sector withElevation(double min, double max) {
        return new Sector(azimuth, new Interval(min, max), bars, lattice);
    }

    /** This sector on another lattice. */
    public Sector withLattice(Lattice type) {
        return new Sector(azimuth, elevation, bars, type);
    }

    private static int checkBars(int bars) {
        Check.positive("bars", bars);
        return bars;
    }

    private static double sineSpan(String name, Interval angles) {
        Check.within(name + " min in radians", angles.min(), -Math.PI / 2, Math.PI / 2);
        Check.within(name + " max in radians", angles.max(), -Math.PI / 2, Math.PI / 2);
        return Check.positive(name + " span", Math.sin(angles.max()) - Math.sin(angles.min()));
    }

    /** The azimuth bounds, in radians. */
    public Interval azimuth() {
        return azimuth;
    }

    /** The elevation bounds in radians, if stated. */
    public Optional<Interval> elevation() {
        return Optional.ofNullable(elevation);
    }

    /** The number of bars, if fixed. */
    public OptionalInt bars() {
        return bars > 0 ? OptionalInt.of(bars) : OptionalInt.empty();
    }

    /** The beams' arrangement. */
    public Lattice lattice() {
        return lattice;
    }

    /** The paper's q: 1 with bars, else 2. */
    public int dimension() {
        return bars > 0 ? 1 : 2;
    }

    /** The paper's AZ times EL: the span in the sine of azimuth, times the bars or the span in the sine of elevation. */
    public double extent() {
        return extent;
    }
}
