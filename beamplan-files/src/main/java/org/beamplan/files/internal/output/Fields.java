package org.beamplan.files.internal.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values in order, for JSON or a CSV row: numbers, text, booleans, null, lists and further fields. */
public final class Fields {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>(32);

    public Fields put(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }

    /** A number that may not exist, such as the load of what cannot be done, becomes null. */
    public Fields putFinite(String name, double value) {
        return put(name, Double.isFinite(value) ? value : null);
    }

    public Fields putAll(Fields others) {
        values.putAll(others.values);
        return this;
    }

    public @Nullable Object get(String name) {
        return values.get(name);
    }

    public Map<String, @Nullable Object> asMap() {
        return Collections.unmodifiableMap(values);
    }
}
