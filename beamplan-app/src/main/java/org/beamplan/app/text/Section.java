package org.beamplan.app.text;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.files.internal.output.Fields;

/** A titled table with notes below it. The terminal and the pages show the same sections. */
public final class Section {
    static final String ASSUMPTIONS = "Assumptions";
    static final String LINK_BUDGET = "Link budget";
    private static final String EVERY_SECTOR = "Every sector";

    final String title;
    final List<String> header;
    final List<List<String>> rows = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** The part of a site or the sector that this concerns alone; empty if it concerns the whole. */
    String group = "";

    private String commonTitle = "";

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

    /** Marks rows that make sense alone, under this title, where several sectors have them in common. */
    Section withRowsApartUnder(String common) {
        commonTitle = common;
        return this;
    }

    /**
     * The sections of each sector, with what all have in common taken out and put first: whole sections, and the rows of
     * those whose rows make sense apart.
     */
    static List<Section> saidOnce(List<List<Section>> bySector) {
        List<Section> all = new ArrayList<>();
        List<List<Section>> own =
                bySector.stream().<List<Section>>map(ArrayList::new).toList();
        for (Section first : bySector.size() > 1 ? bySector.get(0) : List.<Section>of()) {
            List<Section> kin = bySector.stream()
                    .flatMap(List::stream)
                    .filter(first::isKinOf)
                    .toList();
            if (kin.size() < bySector.size()) {
                continue;
            }
            if (kin.stream().allMatch(first::saysTheSameAs)) {
                own.forEach(sections -> sections.removeAll(kin));
                all.add(first.asDetailOf(EVERY_SECTOR));
            } else if (!first.commonTitle.isEmpty()) {
                Section common = new Section(first.commonTitle, first.header.toArray(String[]::new));
                common.rows.addAll(first.rows);
                kin.forEach(section -> common.rows.retainAll(section.rows));
                kin.forEach(section -> section.rows.removeAll(common.rows));
                if (!common.rows.isEmpty()) {
                    all.add(common.asDetailOf(EVERY_SECTOR));
                }
            }
        }
        own.forEach(all::addAll);
        return all;
    }

    private boolean isKinOf(Section other) {
        return commonTitle.isEmpty() ? title.equals(other.title) : commonTitle.equals(other.commonTitle);
    }

    private boolean saysTheSameAs(Section other) {
        return title.equals(other.title) && rows.equals(other.rows) && notes.equals(other.notes);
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
