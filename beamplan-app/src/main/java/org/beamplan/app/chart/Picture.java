package org.beamplan.app.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.beamplan.app.chart.Chart.Point;
import org.beamplan.files.internal.output.Fields;

/** Pixels from a palette, as a PNG for a page. Java's own writer needs the desktop module, which is slow to load. */
final class Picture {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

    /** Eight bits, from a palette; the only compression and filtering there are; not interlaced. */
    private static final byte[] FORMAT = {8, 3, 0, 0, 0};

    private final int columns;
    private final int rows;
    private final int[] palette;

    /** Each row starts with a byte for its filter, which is none. */
    private final byte[] lines;

    /** Up to 256 colours, as opacity, red, green and blue. Every pixel starts as the first. */
    Picture(int columns, int rows, int... palette) {
        this.columns = columns;
        this.rows = rows;
        this.palette = palette;
        lines = new byte[rows * (columns + 1)];
    }

    /** From the top left. */
    void set(int column, int row, int colour) {
        lines[row * (columns + 1) + 1 + column] = (byte) colour;
    }

    /** With the places of its corners on a chart. */
    Fields placed(Point topLeft, Point bottomRight) {
        return new Fields()
                .put("url", "data:image/png;base64," + Base64.getEncoder().encodeToString(png()))
                .put("corners", List.of(Chart.pair(topLeft), Chart.pair(bottomRight)));
    }

    private byte[] png() {
        ByteBuffer colours = ByteBuffer.allocate(3 * palette.length);
        ByteBuffer opacities = ByteBuffer.allocate(palette.length);
        for (int colour : palette) {
            colours.put((byte) (colour >> 16)).putShort((short) colour);
            opacities.put((byte) (colour >> 24));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13).putInt(columns).putInt(rows).put(FORMAT).array());
        chunk(file, "PLTE", colours.array());
        chunk(file, "tRNS", opacities.array());
        chunk(file, "IDAT", deflated());
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private byte[] deflated() {
        Deflater deflater = new Deflater(4);
        deflater.setInput(lines);
        deflater.finish();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            all.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return all.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) sum.getValue()).array());
    }
}
