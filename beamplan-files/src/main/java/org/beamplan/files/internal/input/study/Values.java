package org.beamplan.files.internal.input.study;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Unit;
import org.beamplan.scenario.Interval;

/** A layer's values with their defaults, and a place to note what is wrong with them. A bad or missing one is NaN. */
final class Values {
    private static final Map<Key, Value> DEFAULTS = new EnumMap<>(Key.class);

    static {
        for (Key key : Address.KEYS) {
            key.defaultText().ifPresent(text -> DEFAULTS.put(key, key.type().read(text)));
        }
    }

    private final Layer layer;
    private final Layer own;
    private final String prefix;
    private final List<Problem> problems;
    private final Set<Key> excused;

    Values(Layer layer, String prefix, List<Problem> problems, Set<Key> excused) {
        this(layer, layer, prefix, problems, excused);
    }

    /** The layer is the own one laid over the top level. */
    Values(Layer layer, Layer own, String prefix, List<Problem> problems, Set<Key> excused) {
        this.layer = layer;
        this.own = own;
        this.prefix = prefix;
        this.problems = problems;
        this.excused = excused;
    }

    boolean has(Key key) {
        return layer.has(key);
    }

    boolean hasAny(Set<Key> keys) {
        for (Key key : keys) {
            if (layer.has(key)) {
                return true;
            }
        }
        return false;
    }

    Value value(Key key) {
        return layer.has(key) ? layer.require(key).value() : DEFAULTS.getOrDefault(key, Value.Amount.NONE);
    }

    /** In SI units; NaN too where the key holds a word or a list. */
    double get(Key key) {
        return value(key).si();
    }

    /** Empty where the key holds no number. */
    OptionalDouble find(Key key) {
        return Double.isNaN(get(key)) ? OptionalDouble.empty() : OptionalDouble.of(get(key));
    }

    /** A choice in its usual spelling; empty where the key holds none. */
    String word(Key key) {
        return value(key).word();
    }

    boolean is(Key key, String word) {
        return word(key).equals(word);
    }

    /** In SI units; empty where the key holds no list. */
    List<Double> list(Key key) {
        return value(key) instanceof Value.Amounts amounts ? amounts.items() : List.of();
    }

    /** The unit that a number was written in; empty if its text alone does not say. */
    Optional<Unit> unit(Key key) {
        try {
            return layer.get(key)
                    .flatMap(setting -> key.type()
                            .numbers()
                            .map(type -> type.quantity(setting.text(), "", DecimalMark.POINT)
                                    .unit()));
        } catch (BadInput e) {
            return Optional.empty();
        }
    }

    String quoted(Key key) {
        return quote(
                layer.has(key) ? layer.require(key).text() : key.defaultText().orElse(""));
    }

    void need(Key... keys) {
        for (Key key : keys) {
            if (!layer.has(key)) {
                refuse(key, "is missing. Add it, as in " + key.type().example() + ".");
            }
        }
    }

    /** Checks that both ends are there and in order; they may be equal only where that pins a value. */
    void needPair(Key min, Key max, boolean mayBeEqual) {
        if (mayBeEqual && has(min) != has(max)) {
            refuse(
                    has(min) ? max : min,
                    "is missing. Add it, or fix the value by writing "
                            + min.path().replace(".min", ": ") + min.type().example() + ".");
        } else {
            need(min, max);
        }
        // A span that vanishes in the sine has no area.
        if (mayBeEqual ? get(min) > get(max) : Math.sin(get(max)) - Math.sin(get(min)) < 1e-9) {
            refuse(
                    min,
                    quoted(min) + " must be " + (mayBeEqual ? "at most " : "below ") + max.path() + ", which is "
                            + quoted(max) + ". Swap or change them.");
        }
    }

    Interval interval(Key min, Key max) {
        return new Interval(get(min), get(max));
    }

    void refuse(Key key, String message) {
        String place = layer.has(key) ? layer.require(key).place() : layer.place();
        Problem problem = new Problem(place, (isOwn(key) ? prefix : "") + key.path(), message);
        if (!problems.contains(problem) && (layer.has(key) || !excused.contains(key))) {
            problems.add(problem);
        }
    }

    /** What a sector inherits of the radar is the top level's mistake, and is named once. */
    private boolean isOwn(Key key) {
        return key.isAllowedInSector() && (!(key.isUnder("radar") || key.isUnder("detection")) || own.has(key));
    }

    boolean isSound() {
        return problems.isEmpty();
    }
}
