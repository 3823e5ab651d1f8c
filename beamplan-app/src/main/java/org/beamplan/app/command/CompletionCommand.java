package org.beamplan.app.command;

import org.beamplan.app.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(beamplan completion)")
final class CompletionCommand extends Job {
    @Override
    int run(Console console) {
        console.print(AutoComplete.bash("beamplan", Main.commandLine("")));
        return 0;
    }
}
