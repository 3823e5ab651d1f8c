package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;

/**
 * A key as --set, --vary or a table's header names it: {@code require.range}, or {@code sectors.low.require.range}.
 *
 * @param sector its index, or -1 for the top level
 * @param path the usual spelling
 */
public record Address(int sector, KeyPath target, String path) {
    public static final List<Key> KEYS = List.of(Key.values());

    private static final String SECTORS = "sectors.";

    /** Finds a key in any letter case, with spaces or hyphens for its dots and underscores. Throws {@link BadInput}. */
    public static Address of(String text, Settings base) {
        String name = Quantity.tidy(text);
        if (name.regionMatches(true, 0, SECTORS, 0, SECTORS.length())) {
            return inSector(text.strip().substring(SECTORS.length()), base);
        }
        KeyPath target = find(name, false).orElseThrow(() -> new BadInput(Suggestions.forKey(name, false)));
        boolean hidden = target.first() != Key.NAME
                && !base.sectors().isEmpty()
                && base.sectors().stream().allMatch(sector -> sector.has(target.first()) && sector.has(target.last()));
        if (hidden) {
            throw new BadInput("would change nothing, because every sector sets its own. Name a sector, as in "
                    + SECTORS + base.sectors().get(0).name() + "." + target.path() + ".");
        }
        return new Address(-1, target, target.path());
    }

    /** Whether the text is a key, or is meant for a sector's. Unlike {@link #of}, it spends no time on advice. */
    public static boolean isKey(String text) {
        return text.regionMatches(true, 0, SECTORS, 0, SECTORS.length())
                || find(text, false).isPresent();
    }

    private static Address inSector(String rest, Settings base) {
        List<String> names = base.sectors().stream().map(Layer::name).toList();
        int index = -1;
        for (int i = 0; i < names.size(); i++) {
            // The longest name that fits, since names may hold dots.
            if (rest.regionMatches(true, 0, names.get(i) + ".", 0, names.get(i).length() + 1)
                    && (index < 0 || names.get(i).length() > names.get(index).length())) {
                index = i;
            }
        }
        if (index < 0) {
            throw new BadInput(
                    names.isEmpty()
                            ? "the scenario has no sectors. Leave out sectors.NAME."
                            : "names no sector and key. Write sectors.NAME.KEY, where NAME is one of: "
                                    + String.join(", ", names) + ".");
        }
        String key = rest.substring(names.get(index).length() + 1);
        KeyPath target = find(key, true).orElseThrow(() -> new BadInput(Suggestions.forKey(key, true)));
        if (target.first() == Key.NAME) {
            throw new BadInput("a sector cannot be renamed here. Change " + quote(names.get(index)) + " in the file.");
        }
        return new Address(index, target, SECTORS + names.get(index) + "." + target.path());
    }

    private static Optional<KeyPath> find(String name, boolean inSector) {
        String wanted = letters(name);
        return KeyPath.ALL.stream()
                .filter(target ->
                        target.isAllowed(inSector) && letters(target.path()).equals(wanted))
                .findFirst();
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (" ._-".indexOf(name.charAt(i)) < 0) {
                letters.append(name.charAt(i));
            }
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    public ValueType type() {
        return target.last().type();
    }

    /** Whether both would set the same key. */
    public boolean overlaps(Address other) {
        return sector == other.sector
                && (target.first() == other.target.first() || target.last() == other.target.last());
    }

    /** Checks a unit from a table's header. */
    public void checkUnit(String unit) {
        Optional<Kind> kind = type().unitKind();
        if (!unit.isEmpty() && kind.flatMap(each -> each.unit(unit)).isEmpty()) {
            List<String> symbols = kind.map(Kind::symbols).orElse(List.of());
            throw new BadInput(quote(unit) + " is not a unit of this key. "
                    + (symbols.isEmpty() ? "It takes none." : "Use one of: " + String.join(", ", symbols) + "."));
        }
    }

    public Settings set(Settings settings, String text, Origin origin) {
        return settings.withLayer(
                sector, target.set(cleared(settings, origin.place()), Node.scalar(text), origin, path));
    }

    /** Sets a value that is already read and checked. */
    public Settings set(Settings settings, String text, Value value, String place) {
        return settings.withLayer(sector, target.set(cleared(settings, place), text, value, place));
    }

    /** The known point's SNR and Pd are two ways to say one thing, so a later source's replaces an earlier one's. */
    private Layer cleared(Settings settings, String place) {
        Layer layer = settings.layer(sector);
        if (target.first() != Key.SENSITIVITY_SNR && target.first() != Key.SENSITIVITY_PD) {
            return layer;
        }
        Key twin = target.first() == Key.SENSITIVITY_SNR ? Key.SENSITIVITY_PD : Key.SENSITIVITY_SNR;
        return layer.has(twin) && !layer.require(twin).place().equals(place) ? layer.without(twin) : layer;
    }
}
