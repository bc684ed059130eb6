package org.kerrline.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.tables.NpyHeader;

/** Fields and real vectors in NumPy's .npy format. */
public final class Npy {
    private static final int MAX_COMPONENTS = 64;
    private static final int CHUNK_BYTES = 1 << 16;
    private static final Pattern NUMERIC = Pattern.compile("([<>])(c16|c8|f8|f4|i8|i4)");

    private Npy() {}

    /**
     * Reads samples in the shape of the grid, or with the components before that: real or complex, in either byte order and either layout.
     *
     * @throws IOException whose message can follow a colon, if the file holds anything else
     */
    public static Field readField(Path file, Grid grid) throws IOException {
        int points = grid.points();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            NpyHeader header = NpyHeader.read(in);
            Matcher type = NUMERIC.matcher(header.type());
            if (!type.matches()) {
                throw new IOException("it holds values of type " + header.type() + ". Save it as complex128.");
            }
            int components = grid.rank() == 1 ? components(header, points) : components(header, grid);
            int[] fromFortran = new int[header.fortranOrder() ? points : 0];
            for (int k = 0; k < fromFortran.length; k++) {
                fromFortran[inFortranOrder(grid, k)] = k;
            }
            String kind = type.group(2);
            int size = Integer.parseInt(kind.substring(1));
            if (Files.size(file) < (long) size * components * points) {
                throw cutShort();
            }
            ByteBuffer value = ByteBuffer.allocate(size)
                    .order(type.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            Field field = new Field(components, points);
            for (int index = 0; index < components * points; index++) {
                if (in.readNBytes(value.array(), 0, size) < size) {
                    throw cutShort();
                }
                Complex sample = decode(kind, value);
                int k = header.fortranOrder() ? fromFortran[index / components] : index % points;
                if (!Double.isFinite(sample.re()) || !Double.isFinite(sample.im())) {
                    throw new IOException("sample " + k + " is not a finite number. Replace it.");
                }
                field.component(header.fortranOrder() ? index % components : index / points)
                        .set(k, sample);
            }
            return field;
        }
    }

    /** Reads back what {@link #write(List, Grid, OutputStream)} wrote. */
    static List<Field> readFields(InputStream in, int count, Grid grid) throws IOException {
        int points = grid.points();
        NpyHeader header = NpyHeader.read(in);
        List<Long> shape = header.shape();
        long components = shape.size() > 2 ? Math.clamp(shape.get(1), 1, MAX_COMPONENTS) : 1;
        if (count == 0 || !header.equals(new NpyHeader("<c16", false, shape(grid, count, components)))) {
            throw new IOException("its fields do not belong to its summary. Run the link again.");
        }
        // As much again is needed to show them.
        double needed = 4.0 * Double.BYTES * count * components * points;
        double available = Runtime.getRuntime().maxMemory();
        if (needed > available) {
            throw new IOException("it needs about " + Quantity.format(needed / 1e9, 2) + " GB of memory, and "
                    + Quantity.format(available / 1e9, 2) + " GB is at hand.");
        }
        List<Field> fields = new ArrayList<>();
        while (fields.size() < count) {
            List<ComplexArray> parts = new ArrayList<>();
            while (parts.size() < components) {
                parts.add(readSamples(in, points));
            }
            fields.add(new Field(parts));
        }
        return fields;
    }

    private static ComplexArray readSamples(InputStream in, int points) throws IOException {
        long length = 2L * Double.BYTES * points;
        byte[] bytes = in.readNBytes((int) Math.min(length, Integer.MAX_VALUE));
        if (bytes.length < length) {
            throw cutShort();
        }
        DoubleBuffer values =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        return ComplexArray.of(points, k -> new Complex(values.get(2 * k), values.get(2 * k + 1)));
    }

    private static IOException cutShort() {
        return new IOException("it ends before all its samples do. Write or copy it again.");
    }

    private static int components(NpyHeader header, int points) throws IOException {
        List<Long> shape = header.shape();
        if (shape.equals(List.of((long) points)) || shape.equals(List.of((long) points, 1L))) {
            return 1;
        }
        if (shape.size() == 2 && shape.get(1) == points && shape.get(0) >= 1 && shape.get(0) <= MAX_COMPONENTS) {
            return shape.get(0).intValue();
        }
        boolean transposed = shape.size() == 2 && shape.get(0) == points;
        throw new IOException(
                "its shape is " + header.shapeText() + ", but the grid needs (" + points
                        + ",) or (components, " + points + "), with at most " + MAX_COMPONENTS + " components. "
                        + (transposed
                                ? "Transpose it."
                                : "Change the grid's points. If it is a table, name its columns after the file's name, as in \"; time=1 [ps]; power=2 [W]\"."));
    }

    private static int components(NpyHeader header, Grid grid) throws IOException {
        long components =
                header.shape().size() > grid.rank() ? Math.clamp(header.shape().getFirst(), 1, MAX_COMPONENTS) : 1;
        if (!header.shape().equals(shape(grid)) && !header.shape().equals(shape(grid, components))) {
            String sizes = shape(grid).stream().map(String::valueOf).collect(Collectors.joining(", "));
            throw new IOException("its shape is " + header.shapeText() + ", but the axes need (" + sizes
                    + ") or (components, " + sizes + "). Change the axes' points or their order.");
        }
        return (int) components;
    }

    private static List<Long> shape(Grid grid, long... leading) {
        return LongStream.concat(Arrays.stream(leading), grid.axes().stream().mapToLong(GridAxis::points))
                .boxed()
                .toList();
    }

    /** Where sample k lies if the first axis varies fastest. */
    static int inFortranOrder(Grid grid, int k) {
        int place = 0;
        for (int a = grid.rank() - 1; a >= 0; a--) {
            place = place * grid.axis(a).points() + grid.index(k, a);
        }
        return place;
    }

    private static Complex decode(String kind, ByteBuffer value) {
        return switch (kind) {
            case "c16" -> new Complex(value.getDouble(0), value.getDouble(Double.BYTES));
            case "c8" -> new Complex(value.getFloat(0), value.getFloat(Float.BYTES));
            case "f8" -> new Complex(value.getDouble(0), 0);
            case "f4" -> new Complex(value.getFloat(0), 0);
            case "i8" -> new Complex(value.getLong(0), 0);
            default -> new Complex(value.getInt(0), 0);
        };
    }

    /** As complex128, shaped (components, points of each axis). */
    public static void write(Field field, Grid grid, OutputStream out) throws IOException {
        new NpyHeader("<c16", false, shape(grid, field.components())).write(out);
        writeSamples(field, field.components(), out);
    }

    /** As complex128, shaped (fields, components, points of each axis). Components that a field lacks are zero. */
    public static void write(List<Field> fields, Grid grid, OutputStream out) throws IOException {
        int components = fields.stream().mapToInt(Field::components).max().orElseThrow();

        new NpyHeader("<c16", false, shape(grid, fields.size(), components)).write(out);
        for (Field field : fields) {
            writeSamples(field, components, out);
        }
    }

    /** As float64. */
    public static void write(double[] values, OutputStream out) throws IOException {
        new NpyHeader("<f8", false, List.of((long) values.length)).write(out);
        writeDoubles(values.length, k -> values[k], out);
    }

    private static void writeSamples(Field field, int components, OutputStream out) throws IOException {
        for (int c = 0; c < components; c++) {
            ComplexArray samples = c < field.components() ? field.component(c) : new ComplexArray(field.points());
            writeDoubles(2 * field.points(), k -> (k % 2 == 0 ? samples.re() : samples.im())[k / 2], out);
        }
    }

    private static void writeDoubles(int count, IntToDoubleFunction value, OutputStream out) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < count; k++) {
            chunk.putDouble(value.applyAsDouble(k));
            if (!chunk.hasRemaining() || k == count - 1) {
                out.write(chunk.array(), 0, chunk.position());
                chunk.clear();
            }
        }
    }
}
