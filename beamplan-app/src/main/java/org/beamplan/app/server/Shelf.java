package org.beamplan.app.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.beamplan.app.Bundled;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.terrain.TileSet;

/** The terrain that a request may name: what has been uploaded, what the server was started with, and the example's. */
final class Shelf {
    /** In bytes. Past it, the oldest uploads are forgotten. */
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 4;

    private record Upload(TileSet tiles, int size) {}

    private final Map<String, TileSet> given;
    private final Map<String, Upload> uploads = new LinkedHashMap<>();

    Shelf(Folder start) {
        given = start.tilesRead();
        given.putIfAbsent(
                Bundled.EXAMPLE_TILE,
                TileSet.of(Bundled.EXAMPLE_TILE, Bundled.bytes("examples/terrain/" + Bundled.EXAMPLE_TILE)));
    }

    void add(String name, byte[] contents) {
        keep(name, new Upload(TileSet.of(name, contents), contents.length));
    }

    private synchronized void keep(String name, Upload upload) {
        uploads.remove(name);
        uploads.put(name, upload);
        while (uploads.size() > 1
                && uploads.values().stream().mapToLong(Upload::size).sum() > ROOM) {
            uploads.remove(uploads.keySet().iterator().next());
        }
    }

    Folder folder() {
        return Folder.holding(this::find);
    }

    private synchronized Optional<TileSet> find(String name) {
        return Optional.ofNullable(uploads.get(name)).map(Upload::tiles).or(() -> Optional.ofNullable(given.get(name)));
    }
}
