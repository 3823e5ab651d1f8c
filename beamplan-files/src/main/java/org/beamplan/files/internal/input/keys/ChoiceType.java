package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.util.List;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Quantity;

/**
 * One of some words.
 *
 * @param choices for each choice, its spellings with the usual one first
 */
public record ChoiceType(List<List<String>> choices) implements ValueType {
    @Override
    public List<String> words() {
        return choices.stream().map(spellings -> spellings.get(0)).toList();
    }

    @Override
    public String example() {
        return choices.get(0).get(0);
    }

    @Override
    public String describe() {
        return String.join(", ", words());
    }

    @Override
    public Value read(Node written, Origin origin) {
        String text = single(written);
        String tidy = Quantity.tidy(text);
        // Spreadsheets turn the choice 1 into 1.0.
        String word = tidy.endsWith(".0") || tidy.endsWith(",0") ? tidy.substring(0, tidy.length() - 2) : tidy;
        for (List<String> spellings : choices) {
            for (String spelling : spellings) {
                if (spelling.equalsIgnoreCase(word)) {
                    return new Value.Word(spellings.get(0));
                }
            }
        }
        throw new BadInput(
                quote(text) + " is not known. Write " + (choices.size() > 1 ? "one of: " : "") + describe() + ".");
    }

    /** The choice that a command-line option makes, in its usual spelling. */
    public String choose(String option, String text) {
        return readOption(option, text).word();
    }

    /** The place of that choice among the words. */
    @Override
    public double parseOption(String option, String text) {
        return words().indexOf(choose(option, text));
    }
}
