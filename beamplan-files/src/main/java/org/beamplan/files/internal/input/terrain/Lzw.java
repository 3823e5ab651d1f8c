package org.beamplan.files.internal.input.terrain;

import java.nio.ByteBuffer;

/** Unpacks TIFF's LZW: codes of 9 to 12 bits, high bit first, which widen one code early. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_FREE = 258;
    private static final int CODES = 4096;

    private Lzw() {}

    /** Whether the input was sound, and filled the output. Every string that a code names is already in the output. */
    static boolean unpack(ByteBuffer in, byte[] out) {
        int[] starts = new int[CODES];
        int[] lengths = new int[CODES];
        int free = FIRST_FREE;
        int width = 9;
        int bits = 0;
        int bitCount = 0;
        int filled = 0;
        int previousLength = 0;
        while (filled < out.length) {
            for (; bitCount < width && in.hasRemaining(); bitCount += 8) {
                bits = bits << 8 | (in.get() & 0xFF);
            }
            bitCount -= width;
            int code = bitCount < 0 ? END : bits >>> bitCount & ((1 << width) - 1);
            if (code == CLEAR) {
                free = FIRST_FREE;
                width = 9;
                previousLength = 0;
                continue;
            }
            if (previousLength > 0 && free < CODES) {
                starts[free] = filled - previousLength;
                lengths[free++] = previousLength + 1;
                width += free == (1 << width) - 1 && width < 12 ? 1 : 0;
            }
            if (code == END || code >= free) {
                return false;
            }
            if (code < CLEAR) {
                previousLength = 1;
                out[filled++] = (byte) code;
            } else {
                previousLength = lengths[code];
                // Byte by byte, since the newest string ends in its own first byte.
                for (int from = starts[code], end = Math.min(out.length, filled + previousLength); filled < end; ) {
                    out[filled++] = out[from++];
                }
            }
        }
        return true;
    }
}
