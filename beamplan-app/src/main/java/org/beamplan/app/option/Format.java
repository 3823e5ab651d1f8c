package org.beamplan.app.option;

import java.util.function.Supplier;
import org.beamplan.app.console.Console;
import org.beamplan.app.text.Document;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.output.Fields;
import org.beamplan.files.internal.output.Json;
import picocli.CommandLine.Option;

/** --format. */
public final class Format {
    private boolean json;

    @Option(names = "--format", paramLabel = "text|json", description = "Text for people (the default), or JSON.")
    void choose(String word) {
        json = ValueType.choice("text", "json").parseOption("--format", word) == 1;
    }

    public boolean isJson() {
        return json;
    }

    public void print(Console console, Supplier<Document> document, Supplier<Fields> fields) {
        console.print(json ? Json.pretty(fields.get()) : document.get().text());
    }
}
