package org.beamplan.app.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.app.Bundled;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;

/** Builds the pages, each a single file with its style, scripts and data inside. */
public final class Html {
    /** No page may load anything from anywhere; the live page may call its own server. */
    public static final String POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline';"
            + " img-src data: blob:; connect-src 'self'; base-uri 'none'; form-action 'none'";

    private static final String STYLE = Bundled.text("page/style.css");
    private static final String SHARED_SCRIPTS =
            scripts(Bundled.echarts()) + own("view", "charts", "maps", "above", "choices", "figure", "zoom", "part");
    private static final String STATIC_SCRIPT = own("static");

    private Html() {}

    /** A page of parts that never change. The summary is all that shows without scripts. */
    public static String fixed(String title, String summary, List<Fields> parts) {
        String body = "<main id=\"parts\" class=\"fixed\"><h1>" + escape(title) + "</h1><noscript><p>" + escape(summary)
                + " The tables and charts need JavaScript.</p></noscript></main>";
        return page(title, body, new Fields().put("parts", parts), STATIC_SCRIPT);
    }

    public static String live(Fields form) {
        return page(
                "Beamplan", Bundled.text("page/live.html"), form, own("field", "form", "wording", "headline", "live"));
    }

    private static String page(String title, String body, Fields data, String ownScripts) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<link rel=\"icon\" href=\"data:,\"><title>" + escape(title) + "</title>\n<style>" + STYLE
                + "</style></head>\n<body>" + body + "\n<script type=\"application/json\" id=\"data\">"
                + Json.embeddable(data) + "</script>\n" + SHARED_SCRIPTS + ownScripts + "</body></html>\n";
    }

    private static String own(String... names) {
        return scripts(Arrays.stream(names)
                .map(name -> Bundled.text("page/" + name + ".js"))
                .toArray(String[]::new));
    }

    private static String scripts(String... sources) {
        return Arrays.stream(sources)
                .map(source -> "<script>" + source + "</script>\n")
                .collect(Collectors.joining());
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
