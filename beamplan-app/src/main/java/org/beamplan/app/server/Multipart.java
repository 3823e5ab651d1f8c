package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;

/** The files of a multipart/form-data body (RFC 7578), by the names of their fields. */
final class Multipart {
    private static final Pattern BOUNDARY =
            Pattern.compile("(?i)multipart/form-data;.*boundary=\"?([^\";]{1,70})\"?.*");
    private static final Pattern NAME = Pattern.compile("[; ]name=\"?([^\";\r]*)");
    private static final Pattern FILE_NAME = Pattern.compile("[; ]filename=\"([^\"]+)\"");
    private static final String BLANK_LINE = "\r\n\r\n";

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Upload(String name, byte[] bytes) {}

    private Multipart() {}

    static boolean isType(String contentType) {
        return BOUNDARY.matcher(contentType).matches();
    }

    static Map<String, Upload> read(String contentType, byte[] body) {
        // In this encoding each byte is one character, so a workbook comes through unchanged.
        String[] parts = ("\r\n" + new String(body, ISO_8859_1))
                .split(Pattern.quote("\r\n--" + BOUNDARY.matcher(contentType).replaceFirst("$1")), -1);
        if (parts.length < 2 || !parts[parts.length - 1].startsWith("--")) {
            throw new BadInput("The form's data is cut short. Send it again.");
        }
        Map<String, Upload> files = new HashMap<>();
        for (int i = 1; i < parts.length - 1; i++) {
            int end = parts[i].indexOf(BLANK_LINE);
            String headers = new String(parts[i].substring(0, Math.max(0, end)).getBytes(ISO_8859_1), UTF_8);
            String field = first(NAME, headers).orElse("");
            if (!List.of("scenario", "beams").contains(field) || files.containsKey(field)) {
                throw new BadInput(Problem.quote(field)
                        + " is not a field of this form, or comes twice. Send one each of scenario and beams.");
            }
            files.put(
                    field,
                    new Upload(
                            first(FILE_NAME, headers).orElse(field),
                            parts[i].substring(end + BLANK_LINE.length()).getBytes(ISO_8859_1)));
        }
        return files;
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
    }
}
