package org.beamplan.files.internal.input.keys;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys that are set at the top of a scenario, or in one sector. Immutable. */
@SuppressWarnings("EnumOrdinal") // A sweep copies layers for every row, and an array copies fastest.
public final class Layer {
    private static final int KEYS = Key.values().length;

    private final String place;
    private final boolean isSector;
    private final @Nullable Setting[] settings;

    public Layer(String place, boolean isSector) {
        this(place, isSector, new Setting[KEYS]);
    }

    private Layer(String place, boolean isSector, @Nullable Setting[] settings) {
        this.place = place;
        this.isSector = isSector;
        this.settings = settings;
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
        return new Layer(place, isSector, copy);
    }

    /** This layer, with another's keys where it has none. */
    public Layer over(Layer base) {
        @Nullable Setting[] merged = settings.clone();
        for (int i = 0; i < KEYS; i++) {
            Setting own = settings[i];
            merged[i] = own == null ? base.settings[i] : own.equals(Setting.NONE) ? null : own;
        }
        return new Layer(place, false, merged);
    }
}
