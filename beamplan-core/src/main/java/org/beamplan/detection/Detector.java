package org.beamplan.detection;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.beamplan.internal.Check;
import org.beamplan.internal.Crossing;
import org.jspecify.annotations.Nullable;

/**
 * A square-law detector with non-coherent integration, facing one kind of target. SNR is linear and per integration.
 *
 * <p>Immutable and safe to share between threads. Keep and reuse it: the first cumulative Pd prepares a table.
 */
public final class Detector {
    /** The most integrations that a detector takes. */
    public static final int MAX_INTEGRATIONS = 100_000;
    /** The most integrations that M-of-N takes. Radars use a few, or a few tens. */
    public static final int MAX_INTEGRATIONS_FOR_HITS = 1000;

    /** The most reference cells of a CFAR. */
    public static final int MAX_CFAR_CELLS = 10_000;

    /** The lowest false-alarm probability that a detector takes. */
    public static final double MIN_FALSE_ALARM_PROBABILITY = 1e-20;
    /** The highest false-alarm probability for cumulative Pd and for scenarios. Single looks take up to 0.5. */
    public static final double MAX_SEARCH_FALSE_ALARM_PROBABILITY = 1e-2;

    private final DetectionModel model;
    private final Swerling swerling;
    private final double falseAlarmProbability;
    private final int integrations;
    private final int cfarCells;
    private final int requiredHits;
    private final @Nullable Confirmation confirmation;
    private final Track track;
    private final boolean hasCorrelatedScans;
    private final Threshold threshold;
    private final DetectionLaw law;
    private final double noisePd;
    private volatile @Nullable CumulativeLaw cumulativeLaw;

    /** Cells and hits are 0 where that option is off. */
    private Detector(
            DetectionModel model,
            Swerling swerling,
            double falseAlarmProbability,
            int integrations,
            int cfarCells,
            int requiredHits,
            @Nullable Confirmation confirmation,
            Track track,
            boolean hasCorrelatedScans) {
        this.model = model;
        this.swerling = swerling;
        this.falseAlarmProbability = falseAlarmProbability;
        this.integrations = integrations;
        this.cfarCells = cfarCells;
        this.requiredHits = requiredHits;
        this.confirmation = confirmation;
        this.track = track;
        this.hasCorrelatedScans = hasCorrelatedScans;
        if (model == DetectionModel.BARTON && !isPlain()) {
            throw new IllegalArgumentException(
                    "Barton's equation has no form for CFAR, M-of-N or confirmation: use the exact model");
        }
        threshold = thresholdFor(confirmation == null ? falseAlarmProbability : confirmation.alertProbability());
        law = model == DetectionModel.EXACT
                ? exactLaw(swerling)
                : new BartonLaw(swerling.independentSamples(integrations), integrations, threshold.mean());
        noisePd = law.pd(0);
    }

    private Threshold thresholdFor(double falseAlarmsOfDwell) {
        return requiredHits == 0
                ? Threshold.of(integrations, cfarCells, falseAlarmsOfDwell)
                : Threshold.of(
                        1, cfarCells, HitsLaw.intervalFalseAlarms(requiredHits, integrations, falseAlarmsOfDwell));
    }

    /** Where several tests see one cross-section, they are combined for a steady target and then averaged. */
    private DetectionLaw exactLaw(Swerling fluctuation) {
        boolean isShared = (fluctuation == Swerling.CASE_1 || fluctuation == Swerling.CASE_3)
                && (requiredHits > 0 || confirmation != null);
        Swerling target = isShared ? Swerling.CASE_0 : fluctuation;
        DetectionLaw look = dwellLaw(threshold, target);
        if (confirmation != null) {
            look = new ConfirmedLaw(
                    look,
                    dwellLaw(thresholdFor(falseAlarmProbability / confirmation.alertProbability()), target),
                    confirmation.dwellRatio());
        }
        return isShared ? new AveragedLaw(look, (int) fluctuation.independentSamples(1)) : look;
    }

    private DetectionLaw dwellLaw(Threshold test, Swerling target) {
        return requiredHits == 0
                ? test.exactLaw(target)
                : new HitsLaw(test.exactLaw(target), requiredHits, integrations);
    }

    /**
     * A detector.
     *
     * @param model the law; {@code BARTON} has no form for Swerling 0
     * @param swerling the target's fluctuation
     * @param falseAlarmProbability Pfa, from 1e-20 to 0.5
     * @param integrations n, from 1 to 100,000
     * @throws IllegalArgumentException if a value is out of range
     */
    public static Detector of(DetectionModel model, Swerling swerling, double falseAlarmProbability, int integrations) {
        Check.within("falseAlarmProbability", falseAlarmProbability, MIN_FALSE_ALARM_PROBABILITY, 0.5);
        Check.within("integrations", integrations, 1, MAX_INTEGRATIONS);
        if (Objects.requireNonNull(model, "model") == DetectionModel.BARTON && swerling == Swerling.CASE_0) {
            throw new IllegalArgumentException("Barton's equation has no form for Swerling 0: use the exact model");
        }
        return new Detector(
                model, swerling, falseAlarmProbability, integrations, 0, 0, null, Track.FIRST_DETECTION, false);
    }

    /** This detector with a threshold that a cell-averaging CFAR estimates from 2 to 10,000 reference cells. */
    public Detector withCfarCells(int cells) {
        Check.within("cfarCells", cells, 2, MAX_CFAR_CELLS);
        return withReceiver(cells, requiredHits, confirmation);
    }

    /** This detector with each of up to 1,000 intervals thresholded alone, of which so many must cross. */
    public Detector withRequiredHits(int hits) {
        Check.within("integrations, with requiredHits,", integrations, 1, MAX_INTEGRATIONS_FOR_HITS);
        Check.within("requiredHits", hits, 1, integrations);
        return withReceiver(cfarCells, hits, confirmation);
    }

    /** This detector with alerts confirmed. Its false-alarm probability stays the final one, at most half the alert's. */
    public Detector withConfirmation(Confirmation how) {
        Check.within("alertProbability", how.alertProbability(), 2 * falseAlarmProbability, 0.5);
        return withReceiver(cfarCells, requiredHits, how);
    }

    /** This detector without CFAR, M-of-N or confirmation. */
    public Detector plain() {
        return isPlain() ? this : withReceiver(0, 0, null);
    }

    private Detector withReceiver(int cells, int hits, @Nullable Confirmation how) {
        return new Detector(
                model, swerling, falseAlarmProbability, integrations, cells, hits, how, track, hasCorrelatedScans);
    }

    /** This detector with cumulative Pd as the chance of such a track, and not of a first detection. */
    public Detector withTrack(Track rule) {
        return withScans(Objects.requireNonNull(rule, "track"), hasCorrelatedScans);
    }

    /**
     * This detector facing a target that keeps one cross-section all the way in, or that draws one for each scan. It is
     * all the same to a steady target.
     *
     * @throws IllegalArgumentException if scans are to be correlated for Swerling 2 or 4, or Barton's equation
     */
    public Detector withCorrelatedScans(boolean areCorrelated) {
        if (areCorrelated
                && (model == DetectionModel.BARTON || swerling == Swerling.CASE_2 || swerling == Swerling.CASE_4)) {
            throw new IllegalArgumentException(
                    "Correlated scans need the exact model and Swerling 0, 1 or 3, and this is " + this);
        }
        return withScans(track, areCorrelated && swerling != Swerling.CASE_0);
    }

    private Detector withScans(Track rule, boolean areCorrelated) {
        return rule.equals(track) && areCorrelated == hasCorrelatedScans
                ? this
                : new Detector(
                        model,
                        swerling,
                        falseAlarmProbability,
                        integrations,
                        cfarCells,
                        requiredHits,
                        confirmation,
                        rule,
                        areCorrelated);
    }

    /** What cumulative Pd is the chance of. */
    public Track track() {
        return track;
    }

    /** Whether a fluctuating target keeps one cross-section all the way in. */
    public boolean hasCorrelatedScans() {
        return hasCorrelatedScans;
    }

    private boolean isPlain() {
        return cfarCells == 0 && requiredHits == 0 && confirmation == null;
    }

    /** The reference cells, if the threshold is estimated. */
    public OptionalInt cfarCells() {
        return cfarCells == 0 ? OptionalInt.empty() : OptionalInt.of(cfarCells);
    }

    /** M, if the intervals are thresholded alone. */
    public OptionalInt requiredHits() {
        return requiredHits == 0 ? OptionalInt.empty() : OptionalInt.of(requiredHits);
    }

    /** How alerts are confirmed, if they are. */
    public Optional<Confirmation> confirmation() {
        return Optional.ofNullable(confirmation);
    }

    /** What confirming false alerts multiplies the load by; 1 without confirmation. */
    public double loadFactor() {
        return confirmation == null
                ? 1
                : 1
                        - confirmation.dwellRatio()
                                * Math.expm1(confirmation.cells() * Math.log1p(-confirmation.alertProbability()));
    }

    /** The single-look probability of detection at a linear SNR, which may be 0. */
    public double pd(double snr) {
        return law.pd(Check.within("snr", snr, 0, Double.POSITIVE_INFINITY));
    }

    /**
     * The least linear SNR at which a single look reaches this probability of detection.
     *
     * @throws IllegalArgumentException unless pd is above {@link #noisePd()} and below 1
     */
    public double snrFor(double pd) {
        return snrFor(law, pd);
    }

    private double snrFor(DetectionLaw law, double pd) {
        if (!(pd > noisePd && pd < 1)) {
            throw new IllegalArgumentException(
                    "pd is " + pd + ", but must be below 1 and above " + noisePd + ", which noise alone gives");
        }
        // Solved in -ln S, and on whichever of Pd and its complement is small, so that both tails keep their digits.
        DoubleUnaryOperator shortfall =
                pd > 0.5 ? x -> Math.log(law.miss(Math.exp(-x)) / (1 - pd)) : x -> Math.log(pd / law.pd(Math.exp(-x)));
        double start = -Math.log(2 * (threshold.mean() - threshold.integrations() + 1) / threshold.integrations());
        double snr = Math.exp(
                -Crossing.lastAtOrBelowZero(shortfall, start, -200, 200, 1e-14).orElseThrow());
        for (double nudge = 1e-15; law.pd(snr) < pd; nudge *= 2) {
            snr *= 1 + nudge;
        }
        return snr;
    }

    /**
     * The probability that a closing target has its {@link #track()} by the time it reaches the required range, averaged
     * over its phase in the frame. Looks count only where their Pd is at least {@link #floorPd()}.
     *
     * @param snr linear SNR at the required range
     * @param closureRatio r_f, the distance closed in one frame divided by the required range
     * @throws IllegalArgumentException if the false-alarm probability is above 1e-2
     */
    public double cumulativePd(double snr, double closureRatio) {
        return cumulativePd(snr, closureRatio, Closing.FREE_SPACE);
    }

    /**
     * As {@link #cumulativePd(double, double)}, on a path that absorbs.
     *
     * @param extraLoss for a range of x times the required one, the linear loss beyond that at the required range. It
     *     is 1 at x = 1, and never falls.
     */
    public double cumulativePd(double snr, double closureRatio, DoubleUnaryOperator extraLoss) {
        Check.within("snr", snr, 0, Double.MAX_VALUE);
        Check.positive("closureRatio", closureRatio);
        return 1 - cumulativeLaw().against(closureRatio, extraLoss).applyAsDouble(snr);
    }

    /** Pd with no signal: the false-alarm probability for the exact law, and near it for Barton's. */
    public double noisePd() {
        return noisePd;
    }

    /** The least single-look Pd that counts towards cumulative Pd: 1e-3, or twice {@link #noisePd()} if that is more. */
    public double floorPd() {
        return Math.max(1e-3, 2 * noisePd);
    }

    /**
     * The linear SNR at which Pd is {@link #floorPd()}. At or below it, cumulative Pd is 0. With correlated scans it is a
     * steady target's, and applies to each target's own SNR; see {@link ClosureCurve#floorSnr()}.
     */
    public double floorSnr() {
        return MissTable.snr(cumulativeLaw().table.farthest);
    }

    /**
     * T, the threshold on the sum of the squared magnitudes, in units of one integration's mean noise power. With M-of-N it
     * is that on one interval, with a CFAR its mean, and with confirmation the alert's.
     */
    public double threshold() {
        return threshold.mean();
    }

    /** The law in use. */
    public DetectionModel model() {
        return model;
    }

    /** The target's fluctuation. */
    public Swerling swerling() {
        return swerling;
    }

    /** Pfa. */
    public double falseAlarmProbability() {
        return falseAlarmProbability;
    }

    /** n, the number of non-coherent integrations in a look. */
    public int integrations() {
        return integrations;
    }

    CumulativeLaw cumulativeLaw() {
        CumulativeLaw prepared = cumulativeLaw;
        if (prepared == null) {
            Check.within("falseAlarmProbability", falseAlarmProbability, 0, MAX_SEARCH_FALSE_ALARM_PROBABILITY);
            // Threads that race here build equal tables.
            DetectionLaw look = hasCorrelatedScans ? exactLaw(Swerling.CASE_0) : law;
            prepared = new CumulativeLaw(
                    new MissTable(look, snrFor(look, floorPd()), floorPd()),
                    track,
                    hasCorrelatedScans ? (int) swerling.independentSamples(1) : 0);
            cumulativeLaw = prepared;
        }
        return prepared;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Detector that
                && model == that.model
                && swerling == that.swerling
                && falseAlarmProbability == that.falseAlarmProbability
                && integrations == that.integrations
                && cfarCells == that.cfarCells
                && requiredHits == that.requiredHits
                && Objects.equals(confirmation, that.confirmation)
                && track.equals(that.track)
                && hasCorrelatedScans == that.hasCorrelatedScans;
    }

    @Override
    public int hashCode() {
        return Objects.hash(
                model,
                swerling,
                falseAlarmProbability,
                integrations,
                cfarCells,
                requiredHits,
                confirmation,
                track,
                hasCorrelatedScans);
    }

    @Override
    public String toString() {
        return "Detector[" + model + ", " + swerling + ", Pfa " + falseAlarmProbability + ", n " + integrations
                + (cfarCells > 0 ? ", CFAR of " + cfarCells : "") + (requiredHits > 0 ? ", M " + requiredHits : "")
                + (confirmation != null ? ", " + confirmation : "") + (track.scans() > 1 ? ", track " + track : "")
                + (hasCorrelatedScans ? ", correlated scans" : "") + "]";
    }
}
