package org.beamplan.files.internal.input.keys;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.beamplan.files.internal.input.Problem;
import org.jspecify.annotations.Nullable;

/** The keys that are set at the top of a scenario, or in one sector. Immutable. */
@SuppressWarnings("EnumOrdinal") // A sweep copies layers for every row, and an array copies fastest.
public final class Layer {
    private static final int KEYS = Key.values().length;

    private final String place;
    private final boolean isSector;
    private final @Nullable Setting[] settings;
    private final Map<Key, Problem> doubts;

    public Layer(String place, boolean isSector) {
        this(place, isSector, new Setting[KEYS], Map.of());
    }

    private Layer(String place, boolean isSector, @Nullable Setting[] settings, Map<Key, Problem> doubts) {
        this.place = place;
        this.isSector = isSector;
        this.settings = settings;
        this.doubts = doubts;
    }

    /** Where the layer begins, for messages about keys that it lacks. */
    public String place() {
        return place;
    }

    public Optional<Setting> get(Key key) {
        return Optional.ofNullable(settings[key.ordinal()]);
    }

    public boolean has(Key key) {
        return settings[key.ordinal()] != null;
    }

    public Setting require(Key key) {
        return Objects.requireNonNull(settings[key.ordinal()]);
    }

    /** The name; empty if there is none. */
    public String name() {
        return has(Key.NAME) ? require(Key.NAME).text() : "";
    }

    Layer without(Key key) {
        return with(key, isSector ? Setting.NONE : null);
    }

    Layer with(Key key, @Nullable Setting setting) {
        @Nullable Setting[] copy = settings.clone();
        copy[key.ordinal()] = setting;
        Layer changed = new Layer(place, isSector, copy, doubts);
        return doubts.containsKey(key) ? changed.doubting(key, null) : changed;
    }

    /** With a caution about how a key was written, which lasts until the key is set again. */
    Layer doubting(Key key, @Nullable Problem doubt) {
        Map<Key, Problem> changed = new EnumMap<>(Key.class);
        changed.putAll(doubts);
        changed.compute(key, (same, earlier) -> doubt);
        return new Layer(place, isSector, settings, changed);
    }

    Collection<Problem> doubts() {
        return doubts.values();
    }

    boolean isSector() {
        return isSector;
    }

    /** This layer, with another's keys where it has none. */
    public Layer over(Layer base) {
        @Nullable Setting[] merged = settings.clone();
        for (int i = 0; i < KEYS; i++) {
            Setting own = settings[i];
            merged[i] = own == null ? base.settings[i] : own.equals(Setting.NONE) ? null : own;
        }
        for (Key key : Alternatives.keys()) {
            if (!has(key) && Alternatives.to(key).stream().anyMatch(this::has)) {
                merged[key.ordinal()] = null;
            }
        }
        return new Layer(place, false, merged, Map.of());
    }
}
