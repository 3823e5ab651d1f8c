package org.beamplan.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;

/** What the jar carries besides code. */
public final class Bundled {
    /** The first is what init and serve start from. */
    public static final List<String> EXAMPLES = List.of(
            "terminal-area",
            "paper-sector",
            "paper-bars",
            "drone-watch",
            "horizon-fence",
            "three-sectors",
            "link-budget",
            "airport-face",
            "en-route",
            "valley-drones",
            "fan-beam",
            "fan-beam-choices",
            "airport",
            "data-sheet",
            "rain-drones",
            "airport-clutter");

    /** It needs its tile beside it, so the page offers it and init does not. */
    public static final String TERRAIN_EXAMPLE = "hill-site";

    public static final String EXAMPLE_TILE = "hills.tif";

    private Bundled() {}

    public static String version() {
        return property("version");
    }

    public static String echarts() {
        return text("/META-INF/resources/webjars/echarts/" + property("echarts") + "/dist/echarts.min.js");
    }

    public static Settings example(String name) {
        return ScenarioReader.parse(
                text("examples/" + (name.equals(TERRAIN_EXAMPLE) ? "terrain/" : "") + name + ".yaml"), name + ".yaml");
    }

    public static String text(String path) {
        return new String(bytes(path), UTF_8);
    }

    public static byte[] bytes(String path) {
        try (InputStream in = Objects.requireNonNull(Bundled.class.getResourceAsStream(path), path)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String property(String name) {
        Properties build = new Properties();
        try {
            build.load(new StringReader(text("build.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Objects.requireNonNull(build.getProperty(name), name);
    }
}
