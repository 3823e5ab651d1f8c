package org.beamplan.detection;

/** Pd and its complement, each with full relative accuracy when it is small. */
interface DetectionLaw {
    double pd(double snr);

    double miss(double snr);
}
