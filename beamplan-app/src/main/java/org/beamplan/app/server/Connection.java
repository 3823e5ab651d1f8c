package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpServerConnection;
import org.apache.hc.core5.http.impl.io.SocketHolder;
import org.apache.hc.core5.io.Closer;

/** One client's connection, which can tell whether the client is still there. */
final class Connection extends DefaultBHttpServerConnection {
    private static final Http1Config LIMITS = Http1Config.custom()
            .setMaxLineLength(1 << 17)
            .setMaxHeaderCount(100)
            .setMaxEmptyLineCount(10)
            .build();
    private static final byte[] START_OF_ANY_REPLY = "HTTP/1.".getBytes(US_ASCII);

    private final Socket socket;
    private int sentAhead;
    private volatile long quietSince = System.nanoTime();
    private volatile boolean isServed;

    Connection(Socket socket) throws IOException {
        super("http", LIMITS);
        this.socket = socket;
        bind(new SocketHolder(socket) {
            @Override
            protected OutputStream getOutputStream(Socket bound) throws IOException {
                return new RestOfReply(bound.getOutputStream());
            }
        });
    }

    /**
     * A client that has left and one that has only finished sending both read as an end of input. Only a write tells
     * them apart, so each call then sends one byte of the reply ahead; after a close, the second fails.
     */
    boolean hasLeft() {
        try {
            if (isStale() && sentAhead < START_OF_ANY_REPLY.length) {
                socket.getOutputStream().write(START_OF_ANY_REPLY[sentAhead++]);
            }
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** Marks the request as whole: from now until the reply, it is the client that waits. */
    void beginWork() {
        isServed = true;
    }

    @Override
    protected void onResponseSubmitted(ClassicHttpResponse response) {
        quietSince = System.nanoTime();
        isServed = false;
    }

    /** How long the server has waited for this client; nothing while it works for it. */
    long nanosAwaited() {
        return isServed ? 0 : System.nanoTime() - quietSince;
    }

    /** Ends the connection from any thread. */
    void drop() {
        Closer.closeQuietly(socket);
    }

    private final class RestOfReply extends FilterOutputStream {
        RestOfReply(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int skipped = Math.min(sentAhead, length);
            sentAhead -= skipped;
            out.write(bytes, offset + skipped, length - skipped);
        }
    }
}
