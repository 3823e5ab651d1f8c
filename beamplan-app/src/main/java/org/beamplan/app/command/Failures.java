package org.beamplan.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import org.beamplan.app.LackOfMemory;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Suggestions;
import org.beamplan.files.internal.output.ClosedPipe;
import org.beamplan.files.internal.output.WriteFailure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a run, on any thread, into one message and an exit code. */
final class Failures {
    // Made ahead, since there may be no memory for it later.
    private final byte[] outOfMemory = (LackOfMemory.advice() + System.lineSeparator()).getBytes(UTF_8);
    private final PrintStream err;
    private int exitCode;

    Failures(PrintStream err) {
        this.err = err;
    }

    /** Only the first failure is told, since later ones follow from it. */
    synchronized int report(Throwable failure) {
        if (exitCode == 0) {
            exitCode = tell(failure);
        }
        return exitCode;
    }

    private int tell(Throwable failure) {
        if (LackOfMemory.caused(failure)) {
            err.write(outOfMemory, 0, outOfMemory.length);
            return Main.FAULT;
        }
        if (failure instanceof BadInput) {
            return say(failure.getMessage(), Main.BAD_INPUT);
        }
        if (failure instanceof ParameterException e) {
            return say(e.getCause() instanceof BadInput bad ? bad.getMessage() : explain(e), Main.BAD_INPUT);
        }
        if (failure instanceof WriteFailure) {
            return say(failure.getMessage(), Main.FAULT);
        }
        if (failure instanceof IOException e) {
            return ClosedPipe.caused(e) ? 0 : say("Input or output failed: " + e.getMessage(), Main.FAULT);
        }
        err.println("Beamplan failed, through no fault of your input: " + failure
                + "\nPlease report it with the command and the scenario. BEAMPLAN_DEBUG=1 shows where.");
        if (System.getenv("BEAMPLAN_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return Main.FAULT;
    }

    private int say(@Nullable String message, int code) {
        err.println(message);
        return code;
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
