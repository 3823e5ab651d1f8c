package org.beamplan.app.server;

import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;

/** An HTTP response. */
record Reply(int code, String type, String body) {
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
