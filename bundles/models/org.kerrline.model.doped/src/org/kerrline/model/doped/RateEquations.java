package org.kerrline.model.doped;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The steady rate equations of Giles and Desurvire, J. Lightwave Technol. 9, 271. The inversion that the waves sustain is
 * n = ΣaQ/(ζ + Σ(a + e)Q). Given n, each wave is an integral from its own end, so Newton's method is applied to n on a mesh. Sweeps
 * to and fro would fail in a long fiber.
 *
 * @param saturation ζ = πb²N/τ
 */
record RateEquations(List<Wave> waves, double saturation, double length, int steps) {
    private static final int MOST_ITERATIONS = 300;
    private static final double CONVERGED = 1e-9;
    private static final double MINOR = 1e-4;

    /** No iteration changes the logarithm of a wave's gain by more than this. */
    private static final double LARGEST_MOVE = 2;

    /** An entry of the Jacobian below this, beside a diagonal of about 1, would only breed subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-14;

    /** No wave starts with more gain than this, which is 30 dB. */
    private static final double FIRST_GAIN = 6.9;

    /** The inversion at each node, which the waves are left with; nothing if it does not converge. */
    Optional<double[]> solve() {
        double[] inversion = new double[steps + 1];
        Arrays.fill(inversion, start());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            waves.forEach(wave -> wave.propagate(inversion, length / steps));
            double[] totals = sums(saturation, (wave, k) -> wave.coupling(k) * wave.flux(k));
            double[] sustained = sums(0, (wave, k) -> wave.absorption(k) * wave.flux(k) / totals[k]);
            double[] change = IntStream.rangeClosed(0, steps)
                    .mapToDouble(k -> sustained[k] - inversion[k])
                    .toArray();
            double error = Arrays.stream(change).map(Math::abs).max().orElseThrow();
            if (!(error > CONVERGED)) {
                return Optional.of(inversion).filter(_ -> Double.isFinite(error));
            }
            eliminate(jacobian(totals, sustained), change);
            Arrays.setAll(change, k -> Math.max(0, Math.min(1, inversion[k] + change[k])) - inversion[k]);
            double share = Math.min(1, LARGEST_MOVE / move(inversion, change));
            Arrays.setAll(inversion, k -> inversion[k] + share * change[k]);
        }
        return Optional.empty();
    }

    /** One wave's part of a sum at a node. */
    @FunctionalInterface
    private interface Term {
        double of(Wave wave, int node);
    }

    private double[] sums(double first, Term term) {
        double[] sums = new double[steps + 1];
        Arrays.fill(sums, first);
        for (Wave wave : waves) {
            for (int k = 0; k <= steps; k++) {
                sums[k] += term.of(wave, k);
            }
        }
        return sums;
    }

    /** The mean inversion by the closed form of Saleh et al., IEEE Photon. Technol. Lett. 2, 714, which knows no spontaneous emission. */
    private double start() {
        double low = 0;
        double high = 1;
        while (high - low > 1e-6) {
            double mean = (low + high) / 2;
            boolean above =
                    waves.stream().mapToDouble(wave -> wave.taken(mean, length)).sum() + saturation * length * mean > 0
                            || waves.stream().anyMatch(wave -> wave.rate(0, mean) * length > FIRST_GAIN);
            high = above ? mean : high;
            low = above ? low : mean;
        }
        return low;
    }

    private double[][] jacobian(double[] totals, double[] sustained) {
        double[][] bySteps = new double[steps + 1][steps];
        // A wave that takes next to no part anywhere changes the step by as little, and the solution not at all.
        waves.stream()
                .filter(wave -> IntStream.rangeClosed(0, steps)
                        .anyMatch(k -> wave.coupling(k) * wave.flux(k) > MINOR * totals[k]))
                .forEach(wave -> wave.addSensitivity(
                        k -> (wave.absorption(k) - sustained[k] * wave.coupling(k)) / totals[k], bySteps));
        double[][] matrix = new double[steps + 1][steps + 1];
        for (int k = 0; k <= steps; k++) {
            for (int step = 0; step < steps; step++) {
                double half = Math.abs(bySteps[k][step]) > NEGLIGIBLE ? bySteps[k][step] / 2 : 0;
                matrix[k][step] -= half;
                matrix[k][step + 1] -= half;
            }
            matrix[k][k] += 1;
        }
        return matrix;
    }

    /** The most that a change would do to the logarithm of any gain. Emission that is absorbed everywhere has no gain to speak of. */
    private double move(double[] inversion, double[] change) {
        DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
        double sum = 0;
        sums.accept(0);
        for (double each : change) {
            sum += each * length / steps;
            sums.accept(sum);
        }
        double highest = IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> inversion[k] + Math.max(0, change[k]))
                .max()
                .orElseThrow();
        return (sums.getMax() - sums.getMin())
                * waves.stream()
                        .filter(wave -> wave.kind() != Wave.Kind.EMISSION || wave.rate(0, highest) > 0)
                        .mapToDouble(wave -> wave.coupling(0))
                        .max()
                        .orElse(0);
    }

    /** Gauss's method with partial pivoting. The matrix is used up, and the right side becomes the solution. */
    private static void eliminate(double[][] matrix, double[] right) {
        int size = right.length;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            for (int row = k + 1; row < size; row++) {
                pivot = Math.abs(matrix[row][k]) > Math.abs(matrix[pivot][k]) ? row : pivot;
            }
            double[] top = matrix[pivot];
            double value = right[pivot];
            matrix[pivot] = matrix[k];
            right[pivot] = right[k];
            matrix[k] = top;
            right[k] = value;
            for (int row = k + 1; row < size; row++) {
                double factor = matrix[row][k] / top[k];
                if (Math.abs(factor) > NEGLIGIBLE) {
                    subtract(factor, top, matrix[row], k);
                    right[row] -= factor * value;
                }
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            for (int column = k + 1; column < size; column++) {
                right[k] -= matrix[k][column] * right[column];
            }
            right[k] /= matrix[k][k];
        }
    }

    private static void subtract(double factor, double[] from, double[] into, int first) {
        for (int k = first; k < into.length; k++) {
            into[k] -= factor * from[k];
        }
    }
}
