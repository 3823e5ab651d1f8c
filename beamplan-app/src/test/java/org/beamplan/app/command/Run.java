package org.beamplan.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.app.console.Console;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the program, in this process. */
public record Run(int code, String out, String err) {
    public static String example(String name) {
        return "../examples/" + name + ".yaml";
    }

    public static Run of(String... args) {
        return withInput("", args);
    }

    static Run withInput(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, input, false, args);
        return new Run(run.code, out.toString(UTF_8), run.err);
    }

    static Run into(OutputStream out, String input, boolean terminal, String... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintStream(err, true, UTF_8),
                () -> terminal);
        return new Run(Main.run(console, new Failures(console.err()), args), "", err.toString(UTF_8));
    }

    /** The command that starts the program in a process of its own. */
    public static List<String> java(String... jvmOptions) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return command;
    }

    public static JsonNode json(String... args) {
        return of(Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray(String[]::new))
                .json();
    }

    public JsonNode json() {
        assertThat(out).as(err).startsWith("{");
        return JsonMapper.shared().readTree(out);
    }

    /** The output as one line, so that a test need not know where it wraps. */
    public String words() {
        return out.replaceAll("\\s+", " ");
    }
}
