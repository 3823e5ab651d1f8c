package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;

/** What a dotted name can set: one key, or both ends of a pair from a single value. */
public record KeyPath(String path, Key first, Key last) {
    public static final List<KeyPath> ALL = all();

    private static final Set<String> WORDS_FOR_NONE = Set.of("none", "null", "~");
    private static final List<String> PLUS_OR_MINUS = List.of("±", "+/-", "+-");

    private static List<KeyPath> all() {
        List<KeyPath> all = new ArrayList<>();
        Key[] keys = Key.values();
        for (int i = 0; i < keys.length; i++) {
            Key key = keys[i];
            all.add(new KeyPath(key.path(), key, key));
            if (key.path().endsWith(".min")) {
                all.add(new KeyPath(key.path().replace(".min", ""), key, keys[i + 1]));
            }
        }
        return List.copyOf(all);
    }

    public boolean isPair() {
        return first != last;
    }

    /** Whether this pair is written as ±60 deg; the other pairs are pinned by a single value. */
    public boolean isSymmetric() {
        return isPair() && first.isUnder("search");
    }

    boolean isAllowed(boolean inSector) {
        return inSector ? first.isAllowedInSector() : first.isAllowedAtTop();
    }

    /** Sets the key or keys. A value that cannot be read is kept with its problem. */
    public Layer set(Layer layer, Node written, Origin origin, String shownAs) {
        String text = written.written();
        if (isNone(text)) {
            return layer.without(first).without(last);
        }
        try {
            Node magnitude = isSymmetric() ? Node.scalar(withoutPlusOrMinus(text)) : written;
            Value value = last.type().read(magnitude, origin);
            return set(layer, origin.withUnit(isSymmetric() ? magnitude.text() : text), value, origin.place());
        } catch (BadInput e) {
            return invalidate(layer, text, e.at(origin.place(), shownAs));
        }
    }

    private boolean isNone(String text) {
        String word = text.length() <= 4 ? text.toLowerCase(Locale.ROOT) : "";
        return first != Key.NAME
                && WORDS_FOR_NONE.contains(word)
                && !first.type().words().contains(word);
    }

    Layer set(Layer layer, String text, Value value, String place) {
        Setting setting = new Setting(text, value, place, null);
        Layer changed = layer.with(last, setting);
        return !isPair()
                ? changed
                : changed.with(
                        first,
                        isSymmetric() ? new Setting("-" + text, new Value.Amount(-value.si()), place, null) : setting);
    }

    public Layer invalidate(Layer layer, String text, Problem problem) {
        Setting invalid = Setting.invalid(text, problem);
        return layer.with(first, invalid).with(last, invalid);
    }

    /** The text after its ± sign. */
    public String withoutPlusOrMinus(String text) {
        String tidy = Quantity.tidy(text);
        for (String sign : PLUS_OR_MINUS) {
            if (tidy.startsWith(sign)) {
                return tidy.substring(sign.length()).strip();
            }
        }
        throw new BadInput(quote(text) + " is not a span. Write ±60 deg (or +/-60 deg), or give " + first.path()
                + " and " + last.path() + ".");
    }
}
