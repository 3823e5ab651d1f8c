package org.beamplan.simulation;

/**
 * What straight, level tracks at one altitude showed. Ranges are in metres from the antenna, and 0 where so many
 * targets were never seen.
 *
 * @param altitude above sea level, in metres
 * @param tracks how many were flown
 * @param requiredRange the median range at which they entered the required volume
 * @param medianRange the range by which half had been detected
 * @param ninetyPercentRange the range by which nine in ten had
 * @param shareSeenOnEntry the share detected by the time that they entered the volume
 */
public record LevelTracks(
        double altitude,
        int tracks,
        double requiredRange,
        double medianRange,
        double ninetyPercentRange,
        double shareSeenOnEntry) {}
