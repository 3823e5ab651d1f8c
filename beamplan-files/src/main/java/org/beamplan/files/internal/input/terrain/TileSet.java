package org.beamplan.files.internal.input.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.scenario.Ground;
import org.beamplan.scenario.Position;
import org.beamplan.scenario.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * The elevation files that a scenario names. Their heights are read only when the ground is traced, so any method, and
 * any later use of a ground, may throw {@link BadInput} with the name of a damaged file. Safe to share between threads.
 */
public final class TileSet {
    /** Twice what SRTM has for the whole earth. */
    private static final int MOST_FILES = 30_000;

    /** DTED comes in a folder for each degree of longitude, and Copernicus in two levels of folders for each tile. */
    private static final int DEEPEST_FOLDER = 4;

    /** A sweep over places would otherwise keep every one's trace. */
    private static final int MOST_GROUNDS_KEPT = 16;

    private record Site(Position position, boolean missingIsSea) {}

    private record Join(List<TileSet> sets, TileSet whole) {}

    /** Takes the altitude of ground that no file has, which may be NaN. */
    private record Surface(Mosaic mosaic, double missing) implements Terrain {
        private static final double DEGREES = 180 / Math.PI;

        @Override
        public double altitude(double latitude, double longitude) {
            return mosaic.altitude(latitude * DEGREES, longitude * DEGREES, missing);
        }

        @Override
        public double postSpacing(double latitude, double longitude) {
            return mosaic.postSpacing(latitude * DEGREES, longitude * DEGREES);
        }
    }

    private final List<Tile> tiles;
    private final List<Path> files;
    private final Mosaic mosaic;
    private final Map<Site, Ground> grounds = new LinkedHashMap<>(MOST_GROUNDS_KEPT, 0.75f, true);
    private SoftReference<@Nullable Join> lastJoin = new SoftReference<>(null);

    private TileSet(List<Tile> tiles, List<Path> files) {
        this.tiles = tiles;
        this.files = files;
        mosaic = new Mosaic(tiles);
    }

    /** A file, or a folder with those inside it. */
    public static TileSet of(Path path) {
        List<Path> files = filesAt(path);
        return of(files.stream().map(Source::of).toList(), files, Source.of(path));
    }

    /** An upload. Its name says where an SRTM tile lies, and no file is opened. */
    public static TileSet of(String name, byte[] contents) {
        Source source = Source.of(name, contents);
        return of(List.of(source), List.of(), source);
    }

    private static TileSet of(List<Source> sources, List<Path> files, Source whole) {
        List<Tile> tiles =
                sources.stream().flatMap(source -> Tile.in(source).stream()).toList();
        if (tiles.isEmpty()) {
            throw whole.refusal(
                    "holds no elevation file. Give SRTM (.hgt or .hgt.zip), DTED (.dt0 to .dt2) or GeoTIFF (.tif).");
        }
        return new TileSet(tiles, files);
    }

    /** Where files of the same spacing overlap, the earlier counts. */
    public static TileSet joined(List<TileSet> sets) {
        return sets.size() == 1 ? sets.get(0) : sets.get(0).leading(sets);
    }

    /** The last join is kept, since a page names the same list in every request, and would have it traced again. */
    private synchronized TileSet leading(List<TileSet> sets) {
        Join join = lastJoin.get();
        if (join == null || !join.sets.equals(sets)) {
            join = new Join(
                    sets,
                    new TileSet(
                            sets.stream().flatMap(set -> set.tiles.stream()).toList(),
                            sets.stream().flatMap(set -> set.files.stream()).toList()));
            lastJoin = new SoftReference<>(join);
        }
        return join.whole;
    }

    /** The file itself, or the elevation files in a folder by name. It opens none. */
    public static List<Path> filesAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        Source folder = Source.of(path);
        try (Stream<Path> all = Files.walk(path, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            // Anything but a folder is kept, so that a link to nowhere is refused and not taken for sea.
            List<Path> files = all.filter(file -> {
                        Source.checkNotInterrupted();
                        return Tile.isWanted(Source.of(file)) && !Files.isDirectory(file);
                    })
                    .limit(MOST_FILES + 1)
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
            if (files.size() > MOST_FILES) {
                throw folder.refusal("holds more than the limit of " + MOST_FILES + " elevation files. Name fewer.");
            }
            return files;
        } catch (IOException e) {
            throw folder.unreadable(e);
        } catch (UncheckedIOException e) {
            throw folder.unreadable(new IOException(e.getMessage(), e));
        }
    }

    /** Every file on disk that may be read; none for uploads. */
    public List<Path> files() {
        return files;
    }

    public Terrain terrain(boolean missingIsSea) {
        return new Surface(mosaic, missingIsSea ? 0 : Double.NaN);
    }

    /** The same object for the same place, so that sectors and the rows of a sweep share what is traced on it. */
    public synchronized Ground ground(Position position, boolean missingIsSea) {
        Ground ground = grounds.computeIfAbsent(
                new Site(position, missingIsSea), site -> Ground.of(terrain(missingIsSea), position));
        if (grounds.size() > MOST_GROUNDS_KEPT) {
            grounds.remove(grounds.keySet().iterator().next());
        }
        return ground;
    }

    /** Whether a file has posts around a place, be they voids or not. */
    public boolean covers(Position place) {
        return mosaic.covers(Math.toDegrees(place.latitude()), Math.toDegrees(place.longitude()));
    }

    /** Whether a file lies within a degree or two of a place. */
    public boolean hasTilesNear(Position place) {
        return mosaic.hasTilesNear(Math.toDegrees(place.latitude()), Math.toDegrees(place.longitude()));
    }

    /** The usual name of the tile that holds a place, as in N38W029. */
    public static String tileName(Position place) {
        return Square.around(Math.toDegrees(place.latitude()), Math.toDegrees(place.longitude()))
                .name();
    }

    /** The names of the tiles in which some of a footprint has no file. */
    public List<String> missingTiles(Footprint footprint) {
        return footprint
                .places()
                .filter(place -> !covers(place))
                .map(TileSet::tileName)
                .distinct()
                .sorted()
                .toList();
    }

    /** The share of a footprint, once it has been traced, that is voids: either those filled, or those too wide to fill. */
    public double voidShare(Footprint footprint, boolean wereFilled) {
        double area = mosaic.opened()
                .mapToDouble(grid -> grid.voids.area(footprint, wereFilled))
                .sum();
        return area == 0 ? 0 : Math.min(1, area / footprint.area());
    }
}
