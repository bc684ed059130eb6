package org.kerrline.tables;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** Reads NumPy's .npy arrays and .npz archives. It never unpickles anything. */
final class NumpyReader {

    private static final Pattern NUMERIC = Pattern.compile("([<>|])(c16|c8|f8|f4|f2|[iu][1248])");
    private static final String SUFFIX = ".npy";

    private final ArrayColumns columns = new ArrayColumns();

    private NumpyReader() {}

    static DataFile array(byte[] bytes) throws IOException {
        NumpyReader reader = new NumpyReader();
        reader.read("", new ByteArrayInputStream(bytes));
        return reader.columns.finish("NumPy array");
    }

    static DataFile archive(byte[] bytes) throws IOException {
        NumpyReader reader = new NumpyReader();
        boolean hasArray = false;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            long inflated = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName();
                if (name.endsWith(SUFFIX)) {
                    hasArray = true;
                    reader.read(name.substring(0, name.length() - SUFFIX.length()), zip);
                }
                inflated += zip.skip(2 * DataFile.MAX_BYTES);
                if (inflated >= 2 * DataFile.MAX_BYTES) {
                    throw DataFile.tooManyNumbers();
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException broken) {
            throw ArrayColumns.damaged("NPZ");
        }
        if (!hasArray) {
            throw DataFile.spreadsheet();
        }
        return reader.columns.finish("NumPy archive");
    }

    private void read(String name, InputStream in) throws IOException {
        NpyHeader header = NpyHeader.read(in);
        Matcher type = NUMERIC.matcher(header.type());
        long[] shape = (header.fortranOrder() ? header.shape().reversed() : header.shape())
                .stream().mapToLong(Long::longValue).toArray();
        if (!type.matches() || !columns.wants(shape)) {
            return;
        }
        String kind = type.group(2);
        int length = (int) Arrays.stream(shape).reduce(Integer.parseInt(kind.substring(1)), (a, b) -> a * b);
        ByteBuffer data = ByteBuffer.wrap(in.readNBytes(length))
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (data.capacity() < length) {
            throw ArrayColumns.damaged("NumPy");
        }
        if (kind.startsWith("c")) {
            IntToDoubleFunction part = decoder(kind.equals("c16") ? "f8" : "f4", data);
            columns.add(name, shape, k -> part.applyAsDouble(2 * k), k -> part.applyAsDouble(2 * k + 1));
        } else {
            columns.add(name, shape, decoder(kind, data));
        }
    }

    private static IntToDoubleFunction decoder(String kind, ByteBuffer data) {
        return switch (kind) {
            case "f8" -> k -> data.getDouble(8 * k);
            case "f4" -> k -> data.getFloat(4 * k);
            case "f2" -> k -> Float.float16ToFloat(data.getShort(2 * k));
            case "i8", "u8" -> k -> data.getLong(8 * k);
            case "i4" -> k -> data.getInt(4 * k);
            case "u4" -> k -> Integer.toUnsignedLong(data.getInt(4 * k));
            case "i2" -> k -> data.getShort(2 * k);
            case "u2" -> k -> data.getChar(2 * k);
            case "i1" -> data::get;
            default -> k -> Byte.toUnsignedInt(data.get(k));
        };
    }
}
