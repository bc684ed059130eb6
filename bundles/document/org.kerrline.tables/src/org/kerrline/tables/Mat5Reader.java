package org.kerrline.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the MAT files that MATLAB writes by default, and SciPy and Octave too: versions 5 to 7. */
final class Mat5Reader {

    private static final int HEADER = 128;

    /** Where the header says at which byte the insides of MATLAB's objects are. */
    private static final int SUBSYSTEM_OFFSET = 116;

    /** Before each variable stand its type and its length. */
    private static final int TAG = 8;

    private static final int COMPRESSED = 15;

    private final Allowance allowance = new Allowance();
    private final ArrayColumns columns = new ArrayColumns();

    private Mat5Reader() {}

    /** A few compressed bytes can claim any size, so the claims are counted before they are met. */
    @NonNullByDefault({}) // The library declares no nullness.
    private static final class Allowance implements BufferAllocator {

        private long left = 2 * DataFile.MAX_BYTES;

        @Override
        public ByteBuffer allocate(int bytes) {
            left -= bytes;
            if (left < 0) {
                throw new IllegalStateException("Past the allowance");
            }
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }

    /** Each variable is read as a file of its own, so that one of an odd type does not keep the others from being read. */
    static DataFile read(byte[] bytes) throws IOException {
        if (bytes.length < HEADER) {
            throw ArrayColumns.damaged("MAT");
        }
        Mat5Reader reader = new Mat5Reader();
        ByteBuffer data =
                ByteBuffer.wrap(bytes).order(bytes[HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int start = HEADER;
        for (int number = 1; start + TAG <= bytes.length; number++) {
            int length = data.getInt(start + Integer.BYTES);
            if (length < 0 || length > bytes.length - start - TAG) {
                throw ArrayColumns.damaged("MAT");
            }
            byte[] single = Arrays.copyOf(bytes, HEADER + TAG + length);
            System.arraycopy(bytes, start, single, HEADER, TAG + length);
            Arrays.fill(single, SUBSYSTEM_OFFSET, SUBSYSTEM_OFFSET + Long.BYTES, (byte) 0);
            if (length > 0 && start != data.getLong(SUBSYSTEM_OFFSET)) {
                reader.addVariable(single, number);
            }
            start += TAG + length + (data.getInt(start) == COMPRESSED ? 0 : Math.floorMod(-length, TAG));
        }
        return reader.columns.finish("MAT file");
    }

    private void addVariable(byte[] single, int number) throws IOException {
        try {
            for (MatFile.Entry entry : parse(single).getEntries()) {
                add(entry.getName(), entry.getValue());
            }
        } catch (RuntimeException | StackOverflowError odd) {
            if (allowance.left < 0) {
                throw DataFile.tooManyNumbers();
            }
            columns.passOver("variable " + number);
        }
    }

    private MatFile parse(byte[] single) {
        try (Source source = Sources.wrap(single)) {
            return Mat5.newReader(source)
                    .setBufferAllocator(allowance)
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (IOException odd) {
            throw new UncheckedIOException(odd);
        }
    }

    /** A cell array, or one field of an array of structs, is a column if it has one number in each element. */
    private void addElements(String name, int count, IntFunction<Array> element) throws IOException {
        if (!IntStream.range(0, count)
                .allMatch(k -> element.apply(k) instanceof Matrix matrix && matrix.getNumElements() <= 1)) {
            columns.passOver(name);
        } else if (columns.wants(name, count)) {
            List<Matrix> cells = IntStream.range(0, count)
                    .mapToObj(k -> (Matrix) element.apply(k))
                    .toList();
            IntToDoubleFunction real = k -> cells.get(k).getNumElements() == 0
                    ? Double.NaN
                    : cells.get(k).getDouble(0);
            if (cells.stream().anyMatch(Matrix::isComplex)) {
                columns.add(
                        name,
                        new long[] {count},
                        real,
                        k -> cells.get(k).isComplex() ? cells.get(k).getImaginaryDouble(0) : 0);
            } else {
                columns.add(name, new long[] {count}, real);
            }
        }
    }

    private void add(String name, Array array) throws IOException {
        if (array instanceof Struct struct) {
            for (String field : struct.getFieldNames()) {
                if (struct.getNumElements() == 1) {
                    add(field, struct.get(field));
                } else {
                    addElements(field, struct.getNumElements(), k -> struct.get(field, k));
                }
            }
        } else if (array instanceof Cell cell && Math.min(cell.getNumRows(), cell.getNumCols()) == 1) {
            addElements(name, cell.getNumElements(), cell::get);
        } else if (array instanceof Matrix matrix && !(array instanceof Sparse)) {
            int[] extents = matrix.getDimensions();
            long[] shape = IntStream.range(0, extents.length)
                    .mapToLong(k -> extents[extents.length - 1 - k])
                    .toArray();
            if (!columns.wants(name, shape)) {
                return;
            }
            if (matrix.isComplex()) {
                columns.add(name, shape, matrix::getDouble, matrix::getImaginaryDouble);
            } else {
                columns.add(name, shape, matrix::getDouble);
            }
        } else if (!(array instanceof Char)) {
            columns.passOver(name);
        }
    }
}
