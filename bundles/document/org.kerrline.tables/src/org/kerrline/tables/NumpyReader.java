package org.kerrline.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads NumPy's .npy arrays and .npz archives. It never unpickles anything. */
final class NumpyReader {

    private static final Pattern NUMERIC = Pattern.compile("([<>|])(c16|c8|f8|f4|f2|[iu][1248])");
    static final String SUFFIX = ".npy";

    /** One field of a record: its name, and its type with the bytes or characters that it takes. */
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)', '([<>|]([a-zA-Z])(\\d{1,6})[^']*)'\\)");

    private final ArrayColumns columns = new ArrayColumns();

    private NumpyReader() {}

    static DataFile array(byte[] bytes) throws IOException {
        NumpyReader reader = new NumpyReader();
        reader.read("", new ByteArrayInputStream(bytes), true);
        return reader.columns.finish("NumPy array");
    }

    /** Records beside plain arrays describe those, so they are read only if there is nothing else. */
    static DataFile archive(ZipFile zip) throws IOException {
        NumpyReader reader = new NumpyReader();
        reader.readAll(zip, false);
        if (reader.columns.isEmpty()) {
            reader = new NumpyReader();
            reader.readAll(zip, true);
        }
        return reader.columns.finish("NumPy archive");
    }

    private void readAll(ZipFile zip, boolean records) throws IOException {
        for (ZipEntry entry : Archive.entries(zip)
                .filter(each -> each.getName().endsWith(SUFFIX))
                .toList()) {
            try (CheckedInputStream in = Archive.open(zip, entry)) {
                if (read(entry.getName().substring(0, entry.getName().length() - SUFFIX.length()), in, records)) {
                    Archive.requireEnded(in, entry);
                }
            }
        }
    }

    /** @return whether the array was wanted, and so read to its end */
    private boolean read(String name, InputStream in, boolean records) throws IOException {
        NpyHeader header = NpyHeader.read(in);
        long[] shape = (header.fortranOrder() ? header.shape().reversed() : header.shape())
                .stream().mapToLong(Long::longValue).toArray();
        Matcher type = NUMERIC.matcher(header.type());
        if (type.matches()) {
            boolean wanted = columns.wants(name, shape);
            if (wanted) {
                int size = Integer.parseInt(type.group(2).substring(1));
                add(name, shape, type, data(in, shape, size), size);
            }
            return wanted;
        }
        List<MatchResult> fields = FIELD.matcher(header.type()).results().toList();
        // A field that is itself an array, a record or an object leaves the places of the others unknown.
        boolean flat = !fields.isEmpty()
                && fields.size() == header.type().chars().filter(c -> c == '(').count();
        if (!records || !flat || shape.length != 1 || !columns.wants(name, shape)) {
            columns.passOver(name);
            return false;
        }
        long size = fields.stream().mapToLong(NumpyReader::size).sum();
        DataFile.requireWithinLimit("its records have ", size * shape[0]);
        ByteBuffer data = data(in, shape, (int) size);
        for (MatchResult field : fields) {
            if (type.reset(field.group(2)).matches() && columns.wants(name, shape)) {
                add(field.group(1), shape, type, data.slice(), (int) size);
            }
            data.position(data.position() + size(field));
        }
        return true;
    }

    private static int size(MatchResult field) {
        return Integer.parseInt(field.group(4)) * (field.group(3).equals("U") ? 4 : 1);
    }

    private static ByteBuffer data(InputStream in, long[] shape, int size) throws IOException {
        int length = (int) Arrays.stream(shape).reduce(size, (a, b) -> a * b);
        ByteBuffer data = ByteBuffer.wrap(in.readNBytes(length));
        if (data.capacity() < length) {
            throw ArrayColumns.damaged("NumPy");
        }
        return data;
    }

    /** @param stride the bytes from one element to the next */
    private void add(String name, long[] shape, MatchResult type, ByteBuffer data, int stride) throws IOException {
        data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        String kind = type.group(2);
        if (kind.startsWith("c")) {
            int half = Integer.parseInt(kind.substring(1)) / 2;
            IntToDoubleFunction part = decoder("f" + half, data);
            columns.add(name, shape, k -> part.applyAsDouble(stride * k), k -> part.applyAsDouble(stride * k + half));
        } else {
            IntToDoubleFunction value = decoder(kind, data);
            columns.add(name, shape, k -> value.applyAsDouble(stride * k));
        }
    }

    /** Gives the number at an offset in bytes, for a type as NumPy names it. */
    static IntToDoubleFunction decoder(String kind, ByteBuffer data) {
        return switch (kind) {
            case "f8" -> data::getDouble;
            case "f4" -> data::getFloat;
            case "f2" -> at -> Float.float16ToFloat(data.getShort(at));
            case "i8" -> data::getLong;
            case "u8" -> at -> data.getLong(at) + (data.getLong(at) < 0 ? 0x1p64 : 0);
            case "i4" -> data::getInt;
            case "u4" -> at -> Integer.toUnsignedLong(data.getInt(at));
            case "i2" -> data::getShort;
            case "u2" -> data::getChar;
            case "i1" -> data::get;
            default -> at -> Byte.toUnsignedInt(data.get(at));
        };
    }
}
