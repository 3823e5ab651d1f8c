package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.units.DecimalMark;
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
    public Layer set(Layer layer, String text, String impliedUnit, DecimalMark mark, String place, String shownAs) {
        String value = text.strip();
        if (first != Key.NAME && value.length() <= 4 && WORDS_FOR_NONE.contains(value.toLowerCase(Locale.ROOT))) {
            return layer.without(first).without(last);
        }
        try {
            String magnitude = isSymmetric() ? withoutPlusOrMinus(value) : value;
            double number = last.type().parse(magnitude, impliedUnit, mark);
            return set(layer, impliedUnit.isEmpty() ? magnitude : magnitude + " " + impliedUnit, number, place);
        } catch (BadInput e) {
            return invalidate(layer, value, e.at(place, shownAs));
        }
    }

    Layer set(Layer layer, String text, double number, String place) {
        Setting setting = new Setting(text, number, place, null);
        Layer changed = layer.with(last, setting);
        return !isPair()
                ? changed
                : changed.with(first, isSymmetric() ? new Setting("-" + text, -number, place, null) : setting);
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
