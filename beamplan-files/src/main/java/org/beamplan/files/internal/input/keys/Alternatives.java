package org.beamplan.files.internal.input.keys;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Keys that say the same thing in two ways. A sector, or a later source, that uses one way replaces the other. */
public final class Alternatives {
    private static final Map<Key, Set<Key>> RIVALS = new EnumMap<>(Key.class);

    static {
        either(Set.of(Key.SENSITIVITY_SNR), Set.of(Key.SENSITIVITY_PD));
        either(Set.of(Key.RANGE_RESOLUTION), Set.of(Key.BANDWIDTH));
        either(Set.of(Key.BEAM_WIDTH_MIN, Key.BEAM_WIDTH_MAX), Set.of(Key.BEAM_WIDTH_CHOICES));
        either(Set.of(Key.ELEVATION_WIDTH_MIN, Key.ELEVATION_WIDTH_MAX), Set.of(Key.ELEVATION_WIDTH_CHOICES));
        either(Set.of(Key.DWELL_MIN, Key.DWELL_MAX), Set.of(Key.DWELL_CHOICES));
        either(Set.of(Key.AVERAGE_POWER), Set.of(Key.PEAK_POWER, Key.DUTY_FACTOR, Key.PULSE_WIDTH, Key.PRF));
        either(Set.of(Key.DUTY_FACTOR), Set.of(Key.PULSE_WIDTH, Key.PRF));
        either(Set.of(Key.SYSTEM_TEMPERATURE), Set.of(Key.NOISE_FIGURE, Key.ANTENNA_TEMPERATURE));
    }

    private Alternatives() {}

    private static void either(Set<Key> one, Set<Key> other) {
        one.forEach(key ->
                RIVALS.computeIfAbsent(key, none -> EnumSet.noneOf(Key.class)).addAll(other));
        other.forEach(key ->
                RIVALS.computeIfAbsent(key, none -> EnumSet.noneOf(Key.class)).addAll(one));
    }

    /** The keys that cannot be given with this one. */
    public static Set<Key> to(Key key) {
        return RIVALS.getOrDefault(key, Set.of());
    }

    /** The keys that have alternatives, in their usual order. */
    public static Set<Key> keys() {
        return RIVALS.keySet();
    }
}
