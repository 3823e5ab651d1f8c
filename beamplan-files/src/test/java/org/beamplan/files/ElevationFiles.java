package org.beamplan.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes invented ground in each format. An altitude is a function of latitude and longitude, and NaN is a void. */
final class ElevationFiles {
    private ElevationFiles() {}

    /** Whole metres at every third arc-second, from 100 m under the sea to 1,300 m over it, and whole round the earth. */
    static double hills(double latitude, double longitude) {
        double north = Math.rint(latitude * 1200);
        double east = Math.floorMod(Math.round(longitude * 1200), 432_000) * 2 * Math.PI / 432_000;
        return Math.rint(600
                + 450 * Math.sin(north / 37 + 0.3) * Math.sin(1600 * east + 0.7)
                + 200 * Math.sin(north / 13 + 2 * Math.sin(4100 * east))
                + 50 * Math.sin(north / 5 + 9000 * east));
    }

    static byte[] hgt(int south, int west, int side, DoubleBinaryOperator ground) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                double altitude = ground.applyAsDouble(south + 1 - row / (side - 1.0), west + column / (side - 1.0));
                bytes.putShort(Double.isNaN(altitude) ? Short.MIN_VALUE : (short) Math.round(altitude));
            }
        }
        return bytes.array();
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (var file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] gzip(byte[] contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(contents);
        }
        return bytes.toByteArray();
    }

    static byte[] dted(int south, int west, int rows, int columns, DoubleBinaryOperator ground) {
        String header = String.format(
                Locale.ROOT,
                "UHL1%03d0000%s%03d0000%s%04d%04dNA  U              %04d%04d0",
                Math.abs(west),
                west < 0 ? "W" : "E",
                Math.abs(south),
                south < 0 ? "S" : "N",
                36_000 / (columns - 1),
                36_000 / (rows - 1),
                columns,
                rows);
        ByteBuffer bytes = ByteBuffer.allocate(3428 + columns * (12 + 2 * rows));
        bytes.put(String.format("%-80s%-144s%-504s%-2700s", header, "DSI", "WGS84", "ACC")
                .getBytes(ISO_8859_1));
        for (int column = 0; column < columns; column++) {
            int start = bytes.position();
            bytes.putInt(0xAA << 24 | column).putShort((short) column).putShort((short) 0);
            for (int row = 0; row < rows; row++) {
                double altitude = ground.applyAsDouble(south + row / (rows - 1.0), west + column / (columns - 1.0));
                long metres = Double.isNaN(altitude) ? -32_767 : Math.round(altitude);
                bytes.putShort((short) (metres < 0 ? 0x8000 | -metres : metres));
            }
            int sum = 0;
            for (int i = start; i < bytes.position(); i++) {
                sum += bytes.get(i) & 0xFF;
            }
            bytes.putInt(sum);
        }
        return bytes.array();
    }

    /** The place of the north-west post, and the steps between posts, in degrees. */
    record Window(double north, double west, double southward, double eastward, int rows, int columns) {}

    /** Big-endian floats in one DEFLATE strip, with posts at the pixels' centres. */
    static byte[] geoTiff(Window window, DoubleBinaryOperator ground) throws IOException {
        ByteBuffer floats = ByteBuffer.allocate(4 * window.rows * window.columns);
        for (int row = 0; row < window.rows; row++) {
            for (int column = 0; column < window.columns; column++) {
                floats.putFloat((float) ground.applyAsDouble(
                        window.north - row * window.southward, window.west + column * window.eastward));
            }
        }
        ByteArrayOutputStream strip = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(strip)) {
            out.write(floats.array());
        }
        int[][] tags = {
            {256, 4, 1, window.columns},
            {257, 4, 1, window.rows},
            {258, 4, 1, 32},
            {259, 4, 1, 8},
            {273, 4, 1, 256},
            {279, 4, 1, strip.size()},
            {339, 4, 1, 3},
            {33_550, 12, 3, 160},
            {33_922, 12, 6, 184},
            {34_735, 3, 12, 232}
        };
        ByteBuffer bytes = ByteBuffer.allocate(256 + strip.size());
        bytes.put("MM\0*".getBytes(ISO_8859_1)).putInt(8).putShort((short) tags.length);
        for (int[] tag : tags) {
            bytes.putShort((short) tag[0])
                    .putShort((short) tag[1])
                    .putInt(tag[2])
                    .putInt(tag[3]);
        }
        double[] scaleAndTie = {
            window.eastward,
            window.southward,
            0,
            0,
            0,
            0,
            window.west - window.eastward / 2,
            window.north + window.southward / 2,
            0
        };
        bytes.position(160).asDoubleBuffer().put(scaleAndTie);
        bytes.position(232).asShortBuffer().put(new short[] {1, 1, 0, 2, 1024, 0, 1, 2, 2048, 0, 1, 4326});
        return bytes.position(256).put(strip.toByteArray()).array();
    }
}
