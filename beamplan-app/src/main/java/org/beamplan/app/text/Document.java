package org.beamplan.app.text;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.files.internal.input.Problem;
import org.beamplan.files.internal.output.Fields;

/** A result for people: the verdict first, then warnings, then sections. */
public record Document(String title, String status, String verdict, List<String> warnings, List<Section> sections) {
    private static final int LINE_WIDTH = 100;

    public Fields fields() {
        return new Fields()
                .put("title", title)
                .put("status", status)
                .put("verdict", verdict)
                .put("warnings", warnings)
                .put("sections", sections.stream().map(Section::fields).toList());
    }

    /** A terminal cannot fold the detail of each part, so a simulation leaves it to the report and the JSON. */
    public Document withoutDetail() {
        return new Document(
                title,
                status,
                verdict,
                warnings,
                sections.stream().filter(section -> section.group.isEmpty()).toList());
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        wrap(text, "", title);
        wrap(text, "", status.isEmpty() ? verdict : status + ": " + verdict);
        for (String warning : warnings) {
            wrap(text, "", "Warning: " + warning);
        }
        for (Section section : sections) {
            text.append('\n');
            wrap(text, "", section.group.isEmpty() ? section.title : section.group + ": " + section.title);
            table(text, section);
            section.notes.forEach(note -> wrap(text, "  ", note));
        }
        return text.toString();
    }

    /** One sentence below a heading that was printed before it was known. */
    public static String note(String sentence) {
        StringBuilder text = new StringBuilder();
        wrap(text, "  ", sentence);
        return text.toString();
    }

    private static void table(StringBuilder text, Section section) {
        List<List<String>> lines = new ArrayList<>(section.rows);
        if (!section.header.isEmpty()) {
            lines.add(0, section.header);
        }
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> cells : lines) {
            // A row's last cell may run on without pushing the columns of longer rows apart.
            for (int i = 0; i < cells.size() - 1; i++) {
                widths[i] = Math.max(widths[i], cells.get(i).length());
            }
        }
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder("  ");
            for (int i = 0; i < cells.size(); i++) {
                line.append(Problem.printable(cells.get(i)))
                        .append(" ".repeat(Math.max(0, widths[i] - cells.get(i).length()) + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private static void wrap(StringBuilder text, String indent, String paragraph) {
        String rest = Problem.printable(paragraph);
        String margin = indent;
        while (margin.length() + rest.length() > LINE_WIDTH) {
            int cut = rest.lastIndexOf(' ', LINE_WIDTH - margin.length());
            // A number stays on one line with its unit.
            while (cut > 0 && Character.isDigit(rest.charAt(cut - 1))) {
                cut = rest.lastIndexOf(' ', cut - 1);
            }
            if (cut <= 0) {
                break;
            }
            text.append(margin).append(rest, 0, cut).append('\n');
            rest = rest.substring(cut + 1);
            margin = "  ";
        }
        text.append(margin).append(rest).append('\n');
    }
}
