package org.beamplan.app.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hc.core5.http.NameValuePair;
import org.apache.hc.core5.http.message.BasicHeaderValueParser;
import org.apache.hc.core5.http.message.ParserCursor;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;

/** The files of a multipart/form-data body (RFC 7578), by the names of their fields. */
final class Multipart {
    private static final Pattern DISPOSITION = Pattern.compile("(?im)^Content-Disposition:(.*(?:\r\n[ \t].*){0,20})");
    private static final String BLANK_LINE = "\r\n\r\n";

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Upload(String name, byte[] bytes) {}

    private Multipart() {}

    static boolean isType(String contentType) {
        return contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")
                && parameter(contentType, "boundary").isPresent();
    }

    static Map<String, Upload> read(String contentType, byte[] body) {
        // In this encoding each byte is one character, so a workbook comes through unchanged.
        String[] parts = ("\r\n" + new String(body, ISO_8859_1))
                .split(
                        Pattern.quote(
                                "\r\n--" + parameter(contentType, "boundary").orElseThrow()),
                        -1);
        if (parts.length < 2 || !parts[parts.length - 1].startsWith("--")) {
            throw new BadInput("The form's data is cut short. Send it again.");
        }
        Map<String, Upload> files = new HashMap<>();
        for (int i = 1; i < parts.length - 1; i++) {
            int end = parts[i].indexOf(BLANK_LINE);
            String headers = new String(parts[i].substring(0, Math.max(0, end)).getBytes(ISO_8859_1), UTF_8);
            Matcher header = DISPOSITION.matcher(headers);
            String disposition = header.find() ? header.group(1) : "";
            String field = parameter(disposition, "name").orElse("");
            if (!List.of("scenario", "beams").contains(field) || files.containsKey(field)) {
                throw new BadInput(Problem.quote(field)
                        + " is not a field of this form, or comes twice. Send one each of scenario and beams.");
            }
            files.put(
                    field,
                    new Upload(
                            parameter(disposition, "filename").orElse(field),
                            parts[i].substring(end + BLANK_LINE.length()).getBytes(ISO_8859_1)));
        }
        return files;
    }

    /** Its name may be in any letter case, and its value in quotes or not. */
    private static Optional<String> parameter(String header, String name) {
        return Stream.of(BasicHeaderValueParser.INSTANCE.parseParameters(header, new ParserCursor(0, header.length())))
                .filter(pair -> pair.getName().equalsIgnoreCase(name))
                .map(NameValuePair::getValue)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst();
    }
}
