package org.kerrline.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes a result as a MAT file of version 5, with the names and shapes that its NumPy arrays have. */
final class MatWriter {

    /** The library's own allocator takes memory outside the heap, where no limit of ours counts it. */
    @NonNullByDefault({}) // The library declares no nullness.
    private static final class Heap implements BufferAllocator {

        @Override
        public ByteBuffer allocate(int bytes) {
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }

    private MatWriter() {}

    static void write(SavedResult saved, Fourier fourier, OutputStream out, Map<String, double[]> further)
            throws IOException {
        Result result = saved.result();
        Grid grid = result.grid();
        List<Field> fields = result.samples().stream().map(Sample::field).toList();
        if (2.0 * Double.BYTES * fields.size() * result.components() * grid.points() >= Integer.MAX_VALUE) {
            throw new IOException(
                    "a MAT file holds arrays of up to 2 GB, and this result is larger. Export it as NPZ.");
        }
        MatFile file = Mat5.newMatFile();
        if (result.status() == Result.Status.DONE) {
            Field output = result.last().field();
            file.addArray("field", complex(List.of(output), grid, output.components()));
        }
        for (int a = 0; a < grid.rank(); a++) {
            double[] positions = SavedResult.positions(grid, a);
            file.addArray(SavedResult.arrayName(grid.axis(a)), row(positions.length, k -> positions[k]));
        }
        further.forEach((name, values) -> file.addArray(name, row(values.length, k -> values[k])));
        file.addArray("evolution", complex(fields, grid, fields.size(), result.components()))
                .addArray("z", row(fields.size(), k -> result.samples().get(k).z()))
                .addArray("summary", Mat5.newString(AsciiJson.of(Summary.text(saved, fourier))));
        Mat5.newWriter(Sinks.wrapNonSeeking(out))
                .setDeflateLevel(Deflater.NO_COMPRESSION)
                .writeMat(file);
    }

    private static Matrix row(int count, IntToDoubleFunction value) {
        Matrix row = Mat5.newNumerical(Mat5.dims(1, count), MatlabType.Double, false, false, new Heap());
        IntStream.range(0, count).forEach(k -> row.setDouble(k, value.applyAsDouble(k)));
        return row;
    }

    /** In MATLAB the first index runs fastest. Components that a field lacks are zero. */
    private static Matrix complex(List<Field> fields, Grid grid, int... leading) {
        int components = leading[leading.length - 1];
        int[] shape = IntStream.concat(
                        Arrays.stream(leading), grid.axes().stream().mapToInt(GridAxis::points))
                .toArray();
        Matrix matrix = Mat5.newNumerical(shape, MatlabType.Double, false, true, new Heap());
        for (int sample = 0; sample < fields.size(); sample++) {
            Field field = fields.get(sample);
            for (int c = 0; c < field.components(); c++) {
                ComplexArray values = field.component(c);
                for (int k = 0; k < values.length(); k++) {
                    int index = sample + fields.size() * (c + components * Npy.inFortranOrder(grid, k));
                    matrix.setDouble(index, values.re()[k]);
                    matrix.setImaginaryDouble(index, values.im()[k]);
                }
            }
        }
        return matrix;
    }
}
