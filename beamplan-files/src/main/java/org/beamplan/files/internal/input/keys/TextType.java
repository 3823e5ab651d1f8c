package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;

/** Free text. */
public record TextType(String example) implements ValueType {
    private static final int LONGEST = 500;

    @Override
    public String describe() {
        return "text";
    }

    @Override
    public Value read(Node written, Origin origin) {
        String text = single(written);
        if (text.length() > LONGEST) {
            throw new BadInput(quote(text) + " is over the limit of " + LONGEST + " characters. Shorten it.");
        }
        return new Value.Word(text);
    }
}
