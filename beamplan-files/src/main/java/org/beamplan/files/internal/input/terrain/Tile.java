package org.beamplan.files.internal.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * One elevation file, and where it lies. An SRTM tile is known by its name, and is not opened until it is needed.
 *
 * @param outline the file's own posts, or coarser ones with the same edges
 */
record Tile(Posts outline, Supplier<Raster> opener) {
    private static final Pattern ELEVATION_FILE = Pattern.compile("[^.].*\\.((hgt|dt[012]|tiff?)(\\.gz)?|zip)");

    /** The masks and counts that SRTM, ASTER, ALOS and Copernicus publish beside their heights, in the same formats. */
    private static final Pattern COMPANION =
            Pattern.compile(".*([._](num|raw|swb|msk|stk|edm|flm|hem|wbm|acm|ql|ql_abs)\\.(tiff?|zip))");

    /** Whether a file that was found in a folder or an archive, and not named by the user, is to be read. */
    static boolean isWanted(Source found) {
        return ELEVATION_FILE.matcher(found.name()).matches()
                && !COMPANION.matcher(found.name()).matches();
    }

    /** None for an archive that holds no elevation file. */
    static List<Tile> in(Source source) {
        if (!isArchive(source)) {
            return List.of(of(source));
        }
        Optional<Square> square = Square.namedIn(source.name());
        if (square.isPresent() && source.name().contains("hgt")) {
            return List.of(srtm(square.get(), () -> memberAt(source, square.get())));
        }
        return Archives.members(source).stream()
                .filter(member -> isWanted(member) && !isArchive(member))
                .map(Tile::of)
                .toList();
    }

    private static boolean isArchive(Source source) {
        return source.name().endsWith(".zip") || source.name().endsWith(".gz");
    }

    private static Source memberAt(Source archive, Square square) {
        return Archives.members(archive).stream()
                .filter(member -> isWanted(member) && member.name().endsWith(".hgt"))
                .filter(member -> Square.namedIn(member.name()).equals(Optional.of(square)))
                .findFirst()
                .orElseThrow(() -> archive.refusal(
                        "does not hold " + square.name() + ".hgt, as its name says. Unpack it, or download it again."));
    }

    private static Tile of(Source source) {
        if (source.name().endsWith(".hgt")) {
            Square square = Square.namedIn(source.name())
                    .orElseThrow(() -> source.refusal("does not say where it lies, which an .hgt file does only by its"
                            + " name. Name it after its south-west corner, as in N38W029.hgt."));
            return srtm(square, () -> source);
        }
        String start =
                source.size() < 4 ? "" : ISO_8859_1.decode(source.read(0, 4)).toString();
        if (!TiffTags.startsWith(start) && !Dted.startsWith(start)) {
            throw source.refusal(
                    "is not an elevation file that can be read. Give SRTM (.hgt or .hgt.zip), DTED or"
                            + " GeoTIFF, or convert it with gdalwarp -t_srs EPSG:4326. If it should be one, download it again.");
        }
        Raster raster = Dted.startsWith(start) ? Dted.open(source) : new GeoTiff(source);
        return new Tile(raster.posts(), () -> raster);
    }

    private static Tile srtm(Square square, Supplier<Source> source) {
        return new Tile(square.filledWith(Hgt.COARSE_SIDE), () -> Hgt.open(source.get(), square));
    }
}
