package org.kerrline.numerics.space;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.numerics.Cores;

/**
 * Transforms along each periodic axis of a grid in turn. A large grid is shared among idle {@link Cores}. Every line is
 * transformed by itself, so the result does not depend on their number.
 *
 * @hidden plug-ins get one from {@link Fourier#transform(Grid)}
 */
public final class ProductTransform implements FourierTransform {
    /** Lines are gathered so many at a time, to use whole cache lines. */
    private static final int BLOCK = 16;

    private static final int POINTS_PER_THREAD = 1 << 15;
    private static final int MOST_THREADS = 8;

    private final Grid grid;
    private final List<Worker> workers;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final IntConsumer task;

    // The pass that the workers are on.
    private ComplexArray source = new ComplexArray(0);
    private ComplexArray target = source;
    private int along;
    private boolean forward;

    private ProductTransform(Grid grid, Fourier fourier) {
        this.grid = grid;
        int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        List<Worker> team = Stream.generate(() -> new Worker(grid, fourier))
                .limit(Math.clamp(grid.points() / POINTS_PER_THREAD, 1, cores))
                .toList();
        workers = team;
        task = worker -> team.get(worker).work();
    }

    /** One periodic axis takes the plain transform of its size. */
    public static FourierTransform of(Grid grid, Fourier fourier) {
        return grid.rank() == 1 && grid.isPeriodic()
                ? fourier.transform(grid.points())
                : new ProductTransform(grid, fourier);
    }

    @Override
    public int points() {
        return grid.points();
    }

    @Override
    public int harmonic(int bin) {
        return harmonic(bin, grid.rank() - 1);
    }

    @Override
    public int harmonic(int bin, int axis) {
        return grid.axis(axis).isPeriodic()
                ? workers.getFirst().transforms.get(axis).harmonic(grid.index(bin, axis))
                : 0;
    }

    @Override
    public double[] omegas(Grid same) {
        GridAxis last = grid.axes().getLast();
        return IntStream.range(0, points())
                .mapToDouble(bin -> last.wavenumber(harmonic(bin)))
                .toArray();
    }

    @Override
    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
        transform(samples, spectrum, true);
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        transform(spectrum, samples, false);
    }

    private void transform(ComplexArray from, ComplexArray to, boolean toSpectrum) {
        source = from;
        target = to;
        forward = toSpectrum;
        for (along = grid.rank() - 1; along >= 0; along--) {
            if (grid.axis(along).isPeriodic()) {
                unclaimed.set(0);
                Cores.forEach(workers.size(), grid.points() / workers.size(), task);
                source = to;
            }
        }
        if (source != to) {
            to.copyFrom(from);
        }
    }

    /** The buffers of one thread, which takes blocks of lines until none is left. */
    private final class Worker {
        private final List<FourierTransform> transforms;

        /** By axis, then by line of a block. */
        private final ComplexArray[][] buffers;

        private final int[] starts = new int[BLOCK];

        Worker(Grid shape, Fourier fourier) {
            int[] sizes = shape.axes().stream()
                    .mapToInt(axis -> axis.isPeriodic() ? axis.points() : 2)
                    .toArray();
            transforms = Arrays.stream(sizes).mapToObj(fourier::transform).toList();
            buffers = new ComplexArray[sizes.length][BLOCK];
            for (int a = 0; a < sizes.length; a++) {
                int size = sizes[a];
                Arrays.setAll(buffers[a], _ -> new ComplexArray(size));
            }
        }

        void work() {
            int lines = grid.points() / grid.axis(along).points();
            for (int first = unclaimed.getAndAdd(BLOCK); first < lines; first = unclaimed.getAndAdd(BLOCK)) {
                int count = Math.min(BLOCK, lines - first);
                for (int j = 0; j < count; j++) {
                    starts[j] = grid.lineStart(along, first + j);
                }
                gather(count);
                for (int j = 0; j < count; j++) {
                    ComplexArray line = buffers[along][j];
                    if (forward) {
                        transforms.get(along).toSpectrum(line, line);
                    } else {
                        transforms.get(along).toTime(line, line);
                    }
                }
                scatter(count);
            }
        }

        /** Along any axis but the last, the lines of a block lie side by side, so they are read together. */
        private void gather(int count) {
            ComplexArray[] lines = buffers[along];
            int stride = grid.stride(along);
            int size = lines[0].length();
            for (int j = 0; j < count && stride == 1; j++) {
                System.arraycopy(source.re(), starts[j], lines[j].re(), 0, size);
                System.arraycopy(source.im(), starts[j], lines[j].im(), 0, size);
            }
            double[] re = source.re();
            double[] im = source.im();
            for (int k = 0; k < size && stride > 1; k++) {
                for (int j = 0; j < count; j++) {
                    lines[j].re()[k] = re[starts[j] + k * stride];
                    lines[j].im()[k] = im[starts[j] + k * stride];
                }
            }
        }

        private void scatter(int count) {
            ComplexArray[] lines = buffers[along];
            int stride = grid.stride(along);
            int size = lines[0].length();
            for (int j = 0; j < count && stride == 1; j++) {
                System.arraycopy(lines[j].re(), 0, target.re(), starts[j], size);
                System.arraycopy(lines[j].im(), 0, target.im(), starts[j], size);
            }
            double[] re = target.re();
            double[] im = target.im();
            for (int k = 0; k < size && stride > 1; k++) {
                for (int j = 0; j < count; j++) {
                    re[starts[j] + k * stride] = lines[j].re()[k];
                    im[starts[j] + k * stride] = lines[j].im()[k];
                }
            }
        }
    }
}
