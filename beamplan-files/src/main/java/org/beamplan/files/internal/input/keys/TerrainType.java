package org.beamplan.files.internal.input.keys;

import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.terrain.TileSet;
import org.beamplan.files.internal.input.text.Node;

/** The path of an elevation file or of a folder of them, or a list of such paths. */
public record TerrainType() implements ValueType {
    @Override
    public String example() {
        return "N38W029.hgt.zip";
    }

    @Override
    public String describe() {
        return "the path of a file or a folder, or a list of them";
    }

    @Override
    public Value read(Node written, Origin origin) {
        List<Node> paths = written.unfolded().items();
        if (paths.isEmpty() || paths.size() > ListType.MOST_ITEMS) {
            throw new BadInput("has " + paths.size() + " paths. Give 1 to " + ListType.MOST_ITEMS
                    + ", or the folder that holds them.");
        }
        return new Value.Tiles(TileSet.joined(paths.stream()
                .map(path -> origin.folder().readTiles(single(path)))
                .toList()));
    }
}
