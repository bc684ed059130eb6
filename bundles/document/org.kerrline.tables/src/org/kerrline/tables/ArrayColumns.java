package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Gathers the vectors and matrices of a binary file as columns, within the limits. */
final class ArrayColumns {

    /** A matrix with more columns than this is an image or a map, and no table. */
    private static final int WIDEST = 64;

    private final List<Column> columns = new ArrayList<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private long numbers;

    /** Whether an array of this shape is a vector or a table. It is asked before the array is read. */
    boolean wants(String name, long... shape) throws IOException {
        long[] extents = extents(shape);
        if (extents.length == 0 || extents.length > 2 || Arrays.stream(extents).anyMatch(extent -> extent <= 0)) {
            return false;
        }
        if (extents.length == 2 && Math.min(extents[0], extents[1]) > WIDEST) {
            passOver(name);
            return false;
        }
        if (numbers + Arrays.stream(extents).asDoubleStream().reduce(1, (a, b) -> a * b) > DataFile.MAX_NUMBERS) {
            throw DataFile.tooManyNumbers();
        }
        return true;
    }

    /**
     * Adds a real array that is wanted. A matrix has its columns along its longer side. They get no heading, since its
     * name does not say which is which.
     *
     * @param shape with the index that runs fastest last
     */
    void add(String name, long[] shape, IntToDoubleFunction value) throws IOException {
        int count = width(shape);
        for (int column = 0; column < count; column++) {
            add(count == 1 ? name : "", shape, column, value);
        }
    }

    /** Each complex column becomes its real and its imaginary part. */
    void add(String name, long[] shape, IntToDoubleFunction real, IntToDoubleFunction imaginary) throws IOException {
        int count = width(shape);
        for (int column = 0; column < count; column++) {
            String label = (count == 1 ? name : name + " " + (column + 1)).strip();
            add((label + " real").strip(), shape, column, real);
            add((label + " imaginary").strip(), shape, column, imaginary);
        }
    }

    private void add(String heading, long[] shape, int column, IntToDoubleFunction value) throws IOException {
        long[] extents = extents(shape);
        int count = width(shape);
        boolean interleaved = extents.length == 2 && extents[1] <= extents[0];
        double[] values = new double[(int) Arrays.stream(extents).max().orElseThrow()];
        Arrays.setAll(values, k -> value.applyAsDouble(interleaved ? k * count + column : column * values.length + k));
        numbers += values.length;
        columns.add(new Column(heading, values));
        if (columns.size() > DataFile.MAX_COLUMNS) {
            throw DataFile.tooManyNumbers();
        }
    }

    /** Adds Octave's base:increment:limit. */
    void addRange(String name, double base, double limit, double increment) throws IOException {
        long[] shape = {(long) Math.floor((limit - base) / increment + 1e-9) + 1};
        if (wants(name, shape)) {
            add(name, shape, k -> base + k * increment);
        }
    }

    /** Notes a variable that cannot be read, for whoever then misses a column. */
    void passOver(String name) {
        unread.add(name);
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    private static long[] extents(long[] shape) {
        return Arrays.stream(shape).filter(extent -> extent != 1).toArray();
    }

    private static int width(long[] shape) {
        long[] extents = extents(shape);
        return extents.length == 1 ? 1 : (int) Math.min(extents[0], extents[1]);
    }

    DataFile finish(String format) throws IOException {
        DataFile file = new DataFile(format, columns, "", new int[0], false, List.of(), List.copyOf(unread), List.of());
        if (columns.isEmpty()) {
            throw new IOException("it holds no vector of numbers, and no matrix of up to " + WIDEST + " columns."
                    + file.passedOver() + " Save the data as plain arrays, not as tables or objects.");
        }
        return file;
    }

    static IOException damaged(String format) {
        return new IOException("it is a damaged or incomplete " + format + " file. Write or copy it again.");
    }
}
