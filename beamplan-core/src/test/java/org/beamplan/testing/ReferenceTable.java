package org.beamplan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamplan.detection.Confirmation;
import org.beamplan.detection.DetectionModel;
import org.beamplan.detection.Detector;
import org.beamplan.detection.Swerling;
import org.beamplan.scenario.Lattice;
import org.beamplan.scenario.Radar;
import org.beamplan.scenario.Scenario;
import org.beamplan.scenario.Sector;
import org.beamplan.scenario.Sensitivity;

/** The tables of expected values, read without the product's own readers. */
public final class ReferenceTable {
    private ReferenceTable() {}

    public static List<Row> rows(String file) {
        try (InputStream in = ReferenceTable.class.getResourceAsStream("/reference/" + file)) {
            List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
            String[] header = lines.get(0).split(",", -1);
            List<Row> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < header.length; i++) {
                    row.put(header[i], cells[i]);
                }
                rows.add(new Row(row));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Row named(String file, String name) {
        return rows(file).stream()
                .filter(row -> row.text("name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Scenario scenario(String name) {
        return named("cases.csv", name).scenario();
    }

    public record Row(Map<String, String> cells) {
        public String text(String column) {
            return cells.get(column);
        }

        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        /** In SI units, radians and linear ratios. */
        public double number(String column) {
            String[] parts = text(column).split(" ", -1);
            double value = Double.parseDouble(parts[0]);
            if (text(column).endsWith("dB") || column.endsWith("_db")) {
                return Math.pow(10, value / 10);
            }
            return text(column).endsWith("deg") || column.endsWith("_deg") ? Math.toRadians(value) : value;
        }

        public String constant(String column) {
            return text(column).toUpperCase(Locale.ROOT).replace('-', '_');
        }

        public Detector detector(String prefix, String swerlingColumn) {
            return Detector.of(
                    DetectionModel.valueOf(constant(prefix + "model")),
                    Swerling.of((int) number(swerlingColumn)),
                    number(prefix + "false_alarm_probability"),
                    (int) number(prefix + "integrations"));
        }

        public Detector receiver() {
            Detector detector = Detector.of(
                    DetectionModel.EXACT,
                    Swerling.of((int) number("swerling")),
                    number("false_alarm_probability"),
                    (int) number("integrations"));
            detector = has("cfar_cells") ? detector.withCfarCells((int) number("cfar_cells")) : detector;
            detector = has("required_hits") ? detector.withRequiredHits((int) number("required_hits")) : detector;
            return has("alert_probability")
                    ? detector.withConfirmation(new Confirmation(1, number("alert_probability"), number("dwell_ratio")))
                    : detector;
        }

        public Scenario scenario() {
            Radar radar = Radar.builder()
                    .beamWidth(number("radar.beam_width.min"), number("radar.beam_width.max"))
                    .dwellTime(number("radar.dwell_time.min"), number("radar.dwell_time.max"))
                    .digitalBeamforming(text("radar.digital_beamforming").equals("true"))
                    .beamWidthExponent(number("radar.beam_width_exponent"))
                    .sensitivity(new Sensitivity(
                            number("radar.sensitivity.snr"),
                            number("radar.sensitivity.range"),
                            number("radar.sensitivity.beam_width"),
                            number("radar.sensitivity.dwell_time")))
                    .build();
            double left = number("search.azimuth.min");
            double right = number("search.azimuth.max");
            Sector sector = has("search.bars")
                    ? Sector.ofBars(left, right, (int) number("search.bars"))
                    : Sector.of(left, right, number("search.elevation.min"), number("search.elevation.max"));
            Scenario.Builder builder = Scenario.builder()
                    .radar(radar)
                    .detector(detector("detection.", "target.swerling"))
                    .sector(sector.withLattice(Lattice.valueOf(constant("search.lattice"))))
                    .closingSpeed(number("target.closing_speed"))
                    .range(number("require.range"));
            if (has("require.single_look_pd")) {
                builder.singleLookPd(number("require.single_look_pd"));
            }
            if (has("require.cumulative_pd")) {
                builder.cumulativePd(number("require.cumulative_pd"));
            }
            if (has("limits.max_frame_time")) {
                builder.maxFrameTime(number("limits.max_frame_time"));
            }
            if (has("limits.max_load")) {
                builder.maxLoad(number("limits.max_load"));
            }
            return builder.build();
        }

        @Override
        public String toString() {
            return cells.getOrDefault("name", cells.values().toString());
        }
    }
}
