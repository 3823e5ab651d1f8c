package org.beamplan.files.internal.table;

import java.util.List;
import java.util.function.LongFunction;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.input.keys.Address;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.keys.Value;
import org.beamplan.files.internal.output.Numbers;

/**
 * One --vary: a key and its values, as KEY=FROM..TO:COUNT or KEY=A,B,C. The last value's unit serves bare numbers.
 *
 * @param unit the unit that the values are shown in; may be empty
 * @param doubts cautions about how the values were written
 */
public record Axis(Address address, String unit, long count, LongFunction<Step> values, List<String> doubts) {
    static final String PLACE = "--vary";

    /**
     * One value.
     *
     * @param shown a number in the axis's unit, or text
     */
    public record Step(Object shown, Value value) {}

    /** Throws {@link BadInput}. */
    public static Axis parse(String option, Settings base) {
        int equals = option.indexOf('=');
        String key = equals < 0 ? option : option.substring(0, equals);
        try {
            if (equals < 0) {
                throw new BadInput(
                        "has no values. Write KEY=FROM..TO:COUNT or KEY=A,B,C, as in require.range=40km..60km:5.");
            }
            Address address = Address.of(key, base);
            String values = option.substring(equals + 1);
            return values.contains("..") && !address.mayNameFile()
                    ? SpannedAxis.of(address, values)
                    : ListedAxis.of(address, values, base.folder().orWorking());
        } catch (BadInput e) {
            throw new BadInput(List.of(e.at(PLACE, key)));
        }
    }

    /** The column's header, which a case table would take. */
    public String header() {
        return address.header(unit);
    }

    public List<String> warnings() {
        return doubts.stream()
                .map(doubt -> new Problem(PLACE, address.path(), doubt).toString())
                .toList();
    }

    public Settings set(Settings settings, Step step) {
        String shown = step.shown instanceof Double number ? Numbers.exact(number) : step.shown.toString();
        return address.set(settings, unit.isEmpty() ? shown : shown + " " + unit, step.value, PLACE);
    }
}
