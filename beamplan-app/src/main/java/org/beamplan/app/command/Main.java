package org.beamplan.app.command;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.beamplan.app.Bundled;
import org.beamplan.app.console.Console;
import org.beamplan.app.option.ScenarioInput;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Suggestions;
import org.beamplan.files.internal.output.OutputFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The program: reads the arguments, and runs the command that they name. */
@Command(
        name = "beamplan",
        description = "Plans the surveillance scan of a multifunction phased-array radar.",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        footer = {
            "%nExamples:",
            "  beamplan init > scenario.yaml",
            "  beamplan plan scenario.yaml --beams beams.csv",
            "  beamplan check scenario.yaml --beams beams.csv",
            "%n'beamplan COMMAND --help' tells more. Exit codes: 0 done, 2 bad input, 3 the requirements cannot",
            "be met, 1 a failed simulation check, a full disk, too little memory or a fault in Beamplan."
        })
public final class Main {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;

    private static final List<String> COMMANDS = List.of(
            "plan",
            "check",
            "solve",
            "evaluate",
            "detect",
            "sweep",
            "tradeoff",
            "simulate",
            "report",
            "map",
            "paper",
            "serve",
            "init",
            "schema",
            "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Console console = Console.ofProcess();
        Failures failures = new Failures(console.err());
        // A worker that dies between jobs would print a stack trace, and might be awaited for ever.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(failures.report(failure)));
        System.exit(run(console, failures, args));
    }

    static int run(Console console, Failures failures, String... args) {
        try {
            return dispatch(console, args);
        } catch (IOException | RuntimeException | Error e) {
            return failures.report(e);
        }
    }

    private static int dispatch(Console console, String[] given) throws IOException {
        for (String argument : given) {
            requireReadable(argument);
        }
        String[] args = given.length == 0 || !given[0].equals("help")
                ? given
                : given.length == 1 ? new String[] {"--help"} : new String[] {given[1], "--help"};
        if (args.length > 0 && !args[0].startsWith("-") && !COMMANDS.contains(args[0])) {
            throw new BadInput(Problem.quote(args[0]) + " is not a command. The nearest is "
                    + Suggestions.nearest(args[0], COMMANDS) + "; 'beamplan --help' lists them all.");
        }
        ParseResult parsed = commandLine(args.length == 0 ? "" : args[0]).parseArgs(args);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine line = chosen.commandSpec().commandLine();
        if (parsed.isVersionHelpRequested()) {
            console.print("beamplan " + Bundled.version() + "\n");
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.print(line.getUsageMessage(Ansi.OFF));
        } else if (line.getCommand() instanceof Job job) {
            keepResultOutOfInputs(line);
            return job.run(console);
        } else {
            console.err().print(line.getUsageMessage(Ansi.OFF));
            return BAD_INPUT;
        }
        return 0;
    }

    /** With only the named command if there is one, since reading every command's options would slow the start. */
    static CommandLine commandLine(String named) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
            line.addSubcommand(job(name));
        }
        return line.setExpandAtFiles(false).registerConverter(Path.class, Main::path);
    }

    private static Job job(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "plan" -> new PlanCommand();
            case "check" -> new CheckCommand();
            case "evaluate" -> new EvaluateCommand();
            case "detect" -> new DetectCommand();
            case "sweep" -> new SweepCommand();
            case "tradeoff" -> new TradeoffCommand();
            case "simulate" -> new SimulateCommand();
            case "report" -> new ReportCommand();
            case "map" -> new MapCommand();
            case "paper" -> new PaperCommand();
            case "serve" -> new ServeCommand();
            case "init" -> new InitCommand();
            case "schema" -> new SchemaCommand();
            default -> new CompletionCommand();
        };
    }

    /** Java puts this mark for bytes that the locale has no letter for, so a name with it is not the one meant. */
    private static void requireReadable(String argument) {
        if (argument.indexOf('\uFFFD') >= 0) {
            throw new BadInput(Problem.quote(argument) + " has characters that cannot be read in this locale. Write it"
                    + " in UTF-8, and set LC_ALL to a UTF-8 locale that 'locale -a' lists, such as C.UTF-8.");
        }
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInput(
                    Problem.quote(name) + " cannot be a file's name here: " + e.getReason() + ". Change it.");
        }
    }

    /** Stops 'solve FILE >>FILE', where the shell has named the output. */
    private static void keepResultOutOfInputs(CommandLine line) {
        for (Object mixin : line.getMixins().values()) {
            if (mixin instanceof ScenarioInput input) {
                OutputFile.requireNotAnInput(OutputFile.DASH, input.files());
            }
        }
    }
}
