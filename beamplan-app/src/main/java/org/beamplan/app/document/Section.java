package org.beamplan.app.document;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.files.internal.output.Fields;

/** A titled table with notes below it. The terminal and the pages show the same sections. */
public final class Section {
    static final String ASSUMPTIONS = "Assumptions";
    static final String LINK_BUDGET = "Link budget";

    final String title;
    final List<String> header;
    final List<List<String>> rows = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** The part of a site or the sector that this concerns alone; empty if it concerns the whole. */
    String group = "";

    /** With no header, the rows are labels and values. */
    public Section(String title, String... header) {
        this.title = title;
        this.header = List.of(header);
    }

    public Section row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public Section note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Whether it only restates the inputs, so that a page with two answers needs it once. */
    public boolean isOfInputs() {
        return title.equals(ASSUMPTIONS) || title.startsWith(LINK_BUDGET);
    }

    Section asDetailOf(String part) {
        group = part;
        return this;
    }

    public Fields fields() {
        return new Fields()
                .put("group", group)
                .put("title", title)
                .put("header", header)
                .put("rows", rows)
                .put("notes", notes);
    }
}
