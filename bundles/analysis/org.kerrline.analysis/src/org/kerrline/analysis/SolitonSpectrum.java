package org.kerrline.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/**
 * The discrete eigenvalues ζ = ξ + iη of a pulse q. Each is a soliton 2η sech(2ηt) exp(−2iξt), which holds 4η of ∫|q|² dt.
 *
 * @param eigenvalues the strongest first
 * @param missed how many more the argument principle counts, which could not be located
 * @param radiation the share of the energy that those found do not hold
 */
public record SolitonSpectrum(List<Complex> eigenvalues, int missed, double radiation) {
    /** The polynomial costs the square of this. */
    private static final int MOST_SAMPLES = 1 << 15;

    /** The share of the energy that may be left out, in time and in frequency. */
    private static final double NEGLIGIBLE = 1e-12;

    /** The most that one sample may turn, in radians. */
    private static final double LARGEST_TURN = 0.3;

    /** Between the heights η at which a is searched. */
    private static final double RATIO = 1.15;

    private static final int MOST_GUESSES = 300;

    /**
     * A soliton that is wider than half the window is not sought.
     *
     * @param pulse q on the grid
     * @return nothing if it takes too many samples
     */
    public static Optional<SolitonSpectrum> of(ComplexArray pulse, Grid grid, Fourier fourier) {
        Field field = new Field(List.of(pulse));
        double energy = field.squaredNorm() * grid.step();
        double height = Math.sqrt(IntStream.range(0, pulse.length())
                .mapToDouble(pulse::power)
                .max()
                .orElse(0));
        double least = 1 / grid.window();
        if (!(height > least)) {
            return Optional.of(new SolitonSpectrum(List.of(), 0, 1));
        }
        Sampler sampler = new Sampler(pulse, grid, fourier);
        double needed =
                Math.max(64, Math.max(2.0 * sampler.highestHarmonic() + 2, height * grid.window() / LARGEST_TURN));
        int points = 2 * Integer.highestOneBit((int) Math.min(needed - 1, 1 << 19));
        if (points < needed || points * sampler.litShare() > MOST_SAMPLES) {
            return Optional.empty();
        }
        ScatteringProblem coarse = sampler.on(points);
        Search search = new Search(coarse.polynomial(), grid.window(), fourier.transform(4 * points), least, height);
        List<Complex> found = located(coarse, search.guesses, search.count, least);
        List<Complex> fine = refined(sampler.on(2 * points), found);
        List<Complex> finest = refined(sampler.on(4 * points), fine);
        // Richardson's extrapolation of an error of second order.
        List<Complex> zeros = IntStream.range(0, finest.size())
                .mapToObj(k -> finest.get(k).times(4.0 / 3).minus(fine.get(k).times(1.0 / 3)))
                .sorted(Comparator.comparingDouble(Complex::im).reversed())
                .toList();
        double bound = 4 * zeros.stream().mapToDouble(Complex::im).sum();
        return Optional.of(new SolitonSpectrum(zeros, search.count - zeros.size(), Math.max(0, 1 - bound / energy)));
    }

    /** Zeros that lie close together share a guess, so each is tried until it gives no more. */
    private static List<Complex> located(ScatteringProblem problem, List<Complex> guesses, int count, double least) {
        List<Complex> found = new ArrayList<>();
        for (int before = -1; before < found.size(); ) {
            before = found.size();
            guesses.stream()
                    .takeWhile(_ -> found.size() < count)
                    .forEach(guess -> problem.zeroNear(guess, found)
                            .filter(zero -> zero.im() > least)
                            .ifPresent(found::add));
        }
        return found;
    }

    /** In the same order. One that the finer problem does not lead to stays as it is. */
    private static List<Complex> refined(ScatteringProblem problem, List<Complex> zeros) {
        List<Complex> refined = new ArrayList<>();
        zeros.forEach(zero -> refined.add(problem.zeroNear(zero, refined).orElse(zero)));
        return refined;
    }

    /** The lit part of a pulse, on any number of points to the window. */
    private static final class Sampler {
        private final Grid grid;
        private final Fourier fourier;
        private final FourierTransform own;
        private final ComplexArray spectrum;
        private final int first;
        private final int last;

        Sampler(ComplexArray pulse, Grid grid, Fourier fourier) {
            this.grid = grid;
            this.fourier = fourier;
            own = fourier.transform(grid.points());
            spectrum = new ComplexArray(grid.points());
            own.toSpectrum(pulse, spectrum);
            IntSummaryStatistics lit = lit(pulse).summaryStatistics();
            first = lit.getMin();
            last = lit.getMax();
        }

        private static IntStream lit(ComplexArray values) {
            double floor = NEGLIGIBLE * new Field(List.of(values)).squaredNorm() / values.length();
            return IntStream.range(0, values.length()).filter(k -> values.power(k) > floor);
        }

        int highestHarmonic() {
            return lit(spectrum)
                    .map(bin -> Math.abs(own.harmonic(bin)))
                    .map(harmonic -> Math.min(harmonic, grid.points() / 2 - 1))
                    .max()
                    .orElse(0);
        }

        double litShare() {
            return (last + 1.0 - first) / grid.points();
        }

        ScatteringProblem on(int points) {
            FourierTransform other = fourier.transform(points);
            int[] bins = new int[grid.points()];
            IntStream.range(0, bins.length).forEach(bin -> bins[Math.floorMod(own.harmonic(bin), bins.length)] = bin);
            ComplexArray samples = ComplexArray.of(
                    points,
                    bin -> 2 * Math.abs(other.harmonic(bin)) < bins.length
                            ? spectrum.get(bins[Math.floorMod(other.harmonic(bin), bins.length)])
                            : Complex.ZERO);
            other.toTime(samples, samples);
            int from = (int) ((long) first * points / bins.length);
            return new ScatteringProblem(
                    ComplexArray.of((int) Math.ceil(points * litShare()), k -> samples.get((from + k) % points)),
                    grid.window() / points);
        }
    }

    /** Evaluates a along lines of constant η. Its winding along the lowest counts the zeros, and they lie near the minima of |a|. */
    private static final class Search {
        private final int count;
        private final List<Complex> guesses;

        /** @param transform of four times the points in the window */
        Search(ComplexArray polynomial, double window, FourierTransform transform, double least, double height) {
            int size = transform.points();
            double step = 4 * window / size;
            double[] heights = DoubleStream.iterate(least, eta -> eta < RATIO * RATIO * height, eta -> RATIO * eta)
                    .toArray();
            float[][] sizes = new float[heights.length][size];
            double winding = 0;
            for (int row = 0; row < heights.length; row++) {
                double decay = 2 * heights[row] * step;
                ComplexArray line = ComplexArray.of(
                        size,
                        k -> k < polynomial.length() ? polynomial.get(k).times(Math.exp(-decay * k)) : Complex.ZERO);
                transform.toSpectrum(line, line);
                Complex[] rising = new Complex[size];
                IntStream.range(0, size)
                        .forEach(bin -> rising[transform.harmonic(bin) + size / 2] =
                                line.get(bin).times(size));
                for (int k = 0; k < size; k++) {
                    sizes[row][k] = (float) (rising[k].re() * rising[k].re() + rising[k].im() * rising[k].im());
                    winding += row > 0
                            ? 0
                            : rising[(k + 1) % size]
                                    .times(rising[k].conjugate())
                                    .arg();
                }
            }
            count = (int) Math.round(winding / (2 * Math.PI));
            guesses = IntStream.range(0, heights.length * size)
                    .filter(place -> isLowest(sizes, place / size, place % size))
                    .boxed()
                    .sorted(Comparator.comparingDouble(place -> sizes[place / size][place % size]))
                    .limit(MOST_GUESSES)
                    .map(place ->
                            new Complex(Math.PI * (place % size - size / 2) / (size * step), heights[place / size]))
                    .toList();
        }

        private static boolean isLowest(float[][] sizes, int row, int column) {
            float own = sizes[row][column];
            boolean lowest = own < 0.5f && column > 0 && column + 1 < sizes[row].length;
            for (int other = Math.max(0, row - 1); lowest && other < Math.min(sizes.length, row + 2); other++) {
                lowest = own
                        <= Math.min(sizes[other][column], Math.min(sizes[other][column - 1], sizes[other][column + 1]));
            }
            return lowest;
        }
    }
}
