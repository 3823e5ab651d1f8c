package org.beamplan.app.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamplan.app.answer.Answer;
import org.beamplan.app.answer.ResultFields;
import org.beamplan.app.answer.Shortfalls;
import org.beamplan.design.Optimum;
import org.beamplan.design.Outcome;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Settings;
import org.jspecify.annotations.Nullable;

/** The result's columns in a CSV row. With sectors, each has its own, named as --set would reach it. */
public final class RowFormat {
    private final List<String> header = new ArrayList<>();

    public RowFormat(Settings base) {
        header.add("status");
        if (base.sectors().isEmpty()) {
            header.addAll(ResultFields.DESIGN);
        } else {
            header.addAll(List.of("load", "utility"));
            for (Layer sector : base.sectors()) {
                ResultFields.DESIGN.forEach(field -> header.add("sectors." + sector.name() + "." + field));
            }
        }
        header.add("message");
    }

    public List<String> header() {
        return Collections.unmodifiableList(header);
    }

    public void add(Answer answer, List<@Nullable Object> cells) {
        cells.add(answer.status().word());
        if (answer.allocation().isPresent()) {
            cells.addAll(ResultFields.totals(answer).asMap().values());
        }
        for (Outcome outcome : answer.outcomes()) {
            if (outcome instanceof Optimum optimum) {
                cells.addAll(ResultFields.design(optimum).asMap().values());
            } else {
                cells.addAll(Collections.nCopies(ResultFields.DESIGN.size(), ""));
            }
        }
        cells.add(Shortfalls.brief(answer).orElse(""));
    }

    void addError(String message, List<@Nullable Object> cells) {
        cells.add("error");
        cells.addAll(Collections.nCopies(header.size() - 2, ""));
        cells.add(message);
    }
}
