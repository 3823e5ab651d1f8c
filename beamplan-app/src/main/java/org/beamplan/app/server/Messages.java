package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;

/** Lines of JSON on their way to the page. Work only queues them, so a client that does not read never holds a worker. */
final class Messages {
    static final String TYPE = "application/x-ndjson";

    private final Queue<String> waiting = new ConcurrentLinkedQueue<>();

    void add(Fields message) {
        waiting.add(Json.embeddable(message));
    }

    /** A refusal is the last message. */
    void addRefusal(Reply reply) {
        waiting.add(reply.body().replaceAll("[\r\n]", ""));
    }

    /** Returns whether the client is still there. With nothing to say it sends an empty line, since only a write tells. */
    boolean sendTo(OutputStream out) {
        try {
            do {
                out.write((Objects.requireNonNullElse(waiting.poll(), "") + "\n").getBytes(UTF_8));
            } while (!waiting.isEmpty());
            out.flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
