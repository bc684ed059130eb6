package org.kerrline.figures;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes 8-bit RGB as PNG (ISO/IEC 15948). The JDK's encoder loads AWT, which fails where DISPLAY is set and the X libraries
 * are missing, as on the nodes of a cluster.
 */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte TRUE_COLOUR = 2;
    private static final int NO_FILTER = 0;

    private Png() {}

    /** @param pixels as 0xRRGGBB, row by row from the top */
    static byte[] encode(int[] pixels, int columns) throws IOException {
        int rows = pixels.length / columns;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream lines = new DeflaterOutputStream(packed)) {
            ByteBuffer line = ByteBuffer.allocate(1 + 3 * columns);
            for (int row = 0; row < rows; row++) {
                line.clear().put((byte) NO_FILTER);
                for (int k = row * columns; k < (row + 1) * columns; k++) {
                    line.put((byte) (pixels[k] >> 16)).putShort((short) pixels[k]);
                }
                lines.write(line.array());
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(png);
        out.writeLong(SIGNATURE);
        // The header ends in three zeros: deflate, filters by line, and no interlacing.
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(columns)
                        .putInt(rows)
                        .put((byte) Byte.SIZE)
                        .put(TRUE_COLOUR)
                        .array());
        chunk(out, "IDAT", packed.toByteArray());
        chunk(out, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.US_ASCII));
        crc.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
