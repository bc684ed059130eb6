package org.kerrline.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;

/**
 * Expands samples in the modes of the Laplacian on a grid with dark walls: Fourier waves on periodic axes, sines and
 * cosines between walls, and on a radius the eigenvectors of the second-order difference, which tend to Bessel functions.
 * It stands in for a Fourier transform, and is as unitary; along a bounded axis it is a dense product.
 */
public final class Modes implements FourierTransform {
    public static final int MOST_POINTS = 2049;

    private record Basis(int stride, LineMatrix forward, LineMatrix backward) {}

    private final Grid grid;
    private final FourierTransform periodic;
    private final List<Basis> bases = new ArrayList<>();
    private final double[][] wavenumbers;
    private final ComplexArray work;

    public Modes(Grid grid, Fourier fourier) {
        this.grid = grid;
        periodic = fourier.transform(grid);
        work = new ComplexArray(grid.points());
        wavenumbers = new double[grid.rank()][];
        for (int a = 0; a < grid.rank(); a++) {
            GridAxis axis = grid.axis(a);
            int along = a;
            wavenumbers[a] = IntStream.range(0, axis.points())
                    .mapToDouble(m -> axis.isPeriodic()
                            ? axis.wavenumber(periodic.harmonic(m * grid.stride(along), along))
                            : Math.PI * m / axis.length())
                    .toArray();
            if (!axis.isPeriodic()) {
                add(a, axis.boundary() == Boundary.RADIAL ? radial(axis, wavenumbers[a]) : standing(axis));
            }
        }
    }

    /** @param modes by row; they are orthonormal in the weights of the axis */
    private void add(int a, double[][] modes) {
        double[][] forward = new double[modes.length][modes.length];
        for (int m = 0; m < modes.length; m++) {
            double[] mode = modes[m];
            Arrays.setAll(forward[m], j -> mode[j] * grid.axis(a).weight(j));
        }
        bases.add(new Basis(grid.stride(a), new LineMatrix(forward), new LineMatrix(Dense.transposed(modes))));
    }

    private static double[][] standing(GridAxis axis) {
        int cells = axis.cells();
        double[][] modes = new double[cells + 1][cells + 1];
        for (int m = 0; m <= cells; m++) {
            double norm = Math.sqrt((m % cells == 0 ? 1 : 2) / axis.length());
            for (int j = 0; j <= cells; j++) {
                double phase = Math.PI * (m * j % (2 * cells)) / cells;
                modes[m][j] = norm
                        * (axis.boundary() == Boundary.NEUMANN
                                ? Math.cos(phase)
                                : m * j % cells == 0 ? 0 : Math.sin(phase));
            }
        }
        return modes;
    }

    /** Nash's difference (TΨ)ₙ = ((2n + 2)Ψₙ₊₁ + 2nΨₙ₋₁)/(2n + 1) − 2Ψₙ is symmetric in the variables √rₙ Ψₙ. */
    private static double[][] radial(GridAxis axis, double[] wavenumbers) {
        List<Dense.Eigenpair> pairs =
                Dense.eigenpairs(axis.points(), _ -> 2, n -> -2 * (n + 1) / Math.sqrt((2.0 * n + 1) * (2 * n + 3)));
        Arrays.setAll(wavenumbers, m -> Math.sqrt(pairs.get(m).value()) / axis.step());
        return pairs.stream()
                .map(pair -> IntStream.range(0, axis.points())
                        .mapToDouble(n -> pair.vector()[n] / Math.sqrt(axis.weight(n)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The κ of a bin along each axis, in a new array. The Laplacian multiplies the mode by −Σκ². */
    public double[] wavenumbers(int bin) {
        double[] result = new double[grid.rank()];
        Arrays.setAll(result, a -> wavenumbers[a][grid.index(bin, a)]);
        return result;
    }

    @Override
    public int points() {
        return grid.points();
    }

    @Override
    public int harmonic(int bin) {
        return periodic.harmonic(bin);
    }

    @Override
    public int harmonic(int bin, int axis) {
        return periodic.harmonic(bin, axis);
    }

    @Override
    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
        periodic.toSpectrum(samples, spectrum);
        for (int k = 0; k < bases.size(); k++) {
            work.copyFrom(spectrum);
            bases.get(k).forward.apply(bases.get(k).stride, work, spectrum);
        }
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        periodic.toTime(spectrum, samples);
        for (int k = 0; k < bases.size(); k++) {
            work.copyFrom(samples);
            bases.get(k).backward.apply(bases.get(k).stride, work, samples);
        }
    }
}
