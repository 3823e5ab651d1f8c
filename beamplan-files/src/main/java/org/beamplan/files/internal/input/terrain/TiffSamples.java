package org.beamplan.files.internal.input.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** How a TIFF's numbers are packed, and the way from its bytes back to them. */
final class TiffSamples {
    // Tags.
    private static final int BITS_PER_SAMPLE = 258;
    private static final int COMPRESSION = 259;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int PREDICTOR = 317;
    private static final int SAMPLE_FORMAT = 339;

    // Their values.
    private static final int UNCOMPRESSED = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32_946;
    private static final int NO_PREDICTOR = 1;
    private static final int DIFFERENCES = 2;
    private static final int BYTE_PLANES = 3;
    private static final int UNSIGNED = 1;
    private static final int FLOATING = 3;

    /** In bytes. */
    final int size;

    private final Source source;
    private final ByteOrder order;
    private final int compression;
    private final int predictor;
    private final int format;

    TiffSamples(TiffTags tags) {
        source = tags.source;
        order = tags.order;
        int bits = tags.number(BITS_PER_SAMPLE, 1);
        size = bits / 8;
        compression = tags.number(COMPRESSION, UNCOMPRESSED);
        predictor = isCompressed() ? tags.number(PREDICTOR, NO_PREDICTOR) : NO_PREDICTOR;
        format = tags.number(SAMPLE_FORMAT, UNSIGNED);
        if (tags.number(SAMPLES_PER_PIXEL, 1) != 1 || bits <= 8) {
            throw source.refusal("is a picture or a mask, and not heights: it has several bands, or 8 bits or fewer."
                    + " Download the elevation data itself.");
        }
        boolean isNumber = format == FLOATING
                ? bits == 32 || bits == 64
                : (bits == 16 || bits == 32) && format >= 1 && format < FLOATING;
        if (!isNumber || predictor < NO_PREDICTOR || predictor > (format == FLOATING ? BYTE_PLANES : DIFFERENCES)) {
            throw source.needsWarping("holds its numbers in a form that is not read");
        }
        if (isCompressed() && compression != LZW && compression != DEFLATE && compression != OLD_DEFLATE) {
            throw source.needsWarping("has a compression other than LZW or DEFLATE");
        }
    }

    boolean isCompressed() {
        return compression != UNCOMPRESSED;
    }

    /** The first so many bytes of a block. */
    byte[] unpack(ByteBuffer packed, int length) {
        byte[] bytes = new byte[length];
        if (!isCompressed()) {
            packed.get(bytes);
        } else if (!(compression == LZW ? Lzw.unpack(packed, bytes) : inflate(packed, bytes))) {
            throw source.damaged("a block of it cannot be unpacked");
        }
        return bytes;
    }

    private static boolean inflate(ByteBuffer packed, byte[] bytes) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            boolean isFull = inflater.inflate(bytes) == bytes.length;
            // Only a stream that is read to its end has its checksum tested. A last strip may be padded to full height.
            long spare = (long) bytes.length + GeoTiff.LARGEST_BLOCK;
            for (byte[] rest = new byte[4096]; !inflater.finished() && inflater.getBytesWritten() < spare; ) {
                if (inflater.inflate(rest) == 0 && !inflater.finished()) {
                    return false;
                }
            }
            return isFull && inflater.finished();
        } catch (DataFormatException e) {
            return false;
        } finally {
            inflater.end();
        }
    }

    /** Decodes the row that starts at an offset in unpacked bytes, which it may spoil. */
    void decodeRow(byte[] bytes, int offset, long[] bits, float[] values) {
        int count = values.length;
        if (predictor == BYTE_PLANES) {
            // All the highest bytes come first, whatever the file's order, and each byte is a difference.
            for (int i = offset + 1; i < offset + count * size; i++) {
                bytes[i] = (byte) (bytes[i] + bytes[i - 1]);
            }
            gather(bytes, offset, 1, count, bits);
        } else if (order.equals(ByteOrder.BIG_ENDIAN)) {
            gather(bytes, offset, size, 1, bits);
        } else {
            gather(bytes, offset + size - 1, size, -1, bits);
        }
        for (int i = 1; i < count && predictor == DIFFERENCES; i++) {
            bits[i] += bits[i - 1];
        }
        for (int i = 0; i < count; i++) {
            values[i] = value(bits[i]);
        }
    }

    /** Takes the place of the first sample's highest byte, and the strides to the next sample and the next byte. */
    private void gather(byte[] bytes, int first, int toNextSample, int toNextByte, long[] bits) {
        for (int i = 0, at = first; i < bits.length; i++, at += toNextSample) {
            long sample = (bytes[at] & 0xFFL) << 8 | (bytes[at + toNextByte] & 0xFFL);
            for (int k = 2; k < size; k++) {
                sample = sample << 8 | (bytes[at + k * toNextByte] & 0xFFL);
            }
            bits[i] = sample;
        }
    }

    private float value(long bits) {
        if (format == FLOATING) {
            return size == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        int unused = 64 - 8 * size;
        return (float) (format == UNSIGNED ? bits << unused >>> unused : bits << unused >> unused);
    }
}
