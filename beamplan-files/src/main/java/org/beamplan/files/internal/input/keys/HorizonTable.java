package org.beamplan.files.internal.input.keys;

import static org.beamplan.files.internal.input.Problem.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.tabular.Heading;
import org.beamplan.files.internal.input.tabular.Row;
import org.beamplan.files.internal.input.tabular.Table;
import org.beamplan.files.internal.input.tabular.Vocabulary;
import org.beamplan.files.internal.input.text.Encodings;
import org.beamplan.files.internal.input.text.Names;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;

/** A horizon from a table of azimuths and elevations. */
public final class HorizonTable {
    private static final List<String> NAMES = List.of("azimuth", "elevation");
    private static final List<Set<String>> SPELLINGS = List.of(
            Set.of("azimuth", "az", "azi", "azim", "azimuthangle", "bearing"),
            Set.of(
                    "elevation",
                    "el",
                    "elev",
                    "elevationangle",
                    "horizon",
                    "horizonangle",
                    "horizonelevation",
                    "mask",
                    "maskangle"));

    private static final Vocabulary VOCABULARY = new Vocabulary() {
        @Override
        public Role roleOf(String letters) {
            return SPELLINGS.get(0).contains(letters) || SPELLINGS.get(1).contains(letters) ? Role.VALUE : Role.UNKNOWN;
        }

        @Override
        public String example() {
            return "azimuth [deg],elevation [deg]";
        }

        @Override
        public List<String> assumedHeadings() {
            return NAMES;
        }
    };

    private final Table table;
    private final String source;
    private final HorizonPoints points = new HorizonPoints();
    private final int azimuth;
    private final int elevation;
    private boolean degreesAssumed;

    private HorizonTable(Table table, String source) {
        this.table = table;
        this.source = source;
        azimuth = column(0);
        elevation = column(1);
    }

    static Value read(Path file) {
        return read(() -> Files.newInputStream(file), file.toString());
    }

    /** Throws {@link BadInput}, with the place in its message. */
    public static Value.Terrain read(Encodings.Bytes bytes, String source) {
        try {
            return new HorizonTable(new Table(bytes, source, Optional.empty(), VOCABULARY), source).terrain();
        } catch (IOException e) {
            throw new BadInput(
                    BadInput.ofFile(source, "read", e).problems().get(0).toString());
        } catch (BadInput e) {
            throw new BadInput(e.problems().get(0).toString());
        }
    }

    private int column(int which) {
        int[] found = IntStream.range(0, table.headings().size())
                .filter(i -> SPELLINGS
                        .get(which)
                        .contains(Names.letters(table.headings().get(i).name())))
                .toArray();
        if (found.length != 1) {
            throw new BadInput(
                    source,
                    "",
                    "has " + found.length + " columns of " + NAMES.get(which) + ". Give one of each, as in: "
                            + VOCABULARY.example());
        }
        try {
            table.headings().get(found[0]).checkUnit(Optional.of(Kind.ANGLE));
        } catch (BadInput e) {
            throw new BadInput(List.of(table.problem(found[0], e)));
        }
        return found[0];
    }

    private Value.Terrain terrain() throws IOException {
        table.forEach(row -> {
            String place = source + ":" + row.line();
            table.fault(row).ifPresent(fault -> {
                throw new BadInput(place, "", fault);
            });
            points.add(
                    place,
                    Node.scalar(row.value(azimuth)),
                    origin(row, azimuth),
                    Node.scalar(row.value(elevation)),
                    origin(row, elevation));
        });
        List<String> notes = new ArrayList<>(table.notes());
        if (degreesAssumed && points.wouldFitRadians()) {
            throw new BadInput(
                    source,
                    "",
                    "gives no units, and its azimuths could be radians. Give a header, as in: " + VOCABULARY.example());
        }
        if (degreesAssumed || table.isHeaderAssumed()) {
            notes.add(source
                    + (table.isHeaderAssumed()
                            ? " has no header, so azimuth is taken to come first,"
                            : " leaves out a unit,")
                    + " and bare numbers are read as degrees. To be sure, give a header as in: "
                    + VOCABULARY.example());
        }
        for (int i = 0; i < table.headings().size(); i++) {
            Heading heading = table.headings().get(i);
            if (heading.role() == Vocabulary.Role.UNKNOWN
                    && !table.isIndex(i)
                    && !heading.written().isEmpty()) {
                notes.add(source + ": the column " + quote(heading.written())
                        + " is passed over. A horizon has only azimuth and elevation.");
            }
        }
        return points.terrain(notes);
    }

    /** Surveys are in degrees, and seldom say so. */
    private Origin origin(Row row, int column) {
        Origin origin = Origin.ofCell(table, column, row.value(column), source, Folder.NONE);
        if (!origin.unit().isEmpty() || !Quantity.isBare(row.value(column))) {
            return origin;
        }
        degreesAssumed = true;
        return origin.inUnit(Kind.ANGLE.unit("deg").orElseThrow());
    }
}
