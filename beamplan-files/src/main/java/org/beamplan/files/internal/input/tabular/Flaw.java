package org.beamplan.files.internal.input.tabular;

import org.beamplan.files.internal.input.Problem;

/** Why a workbook's cell gives no value, though it may serve as a name or a note. */
public enum Flaw {
    DATE("is a date or a time, %s. A spreadsheet makes one of an entry such as 1.5 or 3-4."
            + " Format the cell as a number, and type the value again."),
    NO_RESULT(
            "is a formula with no saved result. Open the workbook in a spreadsheet program, recalculate it, and save it."),
    UNCALCULATED("is a formula that was never calculated: the program that wrote it stored a 0 in its place. Open the"
            + " workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice), and save it."),
    MERGED_ACROSS("is merged with the cell to its left. Unmerge them, and give each column its own value.");

    private final String reason;

    Flaw(String reason) {
        this.reason = reason;
    }

    String describe(Row row, int column, Heading heading) {
        return "cell " + CellRange.name(row.line(), column) + ", under " + heading.name() + ", "
                + reason.formatted(Problem.quote(row.text(column)));
    }
}
