package org.kerrline.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Reads the MAT files that MATLAB writes by default, and SciPy and Octave too: versions 5 to 7. */
final class Mat5Reader {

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

    static DataFile read(byte[] bytes) throws IOException {
        Allowance allowance = new Allowance();
        MatFile file;
        try (Source source = Sources.wrap(bytes)) {
            file = Mat5.newReader(source)
                    .setBufferAllocator(allowance)
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (IOException | RuntimeException | StackOverflowError broken) {
            throw allowance.left < 0 ? DataFile.tooManyNumbers() : ArrayColumns.damaged("MAT");
        }
        Mat5Reader reader = new Mat5Reader();
        try {
            for (MatFile.Entry entry : file.getEntries()) {
                reader.add(entry.getName(), entry.getValue());
            }
        } catch (RuntimeException broken) {
            throw ArrayColumns.damaged("MAT");
        }
        return reader.columns.finish("MAT file");
    }

    private void add(String name, Array array) throws IOException {
        if (array instanceof Struct struct && struct.getNumElements() == 1) {
            for (String field : struct.getFieldNames()) {
                add(field, struct.get(field));
            }
        } else if (array instanceof Matrix matrix && !(array instanceof Sparse)) {
            int[] extents = matrix.getDimensions();
            long[] shape = IntStream.range(0, extents.length)
                    .mapToLong(k -> extents[extents.length - 1 - k])
                    .toArray();
            if (!columns.wants(shape)) {
                return;
            }
            if (matrix.isComplex()) {
                columns.add(name, shape, matrix::getDouble, matrix::getImaginaryDouble);
            } else {
                columns.add(name, shape, matrix::getDouble);
            }
        }
    }
}
