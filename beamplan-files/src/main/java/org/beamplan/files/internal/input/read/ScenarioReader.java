package org.beamplan.files.internal.input.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.KeyPath;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.Suggestions;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.text.YamlTree;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.scenario.Demand;

/** Reads a scenario file into settings, noting every mistake on the way. */
public final class ScenarioReader {
    public static final int MAX_BYTES = 1_000_000;

    private static final int MOST_PROBLEMS = 100;

    private final String source;
    private final Folder folder;
    private final boolean isGuessed;
    private final Set<Key> excused = EnumSet.noneOf(Key.class);
    private final List<Problem> problems = new ArrayList<>();
    private final List<Layer> sectors = new ArrayList<>();

    private ScenarioReader(String source, Folder folder, boolean isGuessed) {
        this.folder = folder;
        this.isGuessed = isGuessed;
        this.source = source;
    }

    /** The listener hears of a doubt about the encoding. */
    public static Settings read(Path file, Consumer<String> doubts) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), Folder.beside(file), doubts)
                    .withSource(String.valueOf(file.getFileName()));
        } catch (IOException e) {
            throw BadInput.ofFile(file, "read", e);
        }
    }

    public static Settings read(InputStream in, String source, Folder folder, Consumer<String> doubts)
            throws IOException {
        byte[] content = in.readNBytes(MAX_BYTES + 1);
        checkSize(content.length, source);
        Encodings.Bytes bytes = () -> new ByteArrayInputStream(content);
        StringWriter text = new StringWriter();
        Charset charset = Encodings.detect(bytes, source);
        try (Reader reader = Encodings.open(bytes, charset)) {
            reader.transferTo(text);
        }
        Settings settings = parse(text.toString(), source, folder, Encodings.isGuess(charset));
        Stream.concat(Stream.of(settings.top()), settings.sectors().stream())
                .flatMap(layer -> Encodings.doubt(charset, layer.name(), source).stream())
                .findFirst()
                .ifPresent(doubts);
        return settings;
    }

    public static Settings parse(String text, String source) {
        return parse(text, source, Folder.working(), false);
    }

    private static Settings parse(String text, String source, Folder folder, boolean isGuessed) {
        checkSize(text.length(), source);
        Node root;
        try {
            root = YamlTree.parse(
                    text, source, key -> !Suggestions.meant(key, false).isEmpty());
        } catch (BadInput e) {
            // In an Asian code page, half of a character may be a backslash or a bracket.
            throw new BadInput(List.of(Encodings.blame(e.problems().get(0), isGuessed, text)));
        }
        if (!root.isMap()) {
            throw new BadInput(
                    source,
                    "",
                    (root.isBlank() ? "is empty" : "is not a set of keys and values")
                            + ". 'beamplan init' prints a scenario to start from.");
        }
        ScenarioReader reader = new ScenarioReader(source, folder, isGuessed);
        Layer top = reader.new Scope(root, false, "").read();
        return new Settings(
                source, top, List.copyOf(reader.sectors), List.copyOf(reader.problems), reader.excused, folder);
    }

    private static void checkSize(int size, String source) {
        if (size > MAX_BYTES) {
            throw new BadInput(
                    source, "", "is larger than the limit of 1 MB for a scenario. Check that it is the right file.");
        }
    }

    private String place(Node node) {
        return source + ":" + node.line();
    }

    private Origin origin(Node key) {
        return new Origin(place(key), "", DecimalMark.POINT, folder, isGuessed);
    }

    private void readSectors(Node key, Node list) {
        int count = list.items().size();
        if (list.isScalar()) {
            problems.add(new Problem(place(key), "sectors", "must be a list of sectors, each starting '- name: low'."));
        } else if (count > Demand.MAX_SECTORS) {
            throw new BadInput(
                    place(key), "sectors", "has " + count + " sectors, and the limit is 64. Merge or remove some.");
        } else {
            for (Node sector : list.items()) {
                if (sector.isMap()) {
                    sectors.add(new Scope(sector, true, "sectors." + nameOf(sector) + ".").read());
                } else {
                    problems.add(new Problem(
                            place(sector), "sectors", "a sector must be a set of keys, starting 'name: low'."));
                }
            }
        }
    }

    private String nameOf(Node sector) {
        for (int i = 0; i < sector.children().size(); i += 2) {
            if (sector.children().get(i).text().equals("name")) {
                return shortened(sector.children().get(i + 1).text().strip());
            }
        }
        return String.valueOf(sectors.size() + 1);
    }

    private static String shortened(String text) {
        return text.length() > 100 ? text.substring(0, 100) + "..." : text;
    }

    /** The top level, or one sector. */
    private final class Scope {
        private final Node root;
        private final boolean inSector;
        private final String prefix;
        private final List<String> known;
        private final Map<String, Integer> firstLines = new HashMap<>();
        private Layer layer;

        Scope(Node root, boolean inSector, String prefix) {
            this.root = root;
            this.inSector = inSector;
            this.prefix = prefix;
            known = Suggestions.paths(inSector);
            layer = new Layer(place(root), inSector);
        }

        Layer read() {
            readMap(root, "");
            return layer;
        }

        private void readMap(Node map, String parent) {
            for (int i = 0; i < map.children().size() && problems.size() < MOST_PROBLEMS; i += 2) {
                Node key = map.children().get(i);
                String path = parent + shortened(Quantity.tidy(key.text()));
                Node value = map.children().get(i + 1);
                if (path.equals("$schema") || (Names.isRemark(key.text()) && !value.isMap())) {
                    continue;
                }
                if (!known.contains(path)) {
                    noteUnknown(key, path);
                } else if (!isLeftOut(path, value) && claim(path, key)) {
                    readValue(key, path, value);
                }
            }
        }

        /** A section is blank when all its keys are commented out. */
        private boolean isLeftOut(String path, Node value) {
            boolean isSection = path.equals("sectors")
                    || known.stream().anyMatch(each -> Suggestions.parent(each).equals(path));
            return value.isEmptyList()
                    || (isSection && (value.isBlank() || (!inSector && KeyPath.isNone(value.text()))));
        }

        private void noteUnknown(Node key, String path) {
            String advice = Names.isRemark(key.text())
                    ? "must be text, not a set of keys. Put it in quotes."
                    : Suggestions.forKey(path, inSector);
            problems.add(Encodings.blame(new Problem(place(key), prefix + path, advice), isGuessed, path));
            List<String> meant = Suggestions.meant(path, inSector);
            for (String group : meant.isEmpty() ? List.of(Suggestions.parent(path)) : meant) {
                Address.KEYS.stream()
                        .filter(each -> each.path().equals(group) || each.isUnder(group))
                        .forEach(excused::add);
            }
        }

        private boolean claim(String path, Node key) {
            Integer earlier = firstLines.putIfAbsent(path, key.line());
            if (earlier != null) {
                problems.add(new Problem(
                        place(key),
                        prefix + path,
                        "is repeated; it is also on line " + earlier + ". Keep one of the two."));
            }
            return earlier == null;
        }

        private void readValue(Node key, String path, Node value) {
            Optional<KeyPath> target = KeyPath.ALL.stream()
                    .filter(each -> each.path().equals(path))
                    .findFirst();
            if (path.equals("sectors")) {
                readSectors(key, value);
            } else if (value.isMap() && target.map(KeyPath::isPair).orElse(true)) {
                readMap(value, path + ".");
            } else if (target.isPresent()) {
                readTarget(key, target.get(), value);
            } else if (KeyPath.isNone(value.text())) {
                KeyPath.ALL.stream()
                        .filter(each -> !each.isPair() && each.first().isUnder(path) && known.contains(each.path()))
                        .forEach(each -> readTarget(key, each, value));
            } else {
                String child = known.stream()
                        .filter(each -> each.startsWith(path + "."))
                        .findFirst()
                        .orElseThrow();
                problems.add(new Problem(
                        place(key), prefix + path, "must hold keys such as " + child + ", indented below it."));
            }
        }

        private void readTarget(Node key, KeyPath target, Node value) {
            if (target.isPair()
                    && !(claim(target.first().path(), key)
                            && claim(target.last().path(), key))) {
                return;
            }
            layer = target.set(layer, value, origin(key), prefix + target.path());
        }
    }
}
