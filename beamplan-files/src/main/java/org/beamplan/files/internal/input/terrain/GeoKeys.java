package org.beamplan.files.internal.input.terrain;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a GeoTIFF says of where its pixels lie and what their values mean. */
final class GeoKeys {
    // TIFF tags.
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int KEY_DIRECTORY = 34_735;
    private static final int KEY_DOUBLES = 34_736;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NO_DATA = 42_113;

    // Keys in the directory.
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEODETIC_SYSTEM = 2048;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int SEMI_MAJOR_AXIS = 2057;
    private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;

    // Their values, most of which are EPSG's codes.
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32_767;
    private static final int WGS_84_ELLIPSOID = 7030;
    private static final int WGS_84_WITH_HEIGHTS = 4979;
    private static final Set<Integer> DEGREES = Set.of(9102, 9122);
    private static final Map<Integer, Double> METRES_IN_UNIT = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200.0 / 3937);

    /** NAVD88 and NGVD29 in feet. Version 1.1 of the format gives the system's code alone, without its unit. */
    private static final Map<Integer, Integer> UNIT_OF_VERTICAL_SYSTEM = Map.of(6360, 9003, 8228, 9002, 5702, 9003);

    /** WGS 84, and the national systems that lie within about two metres of it. */
    private static final Set<Integer> LIKE_WGS_84 =
            Set.of(4326, 4269, 4258, 4283, 7844, 4167, 4617, 4612, 6668, 6318, 4674, 4490, 4171, 4619);

    private static final Pattern ITEM = Pattern.compile("role=\"(scale|offset|unittype)\">([^<]{0,60})<");

    /** A pixel's value times the scale, plus the offset, is in metres. */
    record Meaning(double noData, double scale, double offset) {}

    private final TiffTags tags;
    private final Source source;
    private final Map<Integer, Double> keys = new HashMap<>();

    GeoKeys(TiffTags tags) {
        this.tags = tags;
        source = tags.source;
        double[] directory = tags.numbers(KEY_DIRECTORY);
        double[] doubles = tags.numbers(KEY_DOUBLES);
        for (int i = 4; i + 3 < directory.length; i += 4) {
            int value = (int) directory[i + 3];
            if (directory[i + 1] == 0) {
                keys.put((int) directory[i], (double) value);
            } else if (directory[i + 1] == KEY_DOUBLES && value >= 0 && value < doubles.length) {
                keys.put((int) directory[i], doubles[value]);
            }
        }
    }

    private int code(int key, int byDefault) {
        return keys.getOrDefault(key, (double) byDefault).intValue();
    }

    Posts posts(int rows, int columns) {
        checkSystem();
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        // Of the raster's origin, and then the steps east and south.
        double[] place = scale.length >= 2 && tie.length == 6
                ? new double[] {tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], scale[1]}
                : matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0
                        ? new double[] {matrix[3], matrix[7], matrix[0], -matrix[5]}
                        : new double[4];
        if (!(place[2] > 0 && place[3] > 0)) {
            throw source.needsWarping("is not a plain grid with north at the top");
        }
        double toPost = code(RASTER_TYPE, 1) == PIXEL_IS_POINT ? 0 : 0.5;
        Posts posts = new Posts(
                place[1] - toPost * place[3], place[0] + toPost * place[2], place[3], place[2], rows, columns);
        boolean isOnEarth = posts.north() <= 90.01
                && posts.south() >= -90.01
                && posts.width() <= 360.01
                && posts.west() >= -181
                && posts.west() + posts.width() <= 361;
        if (!isOnEarth || !(Math.min(place[2], place[3]) > 1e-7)) {
            throw source.refusal(
                    "claims to be in degrees, but its corners or steps cannot be. Check it with gdalinfo.");
        }
        return posts;
    }

    private void checkSystem() {
        if (!keys.containsKey(MODEL_TYPE)) {
            throw source.refusal("is a TIFF that does not say where it lies. Export it again as a GeoTIFF, or add its"
                    + " system with gdal_translate -a_srs.");
        }
        if (code(MODEL_TYPE, 0) != GEOGRAPHIC) {
            throw source.needsWarping("is projected, and not in latitude and longitude");
        }
        int system = code(GEODETIC_SYSTEM, USER_DEFINED);
        if (system == WGS_84_WITH_HEIGHTS || code(VERTICAL_SYSTEM, 0) == WGS_84_WITH_HEIGHTS) {
            throw source.refusal("has heights above the ellipsoid, and not above sea level."
                    + " Convert it with gdalwarp -t_srs EPSG:4326+5773.");
        }
        boolean isLikeWgs84 = system == USER_DEFINED
                ? code(ELLIPSOID, 0) == WGS_84_ELLIPSOID || code(SEMI_MAJOR_AXIS, 0) == 6_378_137
                : LIKE_WGS_84.contains(system);
        if (!isLikeWgs84
                || !DEGREES.contains(code(ANGULAR_UNIT, 9102))
                || keys.getOrDefault(PRIME_MERIDIAN_LONGITUDE, 0.0) != 0) {
            throw source.needsWarping("is not in degrees on WGS 84");
        }
    }

    Meaning meaning() {
        Map<String, String> items = new HashMap<>();
        for (Matcher item = ITEM.matcher(tags.text(GDAL_METADATA)); item.find(); ) {
            items.put(item.group(1), item.group(2).strip().toLowerCase(Locale.ROOT));
        }
        String unitName = items.getOrDefault("unittype", "");
        int namedUnit = unitName.matches("|m|met(er|re)s?") ? 9001 : unitName.matches(".*\\b(ft|foot|feet)") ? 9002 : 0;
        Double unit = METRES_IN_UNIT.get(
                code(VERTICAL_UNIT, UNIT_OF_VERTICAL_SYSTEM.getOrDefault(code(VERTICAL_SYSTEM, 0), namedUnit)));
        if (unit == null) {
            throw source.refusal("has values that are in neither metres nor feet. Check it with gdalinfo.");
        }
        String noData = tags.text(GDAL_NO_DATA);
        try {
            return new Meaning(
                    noData.matches("(?i)[-+]?(|nan|inf.*)") ? Double.NaN : Double.parseDouble(noData),
                    unit * Double.parseDouble(items.getOrDefault("scale", "1")),
                    unit * Double.parseDouble(items.getOrDefault("offset", "0")));
        } catch (NumberFormatException e) {
            throw source.damaged("its no-data value, scale or offset is not a number");
        }
    }

    /** A block that was left out of the file holds the no-data value if there is one, and else zero. */
    boolean hasNoData() {
        return tags.has(GDAL_NO_DATA);
    }
}
