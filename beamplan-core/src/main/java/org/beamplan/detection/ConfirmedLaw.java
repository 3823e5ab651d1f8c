package org.beamplan.detection;

/** An alert and a confirmation that are independent, and must both succeed. */
record ConfirmedLaw(DetectionLaw alert, DetectionLaw confirmation, double dwellRatio) implements DetectionLaw {
    @Override
    public double pd(double snr) {
        return alert.pd(snr) * confirmation.pd(dwellRatio * snr);
    }

    @Override
    public double miss(double snr) {
        double missedAlert = alert.miss(snr);
        return missedAlert + (1 - missedAlert) * confirmation.miss(dwellRatio * snr);
    }
}
