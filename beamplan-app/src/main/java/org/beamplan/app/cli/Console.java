package org.beamplan.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;

/** The three standard streams. Results go to out, unwrapped so that a closed pipe shows; all else goes to err. */
record Console(InputStream in, OutputStream out, PrintStream err, BooleanSupplier errIsTerminal) {
    static Console ofProcess() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Console::stderrIsTerminal);
    }

    void warn(String sentence) {
        err.println("Warning: " + sentence);
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    /** Java cannot ask this of stderr alone, so the launchers say; without one, Linux shows it and others guess. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private static boolean stderrIsTerminal() {
        String told = System.getProperty("beamplan.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}
