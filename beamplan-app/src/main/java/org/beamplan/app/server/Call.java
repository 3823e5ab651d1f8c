package org.beamplan.app.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.beamplan.app.advice.Advice;
import org.beamplan.app.result.Progress;
import org.beamplan.app.result.Result;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.output.Fields;

/** One use of a route: its request, how the answer is wanted, and the way to the page while the work goes on. */
final class Call {
    private static final String NO_REMEDIES = "no-remedies";

    /** The page's own option: which of the server's layouts it last saw. */
    private static final String LAYOUT = "layout=";

    private final Request request;
    private final Layouts layouts;
    private final Consumer<Fields> page;
    private boolean seeksAdvice = true;
    private String layout = "";

    /** The options on how to answer are taken out of the query, and the request reads those on what is asked. */
    Call(String contentType, byte[] content, String query, Layouts layouts, Shelf shelf, Consumer<Fields> page) {
        this.layouts = layouts;
        this.page = page;
        List<String> others = new ArrayList<>();
        for (String pair : query.split("&", -1)) {
            if (pair.equals(NO_REMEDIES) || pair.startsWith(NO_REMEDIES + "=")) {
                String value = pair.substring(Math.min(pair.length(), NO_REMEDIES.length() + 1));
                seeksAdvice = !value.isEmpty()
                        && ValueType.choice("true|1", "false|0").parseOption(NO_REMEDIES, value) == 1;
            } else if (pair.startsWith(LAYOUT)) {
                layout = pair.substring(LAYOUT.length());
            } else {
                others.add(pair);
            }
        }
        request = new Request(contentType, content, String.join("&", others), shelf);
    }

    Request request() {
        return request;
    }

    boolean seeksAdvice() {
        return seeksAdvice;
    }

    Advice advice(Result result) {
        return seeksAdvice ? Advice.seek(result) : Advice.NONE;
    }

    Optional<Layouts.Layout> lastLayout() {
        return layouts.find(layout);
    }

    /** Keeps a plan's beams for the page to start from. */
    void keepLayout(Result result) {
        layouts.keep(result).ifPresent(name -> tell("layout", name));
    }

    void tell(String kind, Object content) {
        page.accept(new Fields().put(kind, content));
    }

    Progress progress() {
        return stage -> {
            DoubleConsumer done =
                    share -> tell("progress", new Fields().put("stage", stage).put("share", share));
            done.accept(0);
            return done;
        };
    }
}
