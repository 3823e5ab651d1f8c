package org.beamplan.app.command;

import java.io.IOException;
import org.beamplan.app.Bundled;
import org.beamplan.app.console.Console;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.Suggestions;
import org.beamplan.files.internal.output.ScenarioWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Print a commented scenario to start from.",
        footer = {"  beamplan init > scenario.yaml", "  beamplan init link-budget > study.yaml"})
final class InitCommand extends Job {
    @Parameters(
            arity = "0..1",
            paramLabel = "EXAMPLE",
            description = "terminal-area (the default), paper-sector, paper-bars, drone-watch, horizon-fence,"
                    + " three-sectors, link-budget, airport-face, en-route, valley-drones, fan-beam, fan-beam-choices, airport,"
                    + " data-sheet, rain-drones or airport-clutter.")
    private String example = Bundled.EXAMPLES.get(0);

    @Override
    int run(Console console) throws IOException {
        String name = example.replaceFirst("\\.yaml$", "");
        if (name.equals(Bundled.TERRAIN_EXAMPLE)) {
            throw new BadInput(name + " needs its tile beside it, so it cannot be printed alone. Copy the folder"
                    + " examples/terrain, or pick it in 'beamplan serve'.");
        }
        if (!Bundled.EXAMPLES.contains(name)) {
            throw new BadInput(Problem.quote(example) + " is not an example. The nearest is "
                    + Suggestions.nearest(name, Bundled.EXAMPLES) + "; all are: " + String.join(", ", Bundled.EXAMPLES)
                    + ".");
        }
        Settings settings = Bundled.example(name);
        console.print("# A Beamplan scenario. Try it with: beamplan " + (settings.statesElevation() ? "plan" : "solve")
                + " FILE\n"
                + "# Quantities carry their units. Keys that are commented out are optional, or alternatives.\n"
                + ScenarioWriter.explained(settings));
        return 0;
    }
}
