package org.beamplan.files.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * Tells a reader that has left from a write that went wrong. Java gives only the system's words, in the user's
 * language, so this breaks a pipe of its own to learn what they are.
 */
public final class ClosedPipe {
    private ClosedPipe() {}

    public static boolean caused(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
        // On Windows a Pipe is a pair of sockets, which takes the byte and teaches nothing.
        return String.valueOf(failure.getMessage()).startsWith("The pipe ");
    }
}
