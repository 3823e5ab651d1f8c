package org.beamplan.files;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.files.internal.input.keys.Overrides;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.scenario.Demand;
import org.beamplan.scenario.Scenario;

/**
 * A scenario file in YAML or JSON. Immutable. A mistake throws {@code IllegalArgumentException}, whose message has a
 * line for each problem, with the place, the key and the fix.
 */
public final class ScenarioFile {
    private final Settings settings;
    private final Study study;

    private ScenarioFile(Settings settings) {
        this.settings = settings;
        study = Study.of(settings, Goal.LEAST_LOAD);
    }

    /** Reads a file in UTF-8, UTF-16 or Windows-1252. */
    public static ScenarioFile read(Path file) {
        return new ScenarioFile(ScenarioReader.read(file, doubt -> {}));
    }

    /** Reads a file's text. */
    public static ScenarioFile parse(String text) {
        return new ScenarioFile(ScenarioReader.parse(text, "scenario"));
    }

    /** This file with keys changed, each written as for {@code --set}: {@code "require.range=40 km"}. */
    public ScenarioFile with(String... assignments) {
        return new ScenarioFile(Overrides.apply(settings, List.of(assignments)));
    }

    /** The file's title. */
    public String name() {
        return study.name();
    }

    /**
     * The scenario of a file without {@code sectors}.
     *
     * @throws IllegalStateException if the file has sectors; take {@link #demands()} then
     */
    public Scenario scenario() {
        if (study.hasSectors()) {
            throw new IllegalStateException(name() + " has sectors: take demands() and share maxLoad() between them");
        }
        return study.scenario();
    }

    /** One demand for each sector, or a single one for a file without {@code sectors}. */
    public List<Demand> demands() {
        return study.demands();
    }

    /** The share of the radar's time that the search may take. */
    public double maxLoad() {
        return study.maxLoad();
    }

    /** Values that are allowed but look like slips, in words. */
    public List<String> warnings() {
        return study.warnings();
    }
}
