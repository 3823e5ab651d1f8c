package org.beamplan.files.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.KeyPath;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.scenario.Demand;

/** The table of keys as a JSON Schema for editors, and as the manual's reference table. */
public final class KeyDocuments {
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    private KeyDocuments() {}

    /** It describes the usual spellings, and each key alone; the reader forgives more, and checks keys together. */
    public static Fields jsonSchema() {
        Fields sector = group("", true).put("required", List.of("name"));
        Fields schema = new Fields()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Beamplan scenario")
                .putAll(group("", false))
                .put("required", List.of("radar"));
        ((Fields) Objects.requireNonNull(schema.get("properties")))
                .put("$schema", new Fields().put("type", "string"))
                .put(
                        "sectors",
                        new Fields()
                                .put("description", "Sectors that share limits.max_load, each laid over the top level")
                                .put("type", "array")
                                .put("minItems", 1)
                                .put("maxItems", Demand.MAX_SECTORS)
                                .put("items", sector));
        return schema;
    }

    private static Fields group(String prefix, boolean inSector) {
        Fields properties = new Fields();
        for (Key key : Key.values()) {
            if (key.path().startsWith(prefix) && (inSector ? key.isAllowedInSector() : key.isAllowedAtTop())) {
                String rest = key.path().substring(prefix.length());
                int dot = rest.indexOf('.');
                String name = dot < 0 ? rest : rest.substring(0, dot);
                if (properties.get(name) == null) {
                    properties.put(name, dot < 0 ? leaf(key) : groupOrPair(prefix + name, inSector));
                }
            }
        }
        return new Fields()
                .put("type", "object")
                .put("additionalProperties", false)
                .put("properties", properties);
    }

    private static Fields groupOrPair(String path, boolean inSector) {
        Fields group = group(path + ".", inSector);
        for (KeyPath pair : KeyPath.ALL) {
            if (pair.path().equals(path)) {
                group.put(
                                "description",
                                pair.isSymmetric()
                                        ? "min and max, or a span such as ±60 deg"
                                        : "min and max, or one value to pin it")
                        .put("type", List.of("object", "string"))
                        .put(
                                "pattern",
                                pattern(
                                        pair.isSymmetric() ? "(±|\\+/?-) *" : "",
                                        pair.first().type().kind()));
            }
        }
        return group;
    }

    private static Fields leaf(Key key) {
        ValueType type = key.type();
        Fields schema = new Fields()
                .put(
                        "description",
                        key.meaning()
                                + (type.kind().isNumeric() ? ". " + values(type) : "")
                                + key.defaultText()
                                        .map(text -> ". Default: " + text)
                                        .orElse(""));
        if (type.kind() == Kind.TEXT) {
            return schema.put("type", List.of("string", "number"));
        }
        if (type.kind() == Kind.CHOICE) {
            List<Object> allowed = new ArrayList<>();
            type.choices().stream().flatMap(List::stream).forEach(word -> allowed.add(typed(word)));
            return schema.put("enum", allowed);
        }
        if (type.kind().needsUnit()) {
            schema.put("type", "string").put("examples", List.of(type.example()));
        } else {
            schema.put("type", List.of(type.kind() == Kind.WHOLE_NUMBER ? "integer" : "number", "string"))
                    .put("minimum", type.min())
                    .put("maximum", type.max());
        }
        return schema.put("pattern", pattern("", type.kind()));
    }

    private static Object typed(String word) {
        if (word.equals("true") || word.equals("false")) {
            return Boolean.valueOf(word);
        }
        return word.matches("\\d") ? (Object) Integer.valueOf(word) : word;
    }

    private static String pattern(String sign, Kind kind) {
        String units = kind.units().stream()
                .flatMap(unit -> unit.spellings().stream())
                .map(spelling -> spelling.replace("^", "\\^"))
                .collect(Collectors.joining("|"));
        return "^" + sign + NUMBER + (units.isEmpty() ? "" : " *(" + units + ")") + "$";
    }

    /** The values that a key takes, in words. */
    public static String values(ValueType type) {
        return switch (type.kind()) {
            case TEXT -> "text";
            case CHOICE -> String.join(", ", type.choiceNames());
            default -> type.least() + " to " + type.most();
        };
    }

    /** In Markdown. */
    public static String referenceTable() {
        StringBuilder table =
                new StringBuilder("| Key | Meaning | Values | Default | In a sector |\n|---|---|---|---|---|\n");
        for (Key key : Key.values()) {
            String inSector = !key.isAllowedAtTop() ? "only" : key.isAllowedInSector() ? "yes" : "";
            List<String> cells = List.of(
                    "`" + key.path() + "`",
                    key.meaning(),
                    values(key.type()),
                    key.defaultText().orElse(""),
                    inSector);
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return table.toString();
    }
}
