package org.kerrline.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Reads MAT files of version 4, which some instruments still write. Each matrix has five integers (type, rows, columns,
 * whether it is complex, length of the name), its name, and its numbers by columns. The type has the decimal digits MOPT:
 * byte order, zero, precision, and 0 for numbers as against text.
 */
final class Mat4Reader {

    private static final int HEADER = 20;
    private static final int LONGEST_NAME = 256;
    private static final List<String> PRECISIONS = List.of("f8", "f4", "i4", "i2", "u2", "u1");

    private Mat4Reader() {}

    /** The format has no signature, but no text begins with such a header. */
    static boolean recognises(byte[] bytes) {
        return isHeader(ordered(bytes));
    }

    private static ByteBuffer ordered(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return isHeader(data) ? data : data.order(ByteOrder.BIG_ENDIAN);
    }

    private static boolean isHeader(ByteBuffer data) {
        if (data.remaining() < HEADER) {
            return false;
        }
        IntBuffer header = data.asIntBuffer();
        int type = header.get(0) - (data.order() == ByteOrder.BIG_ENDIAN ? 1000 : 0);
        int name = header.get(4);
        return type >= 0
                && type / 10 < PRECISIONS.size()
                && type % 10 <= 2
                && header.get(1) >= 0
                && header.get(2) >= 0
                && (header.get(3) & ~1) == 0
                && name > 1
                && name <= Math.min(LONGEST_NAME, data.remaining() - HEADER)
                && data.get(data.position() + HEADER + name - 1) == 0;
    }

    static DataFile read(byte[] bytes) throws IOException {
        ArrayColumns columns = new ArrayColumns();
        ByteBuffer data = ordered(bytes);
        while (data.hasRemaining()) {
            if (!isHeader(data)) {
                throw ArrayColumns.damaged("MAT 4");
            }
            int type = data.getInt() % 1000;
            int rows = data.getInt();
            long[] shape = {data.getInt(), rows};
            int parts = 1 + data.getInt();
            int start = data.getInt() + data.position();
            String name =
                    new String(bytes, data.position(), start - data.position(), StandardCharsets.ISO_8859_1).trim();
            String kind = PRECISIONS.get(type / 10);
            int size = kind.charAt(1) - '0';
            if (shape[0] * rows > (bytes.length - start) / size / parts) {
                throw ArrayColumns.damaged("MAT 4");
            }
            int length = (int) shape[0] * rows * size;
            IntToDoubleFunction value = NumpyReader.decoder(kind, data);
            IntToDoubleFunction real = k -> value.applyAsDouble(start + k * size);
            boolean wanted = type % 10 == 0 && columns.wants(name, shape);
            if (wanted && parts == 1) {
                columns.add(name, shape, real);
            } else if (wanted) {
                columns.add(name, shape, real, k -> value.applyAsDouble(start + length + k * size));
            }
            data.position(start + parts * length);
        }
        return columns.finish("MAT 4 file");
    }
}
