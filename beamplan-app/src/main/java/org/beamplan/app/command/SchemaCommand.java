package org.beamplan.app.command;

import org.beamplan.app.console.Console;
import org.beamplan.files.internal.output.Json;
import org.beamplan.files.internal.output.KeyDocuments;
import picocli.CommandLine.Command;

@Command(
        name = "schema",
        description = "Print the JSON Schema of scenario files, for editors.",
        footer = "  beamplan schema > scenario.schema.json")
final class SchemaCommand extends Job {
    @Override
    int run(Console console) {
        console.print(Json.pretty(KeyDocuments.jsonSchema()));
        return 0;
    }
}
