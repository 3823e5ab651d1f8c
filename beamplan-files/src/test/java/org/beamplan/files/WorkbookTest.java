package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Settings;
import org.beamplan.files.internal.input.read.ScenarioReader;
import org.beamplan.files.internal.input.study.Goal;
import org.beamplan.files.internal.input.study.Study;
import org.beamplan.files.internal.table.CaseTable;
import org.beamplan.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final Settings BASE = ScenarioReader.parse(Samples.example("terminal-area"), "base");
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String HEADER =
            row(1, text("A1", "require.range [km]"), text("B1", "require.single_look_pd [%]"));

    private static String text(String cell, String text) {
        return "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(cell, text);
    }

    private static String row(int number, String... cells) {
        return "<row r='%d'>%s</row>".formatted(number, String.join("", cells));
    }

    /** Sheets named One and Two. Style 1 is a percentage, 2 a date and 3 has a unit in its format. */
    private static byte[] workbook(String one, String two, String afterRows, int megabytesOfPadding)
            throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS
                        + "'><sheets><sheet name='One' sheetId='1' r:id='a'/><sheet name='Two' sheetId='2' r:id='b'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b' Target='two.xml'/></Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 \"km\"'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        parts.put("xl/one.xml", "<worksheet><sheetData>" + one + "</sheetData>" + afterRows + "</worksheet>");
        parts.put("xl/two.xml", "<worksheet><sheetData>" + two + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            byte[] padding = " ".repeat(1_000_000).getBytes(UTF_8);
            for (int i = 0; i < megabytesOfPadding; i++) {
                zip.write(padding);
            }
        }
        return bytes.toByteArray();
    }

    private static CaseTable table(byte[] bytes, Optional<String> sheet) throws IOException {
        return new CaseTable(() -> new ByteArrayInputStream(bytes), "w.xlsx", sheet, BASE, List.of("status"));
    }

    private static List<String> values(CaseTable table) throws IOException {
        List<String> values = new ArrayList<>();
        table.forEach(row -> {
            try {
                Scenario scenario =
                        Study.of(row.change().apply(BASE), Goal.LEAST_LOAD).scenario();
                values.add(scenario.range() + " " + scenario.singleLookPd().orElseThrow());
            } catch (BadInput e) {
                values.add(e.getMessage());
            }
        });
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='A3'><v>1.625</v></c>                                           | 1625.0 0.8
            <c r='A3' s='3'><v>80</v></c><c r='B3'><v>85</v></c>                 | 80000.0 0.85
            <c r='B3' s='1'><v>0.84999999999999998</v></c>                       | 111120.0 0.85
            <c r='A3'><f>40*2</f><v>80</v></c><c r='B3' s='1'><f>1/2</f><v>0.5</v></c> | 80000.0 0.5
            <c r='A3'><v>80</v></c><c r='B3' t='str'><f>""</f><v></v></c>        | or an empty one
            <c r='A3'><f>40*2</f></c>                                            | (line 3): require.range: '(formula with no saved result
            <c r='A3'><f>40*2</f><v></v></c>                                     | (line 3): require.range: '(formula with no saved result
            <c r='A3' t='e'><f>1/0</f><v>#DIV/0!</v></c>                         | (line 3): require.range: '#DIV/0!' is not a length
            <c r='A3' t='e'><v>#N/A</v></c>                                      | (line 3): require.range: '#N/A' is not a length
            <c r='A3' s='2'><v>45413</v></c>                                     | (line 3): require.range: '2024-05-01'
            <c r='D3'><v>1</v></c>                                               | is in a column with no header
            """)
    void aCellIsWhatTheSheetShowsOrIsRefused(String cells, String expected) throws IOException {
        assertThat(values(table(workbook(HEADER + row(3, cells), "", "", 0), Optional.empty())))
                .singleElement()
                .asString()
                .contains(expected);
    }

    @Test
    void theFirstSheetIsReadUnlessAnotherIsNamed() throws IOException {
        byte[] book = workbook(HEADER + row(2, text("A2", "80")), HEADER + row(2, text("A2", "90")), "", 0);
        assertThat(values(table(book, Optional.empty()))).containsExactly("80000.0 0.8");
        assertThat(table(book, Optional.empty()).notes())
                .singleElement()
                .asString()
                .contains("'One', 'Two'. Only the first");
        assertThat(values(table(book, Optional.of("two")))).containsExactly("90000.0 0.8");
        assertThatThrownBy(() -> table(book, Optional.of("Three"))).hasMessageContaining("Name one of: 'One', 'Two'");
        assertThatThrownBy(() -> table("require.range\n1 km".getBytes(UTF_8), Optional.of("One")))
                .hasMessageContaining("no .xlsx workbook");
    }

    @ParameterizedTest
    @CsvSource({"A2:A3, 1", "A9:C9, 0"})
    void cellsMergedDownAColumnAreNamed(String range, int notes) throws IOException {
        byte[] book = workbook(
                HEADER + row(2, text("A2", "80")),
                "",
                "<mergeCells><mergeCell ref=\"" + range + "\"/></mergeCells>",
                0);
        assertThat(table(book, Optional.of("One")).notes()).hasSize(notes).allMatch(note -> note.contains(range));
    }

    @Test
    void theUnpackedSizeIsBounded() throws IOException {
        byte[] book = workbook(HEADER + row(2, text("A2", "80")), "", "", 201);
        assertThat(book.length).isLessThan(1_000_000);
        assertThatThrownBy(() -> table(book, Optional.empty())).hasMessageContaining("limit of 200 MB");
    }

    @Test
    void aDamagedWorkbookGivesItsRowOrIsRefused() throws IOException {
        byte[] book = workbook(HEADER + row(2, "<c r='A2'><v>80</v></c>"), "", "", 0);
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < Integer.getInteger("mutations", 1000); i++) {
            byte[] damaged = i % 10 == 0 ? Arrays.copyOf(book, random.nextInt(4, book.length)) : book.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(values(table(damaged, Optional.of("One")))).containsExactly("80000.0 0.8");
            } catch (BadInput e) {
                assertThat(e.getMessage()).startsWith("w.xlsx").doesNotContain("Exception");
            }
        }
    }
}
