package org.beamplan.files.internal.input.study;

import org.beamplan.files.internal.input.keys.ChoiceType;
import org.beamplan.files.internal.input.keys.ValueType;

/** What is to be optimised. The key that is maximised may be left out of the scenario. */
public enum Goal {
    LEAST_LOAD,
    LONGEST_RANGE,
    HIGHEST_CUMULATIVE_PD;

    private static final ChoiceType MAXIMIZE = ValueType.choice("range", "cumulative-pd|cumulative_pd");

    /** From the value of --maximize. */
    public static Goal maximizing(String word) {
        return MAXIMIZE.choose("--maximize", word).equals("range") ? LONGEST_RANGE : HIGHEST_CUMULATIVE_PD;
    }
}
