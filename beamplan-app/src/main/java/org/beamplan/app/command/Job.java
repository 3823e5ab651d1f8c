package org.beamplan.app.command;

import java.io.IOException;
import org.beamplan.app.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command of the program. */
@Command(sortOptions = false, footerHeading = "%nExamples:%n", usageHelpWidth = 100, abbreviateSynopsis = true)
abstract class Job {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    boolean help;

    /** Returns the exit code. */
    abstract int run(Console console) throws IOException;
}
