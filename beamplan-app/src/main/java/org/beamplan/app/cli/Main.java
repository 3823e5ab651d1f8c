package org.beamplan.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.beamplan.app.Bundled;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program: picks the command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "beamplan",
        description = "Plans the surveillance scan of a multifunction phased-array radar.",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        footer = {
            "%nExamples:",
            "  beamplan init > scenario.yaml",
            "  beamplan solve scenario.yaml",
            "  beamplan plan scenario.yaml --beams beams.csv",
            "%n'beamplan COMMAND --help' tells more. Exit codes: 0 done, 2 bad input, 3 the requirements cannot",
            "be met, 1 a failed simulation check or a fault in Beamplan."
        })
public final class Main {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;

    private static final List<String> COMMANDS = List.of(
            "solve",
            "plan",
            "evaluate",
            "detect",
            "sweep",
            "tradeoff",
            "simulate",
            "report",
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
        System.exit(run(Console.ofProcess(), args));
    }

    static int run(Console console, String... args) {
        try {
            return dispatch(console, args);
        } catch (ParameterException e) {
            console.err().println(e.getCause() instanceof BadInput bad ? bad.getMessage() : explain(e));
            return BAD_INPUT;
        } catch (BadInput e) {
            console.err().println(e.getMessage());
            return BAD_INPUT;
        } catch (IOException e) {
            // A reader that has seen enough, such as head, is no error.
            if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                return 0;
            }
            console.err().println("Input or output failed: " + e.getMessage());
            return FAULT;
        } catch (OutOfMemoryError e) {
            console.err().println("Out of memory. Give Java more, as in JAVA_OPTS=-Xmx2g, or shrink the problem.");
            return FAULT;
        } catch (RuntimeException e) {
            console.err()
                    .println("Beamplan failed, through no fault of your input: " + e
                            + "\nPlease report it with the command and the scenario. BEAMPLAN_DEBUG=1 shows where.");
            if (System.getenv("BEAMPLAN_DEBUG") != null) {
                e.printStackTrace(console.err());
            }
            return FAULT;
        }
    }

    private static int dispatch(Console console, String[] given) throws IOException {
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
        return line.setExpandAtFiles(false);
    }

    private static Job job(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "plan" -> new PlanCommand();
            case "evaluate" -> new EvaluateCommand();
            case "detect" -> new DetectCommand();
            case "sweep" -> new SweepCommand();
            case "tradeoff" -> new TradeoffCommand();
            case "simulate" -> new SimulateCommand();
            case "report" -> new ReportCommand();
            case "paper" -> new PaperCommand();
            case "serve" -> new ServeCommand();
            case "init" -> new InitCommand();
            case "schema" -> new SchemaCommand();
            default -> new CompletionCommand();
        };
    }

    private static String explain(ParameterException e) {
        String hint = "";
        if (e instanceof UnmatchedArgumentException unmatched) {
            hint = unmatched.isUnknownOption()
                    ? " The nearest is "
                            + Suggestions.nearest(
                                    unmatched.getUnmatched().get(0),
                                    e.getCommandLine()
                                            .getCommandSpec()
                                            .optionsMap()
                                            .keySet())
                            + "."
                    : " Put quotes around a value with a space, or leave the space out, as in 13dB.";
        }
        return Problem.printable(e.getMessage() + "." + hint) + "\nSee '"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }
}
