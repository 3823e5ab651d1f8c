package org.beamplan.app.server;

import java.util.List;
import java.util.Optional;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;
import org.beamplan.files.internal.output.OutputFile;

/**
 * An HTTP response.
 *
 * @param stream in place of the body, for what is too long to hold or is not yet known
 */
record Reply(int code, String type, String body, Optional<OutputFile.Content> stream) {
    Reply(int code, String type, String body) {
        this(code, type, body, Optional.empty());
    }

    static Reply streamed(String type, OutputFile.Content content) {
        return new Reply(200, type, "", Optional.of(content));
    }

    static Reply json(Fields fields) {
        return new Reply(200, "application/json", Json.pretty(fields));
    }

    /** For the page's own use, where size matters more than looks. */
    static Reply compact(Fields fields) {
        return new Reply(200, "application/json", Json.embeddable(fields));
    }

    static Reply refusal(int code, String message) {
        return refusal(code, new BadInput(message));
    }

    static Reply refusal(int code, BadInput bad) {
        List<Fields> problems = bad.problems().stream()
                .map(problem -> new Fields()
                        .put("place", problem.place())
                        .put("key", problem.key())
                        .put("message", problem.message()))
                .toList();
        Fields fields = new Fields()
                .put("status", "error")
                .put("message", bad.getMessage())
                .put("errors", problems);
        return new Reply(code, "application/json", Json.pretty(fields));
    }
}
