package org.beamplan.app.server;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.beamplan.app.Bundled;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.Layer;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.beamplan.files.internal.output.Fields;

/** The table of keys, and scenarios, as the page's form takes them. */
final class Form {
    private Form() {}

    static Fields describe(Settings start) {
        Fields examples = new Fields();
        Bundled.EXAMPLES.forEach(name -> examples.put(name, values(Bundled.example(name))));
        return new Fields()
                .put(
                        "keys",
                        Arrays.stream(Key.values())
                                .filter(key -> key != Key.VERSION)
                                .map(Form::describe)
                                .toList())
                .put("examples", examples)
                .put("start", values(start));
    }

    private static Fields describe(Key key) {
        ValueType type = key.type();
        List<Fields> units = type.kind().units().stream()
                .map(unit -> new Fields()
                        .put("symbol", unit.symbol())
                        .put("size", unit.factor() * Math.pow(10, unit.powerOfTen()))
                        .put("isDecibels", unit.isDecibels()))
                .toList();
        return new Fields()
                .put("path", key.path())
                .put("meaning", key.meaning())
                .put("kind", type.kind().name().toLowerCase(Locale.ROOT))
                .put("units", units)
                .put("choices", type.choiceNames())
                .put("min", type.min())
                .put("max", type.max())
                .put("byDefault", key.defaultText().orElse(""))
                .put("example", value(key, key.defaultText().orElse(type.example())))
                .put("atTop", key.isAllowedAtTop())
                .put("inSector", key.isAllowedInSector());
    }

    static Fields values(Settings settings) {
        return new Fields()
                .put("top", values(settings.top()))
                .put("sectors", settings.sectors().stream().map(Form::values).toList());
    }

    private static Fields values(Layer layer) {
        Fields values = new Fields();
        for (Key key : Key.values()) {
            layer.get(key).ifPresent(setting -> values.put(key.path(), value(key, setting.text())));
        }
        return values;
    }

    /** A number apart from its unit, or a choice in its usual spelling; what cannot be read stays as it was written. */
    private static Fields value(Key key, String text) {
        ValueType type = key.type();
        try {
            if (type.kind().isNumeric()) {
                Quantity quantity = type.quantity(text, "", DecimalMark.POINT);
                String number = quantity.number().toString().toLowerCase(Locale.ROOT);
                return new Fields()
                        .put("text", text.matches("[\\d.]+e-\\d+") ? text : number)
                        .put("unit", quantity.unit().symbol());
            }
            if (type.kind() == Kind.CHOICE) {
                return written(type.choiceNames().get((int) type.parse(text, "", DecimalMark.POINT)));
            }
            return written(text);
        } catch (BadInput e) {
            return written(text);
        }
    }

    private static Fields written(String text) {
        return new Fields().put("text", text).put("unit", "");
    }
}
