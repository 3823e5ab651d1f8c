package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import java.util.Optional;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.text.Node;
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
        String wanted = Names.letters(name);
        return KeyPath.ALL.stream()
                .filter(target -> target.isAllowed(inSector)
                        && Names.letters(target.path()).equals(wanted))
                .findFirst();
    }

    /** The heading of its column in a table. */
    public String header(String unit) {
        return unit.isEmpty() ? path : path + " [" + unit + "]";
    }

    public ValueType type() {
        return target.last().type();
    }

    /** Whether its values may be paths, as those of a key that takes neither numbers nor choices may. */
    public boolean mayNameFile() {
        return type().unitKind().isEmpty() && type().words().isEmpty() && target.first() != Key.NAME;
    }

    /** Whether both would set the same key. */
    public boolean overlaps(Address other) {
        return sector == other.sector
                && (target.first() == other.target.first() || target.last() == other.target.last());
    }

    public Settings set(Settings settings, String text, Origin origin) {
        return settings.withLayer(
                sector, target.set(cleared(settings, origin.place()), Node.scalar(text), origin, path));
    }

    /** Sets a value that is already read and checked. */
    public Settings set(Settings settings, String text, Value value, String place) {
        return settings.withLayer(sector, target.set(cleared(settings, place), text, value, place));
    }

    /** Without what an earlier source said of the same thing in another way. */
    private Layer cleared(Settings settings, String place) {
        Layer layer = settings.layer(sector);
        for (Key rival : Alternatives.to(target.first())) {
            layer = layer.has(rival) && !layer.require(rival).place().equals(place) ? layer.with(rival, null) : layer;
        }
        return layer;
    }
}
