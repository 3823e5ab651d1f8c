package org.beamplan.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.beamplan.scenario.Ground;
import org.beamplan.scenario.Position;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Terrain;

/** Invented terrain: a square of posts around a site, with nothing beyond it. */
public final class Landscape implements Terrain {
    /** In metres, of a random landscape: every range up to it has ground. */
    public static final double RADIUS = 12_000;

    private static final double METRES_PER_RADIAN = 6_371_000;

    private final Position site;
    private final double spacing;
    private final int half;
    private final float[][] posts;
    private final double postsPerLongitude;

    /** The altitude is a function of the metres east and north of the site, which stands on a post. */
    public Landscape(Position site, double radius, double spacing, DoubleBinaryOperator altitude) {
        this.site = site;
        this.spacing = spacing;
        half = (int) Math.ceil(1.02 * radius / spacing);
        postsPerLongitude = METRES_PER_RADIAN * Math.cos(site.latitude()) / spacing;
        posts = new float[2 * half + 1][2 * half + 1];
        for (int row = 0; row <= 2 * half; row++) {
            for (int column = 0; column <= 2 * half; column++) {
                posts[row][column] = (float) altitude.applyAsDouble((column - half) * spacing, (row - half) * spacing);
            }
        }
    }

    /**
     * Hills, hollows, spires of a single post, and walls with a notch in them. Every third site is on a summit, and some
     * are on the equator or at 180 degrees.
     */
    public static Landscape random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double spacing = random.nextBoolean() ? 60 : 90;
        double base = random.nextDouble(-200, 1500);
        List<DoubleBinaryOperator> features = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            features.add(hill(
                    random.nextDouble(-RADIUS, RADIUS),
                    random.nextDouble(-RADIUS, RADIUS),
                    random.nextDouble(400, 3500),
                    random.nextDouble(-150, 700)));
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            features.add(notchedWall(random, spacing));
        }
        if (seed % 3 == 0) {
            features.add(hill(0, 0, random.nextDouble(300, 2000), random.nextDouble(300, 1200)));
        }
        Position site = new Position(
                seed % 5 == 1 ? 0 : Math.toRadians(random.nextDouble(-70, 70)),
                seed % 4 == 2 ? Math.PI - 1e-4 : random.nextDouble(-Math.PI, Math.PI));
        double roughness = random.nextDouble(6);
        Landscape landscape = new Landscape(site, RADIUS, spacing, (east, north) -> {
            double altitude = base + roughness * random.nextDouble();
            for (DoubleBinaryOperator feature : features) {
                altitude += feature.applyAsDouble(east, north);
            }
            return altitude;
        });
        for (int spire = random.nextInt(60); spire > 0; spire--) {
            int size = landscape.posts.length;
            landscape.posts[random.nextInt(size)][random.nextInt(size)] += (float) random.nextDouble(50, 600);
        }
        return landscape;
    }

    private static DoubleBinaryOperator hill(double atEast, double atNorth, double width, double height) {
        return (east, north) -> {
            double spread =
                    1 + ((east - atEast) * (east - atEast) + (north - atNorth) * (north - atNorth)) / (width * width);
            return height / (spread * spread);
        };
    }

    private static DoubleBinaryOperator notchedWall(SplittableRandom random, double spacing) {
        double bearing = random.nextDouble(-1, 1);
        double sine = Math.sin(bearing);
        double cosine = Math.cos(bearing);
        double distance = random.nextDouble(700, 7000);
        double thickness = random.nextDouble(1.5, 8) * spacing;
        double height = random.nextDouble(0.02, 0.15) * distance;
        double notch = random.nextDouble(-0.4, 0.4) * distance;
        double notchWidth = random.nextDouble(0.8, 3) * spacing;
        return (east, north) -> Math.abs(east * cosine - north * sine - notch) < notchWidth
                ? 0
                : height * Math.max(0, 1 - Math.abs(east * sine + north * cosine - distance) / thickness);
    }

    /**
     * A scenario put on a random landscape, with a random mast and often one or both ceilings. It keeps its radar, sector
     * and air. A range over {@link #RADIUS} is cut to that, and the radar weakened to match.
     */
    public static Scenario under(Scenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Ground ground = random(seed).ground();
        double height = random.nextDouble(2, 40);
        double ceiling = random.nextInt(3) == 0 ? random.nextDouble(100, 2500) : 1e6;
        var airspace = scenario.airspace().toBuilder()
                .ground(ground)
                .siteHeight(height)
                .facing(random.nextDouble(-0.5, 0.5))
                .ceiling(ground.altitude() + height + ceiling);
        if (random.nextBoolean()) {
            airspace.maxHeight(height + random.nextDouble(30, 600));
        }
        double range = Math.min(scenario.range(), RADIUS);
        return scenario.toBuilder()
                .airspace(airspace.build())
                .range(range)
                .build()
                .withSnrTimes(Math.pow(range / scenario.range(), 4));
    }

    public Ground ground() {
        return Ground.of(this, site);
    }

    @Override
    public double altitude(double latitude, double longitude) {
        double east = longitude - site.longitude();
        east += east > Math.PI ? -2 * Math.PI : east < -Math.PI ? 2 * Math.PI : 0;
        double y = half + (latitude - site.latitude()) * METRES_PER_RADIAN / spacing;
        double x = half + east * postsPerLongitude;
        if (!(x >= 0 && y >= 0 && x < 2 * half && y < 2 * half)) {
            return Double.NaN;
        }
        float[] south = posts[(int) y];
        float[] north = posts[(int) y + 1];
        int west = (int) x;
        double across = x - west;
        double up = y - (int) y;
        return (1 - up) * ((1 - across) * south[west] + across * south[west + 1])
                + up * ((1 - across) * north[west] + across * north[west + 1]);
    }

    /** A little less than the nominal spacing, which is on a sphere and at the site. */
    @Override
    public double postSpacing(double latitude, double longitude) {
        return 0.98 * spacing;
    }
}
