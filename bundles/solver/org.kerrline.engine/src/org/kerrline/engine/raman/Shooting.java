package org.kerrline.engine.raman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.numerics.Pointwise;

/**
 * Finds the logarithms of the backward waves' powers at the start of a fiber, such that they have their launch powers at its
 * far end. It is Newton's method with a Jacobian by differences, kept up to date by Broyden's rule. Since spans are much
 * alike, each solution is the first guess for the next.
 */
final class Shooting {
    /** Of the logarithm of a power: 4e-6 dB. */
    private static final double TOLERANCE = 1e-6;

    private static final double DIFFERENCE = 1e-6;
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 30;

    /** Too high a guess blows up on the way, so a first one is lowered by this much at a time. */
    private static final double LOWERING = 2;

    private double[] offsets = {};
    private double[][] jacobian = {};

    /**
     * The last call of {@code misses} is with the solution, if one is found.
     *
     * @param lossAlone the unknowns as they would be with no exchange
     * @param misses the logarithm of each wave's power at the far end, over its launch power
     */
    boolean solve(double[] lossAlone, UnaryOperator<double[]> misses) {
        if (offsets.length == lossAlone.length && iterate(lossAlone, misses)) {
            return true;
        }
        offsets = new double[lossAlone.length];
        jacobian = new double[0][];
        for (int k = 0;
                k < MOST_ITERATIONS
                        && !Arrays.stream(misses.apply(sum(lossAlone, 1, offsets)))
                                .allMatch(miss -> miss <= 0);
                k++) {
            Arrays.fill(offsets, -LOWERING * (k + 1));
        }
        return iterate(lossAlone, misses);
    }

    private boolean iterate(double[] lossAlone, UnaryOperator<double[]> misses) {
        double[] guess = sum(lossAlone, 1, offsets);
        double[] miss = misses.apply(guess);
        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(size(miss)); iteration++) {
            if (size(miss) < TOLERANCE) {
                offsets = sum(guess, -1, lossAlone);
                return true;
            }
            boolean fresh = jacobian.length == 0;
            jacobian = fresh ? differences(guess, miss, misses) : jacobian;
            double[] step = solved(jacobian, miss);
            double share = 1;
            double[] next = misses.apply(sum(guess, -share, step));
            for (int halving = 0; fresh && !(size(next) < size(miss)) && halving < MOST_HALVINGS; halving++) {
                share /= 2;
                next = misses.apply(sum(guess, -share, step));
            }
            if (size(next) < size(miss)) {
                update(step, -share, sum(next, -1, miss));
                jacobian = size(next) < size(miss) / 2 ? jacobian : new double[0][];
                guess = sum(guess, -share, step);
                miss = next;
            } else if (fresh) {
                return false;
            } else {
                jacobian = new double[0][];
            }
        }
        return false;
    }

    /** Downwards, where nothing blows up. */
    private static double[][] differences(double[] guess, double[] miss, UnaryOperator<double[]> misses) {
        double[][] matrix = new double[guess.length][guess.length];
        for (int column = 0; column < guess.length; column++) {
            double[] moved = guess.clone();
            moved[column] -= DIFFERENCE;
            double[] other = misses.apply(moved);
            for (int row = 0; row < guess.length; row++) {
                matrix[row][column] = (miss[row] - other[row]) / DIFFERENCE;
            }
        }
        return matrix;
    }

    /** The least change after which the Jacobian turns a move of share · step into the change that it made. */
    private void update(double[] step, double share, double[] change) {
        for (int row = 0; row < step.length; row++) {
            double unexplained = change[row] / share - dot(jacobian[row], step);
            jacobian[row] = sum(jacobian[row], unexplained / dot(step, step), step);
        }
    }

    /** By Gauss and Jordan, with the largest pivot of each column. */
    private static double[] solved(double[][] matrix, double[] right) {
        int count = right.length;
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            rows.add(Arrays.copyOf(matrix[row], count + 1));
            rows.getLast()[count] = right[row];
        }
        for (int k = 0; k < count; k++) {
            int column = k;
            rows.subList(k, count).sort(Comparator.comparingDouble(row -> -Math.abs(row[column])));
            double[] pivot = rows.get(k);
            rows.replaceAll(row -> row == pivot ? row : sum(row, -row[column] / pivot[column], pivot));
        }
        return IntStream.range(0, count)
                .mapToDouble(k -> rows.get(k)[count] / rows.get(k)[k])
                .toArray();
    }

    private static double[] sum(double[] x, double scale, double[] y) {
        double[] result = new double[x.length];
        Pointwise.addScaled(x, scale, y, result);
        return result;
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(k -> x[k] * y[k]).sum();
    }

    private static double size(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
