package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.beamplan.files.internal.input.BadInput;

/** Where the files that a scenario names are found. It remembers them, so that no output replaces one. */
public final class Folder {
    /** For a scenario from a request, which must not reach this computer's files. */
    public static final Folder NONE = new Folder(List.of(), Map.of());

    private record Edition(Path file, FileTime modified) {}

    private final List<Path> places;
    private final Map<Edition, Value> read;

    private Folder(List<Path> places, Map<Edition, Value> read) {
        this.places = places;
        this.read = read;
    }

    public static Folder beside(Path scenario) {
        return new Folder(List.of(scenario.resolveSibling("")), new ConcurrentHashMap<>());
    }

    public static Folder working() {
        return beside(Path.of(""));
    }

    /** For a path on the command line, which is as likely to start from the working folder. */
    public Folder orWorking() {
        return places.size() == 1 ? new Folder(List.of(places.get(0), Path.of("")), read) : this;
    }

    public List<Path> filesRead() {
        return read.keySet().stream().map(Edition::file).toList();
    }

    /** The value in a file, which is read once however many rows of a sweep name it. */
    Value read(String name, Function<Path, Value> reader) {
        if (places.isEmpty()) {
            throw new BadInput(quote(name) + " is a path, and the server reads no files. Upload the file on the page,"
                    + " or list its points in the scenario.");
        }
        try {
            Path file = places.stream()
                    .map(place -> place.resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new BadInput(quote(name) + " is not a file. A path starts from the scenario's"
                            + " folder, " + places.get(0).toAbsolutePath() + ". Check it."));
            return read.computeIfAbsent(
                    new Edition(file, Files.getLastModifiedTime(file)), edition -> reader.apply(file));
        } catch (InvalidPathException | IOException e) {
            throw new BadInput(quote(name) + " is not a path that can be read here. Check its characters.");
        }
    }
}
