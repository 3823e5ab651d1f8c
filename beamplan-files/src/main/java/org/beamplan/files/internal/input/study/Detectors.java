package org.beamplan.files.internal.input.study;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.files.internal.input.keys.Key;

/** Recent detectors, so that the rows of a sweep share their prepared tables. It changes speed, never results. */
final class Detectors {
    /** At most some 15 MB, with 100,000 integrations each. */
    private static final int CAPACITY = 64;

    private static final Map<Choice, Detector> RECENT = new ConcurrentHashMap<>();

    private Detectors() {}

    static Detector of(Values values) {
        Choice choice = new Choice(
                values.is(Key.MODEL, "barton") ? DetectionModel.BARTON : DetectionModel.EXACT,
                Swerling.of(Integer.parseInt(values.word(Key.SWERLING))),
                values.get(Key.FALSE_ALARM_PROBABILITY),
                (int) values.get(Key.INTEGRATIONS));
        Detector detector = RECENT.get(choice);
        if (detector == null) {
            if (RECENT.size() >= CAPACITY) {
                RECENT.clear();
            }
            detector = Detector.of(choice.model, choice.swerling, choice.falseAlarmProbability, choice.integrations);
            RECENT.put(choice, detector);
        }
        return detector;
    }

    private record Choice(DetectionModel model, Swerling swerling, double falseAlarmProbability, int integrations) {}
}
