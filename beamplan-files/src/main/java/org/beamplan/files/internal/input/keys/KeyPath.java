package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.input.units.Unit;

/** What a dotted name can set: one key, or both ends of a pair from a single value. */
public record KeyPath(String path, Key first, Key last) {
    public static final List<KeyPath> ALL = all();

    private static final Set<String> WORDS_FOR_NONE = Set.of("none", "null", "~");
    private static final List<String> PLUS_OR_MINUS = List.of("±", "+/-", "+-");

    /** Three dots against a digit are left alone: 0...5 may end at 5 or at .5. */
    private static final Pattern BETWEEN_ENDS = Pattern.compile("(?<!\\.)\\.\\.(?!\\.)|\\.\\.\\.(?=[ +-])|…| to ");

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
        if (first != Key.NAME && isNone(text) && !first.type().words().contains(text.toLowerCase(Locale.ROOT))) {
            return unset(layer, text, origin, shownAs);
        }
        try {
            Layer changed =
                    isPair() ? setPair(layer, written.unfolded(), origin) : setOne(layer, first, written, origin);
            Optional<String> doubt = first.type() instanceof NumberType number ? number.doubt(text) : Optional.empty();
            return doubt.isEmpty()
                    ? changed
                    : changed.doubting(first, new Problem(origin.place(), shownAs, doubt.get()));
        } catch (BadInput e) {
            Setting invalid = Setting.invalid(text, origin.problem(e, shownAs, text));
            return layer.with(first, invalid).with(last, invalid);
        }
    }

    public static boolean isNone(String text) {
        return text.length() <= 4 && WORDS_FOR_NONE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** People write none for "no fluctuation", and programs write null for "no change", so the effect is spelt out. */
    private Layer unset(Layer layer, String word, Origin origin, String shownAs) {
        Layer changed = layer.without(first).without(last);
        boolean removes = layer.has(first) || (layer.isSector() && !word.equals("none"));
        if (first.defaultText().isEmpty() && (origin.isOption() || !removes)) {
            return changed;
        }
        String effect = first.defaultText()
                .map(text -> " brings back the default, so " + text + " is used.")
                .orElse(" removes the key, so no value of it applies.");
        String advice = switch (first) {
            case SWERLING -> " For a steady target, write 0.";
            case SCAN_LOSS_EXPONENT -> " For no loss, write 0.";
            default -> origin.isOption() ? "" : " To change nothing, leave the cell empty or the key out.";
        };
        return changed.doubting(first, new Problem(origin.place(), shownAs, quote(word) + effect + advice));
    }

    private static Layer setOne(Layer layer, Key key, Node written, Origin origin) {
        Value value = key.type().read(written, origin);
        return layer.with(key, new Setting(origin.withUnit(written.written()), value, origin.place(), null));
    }

    /** From both ends, as [A, B] or A..B, or from one value. */
    private Layer setPair(Layer layer, Node written, Origin origin) {
        if (written.isList()) {
            if (written.children().size() != 2) {
                throw new BadInput(quote(written.written()) + " is not a pair. Give the two ends, as in ["
                        + first.type().example() + ", " + last.type().example() + "]."
                        + (isSymmetric() ? "" : " A list of values goes under " + path + ".choices."));
            }
            return setOne(
                    setOne(layer, first, written.children().get(0), origin),
                    last,
                    written.children().get(1),
                    origin);
        }
        String text = last.type().single(written);
        String[] ends = BETWEEN_ENDS.split(text, -1);
        if (ends.length == 2) {
            Unit unit = last.type()
                    .numbers()
                    .orElseThrow()
                    .quantity(ends[1], origin.unit(), origin.mark())
                    .unit();
            return setOne(
                    setOne(layer, first, Node.scalar(ends[0]), origin.inUnit(unit)),
                    last,
                    Node.scalar(ends[1]),
                    origin);
        }
        String magnitude = isSymmetric() ? withoutPlusOrMinus(text) : text;
        return set(layer, origin.withUnit(magnitude), last.type().read(Node.scalar(magnitude), origin), origin.place());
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

    /** The text after its ± sign. */
    public String withoutPlusOrMinus(String text) {
        String tidy = Quantity.tidy(text);
        for (String sign : PLUS_OR_MINUS) {
            if (tidy.startsWith(sign)) {
                return tidy.substring(sign.length()).strip();
            }
        }
        throw new BadInput(quote(text) + " is not a span. Write ±60 deg (or +/-60 deg) or -60..60 deg, or give "
                + first.path() + " and " + last.path() + ".");
    }
}
