package org.kerrline.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A piecewise polynomial on the whole real line. It is immutable. */
public final class Piecewise {

    /** Σ cₙ (x − origin)ⁿ. */
    private record Piece(double origin, double[] coefficients) {

        double at(double x) {
            double sum = 0;
            for (int n = coefficients.length - 1; n >= 0; n--) {
                sum = coefficients[n] + sum * (x - origin);
            }
            return sum;
        }

        Piece derivative() {
            double[] lower = new double[Math.max(0, coefficients.length - 1)];
            Arrays.setAll(lower, n -> (n + 1) * coefficients[n + 1]);
            return new Piece(origin, lower);
        }

        /** The same polynomial, expanded about x. */
        Piece about(double x) {
            double[] shifted = coefficients.clone();
            for (int done = 0; done < shifted.length; done++) {
                for (int n = shifted.length - 2; n >= done; n--) {
                    shifted[n] += (x - origin) * shifted[n + 1];
                }
            }
            return new Piece(x, shifted);
        }

        /** The integral that has a given value at x. */
        Piece integral(double x, double value) {
            double[] lower = about(x).coefficients;
            double[] higher = new double[lower.length + 1];
            Arrays.setAll(higher, n -> n == 0 ? value : lower[n - 1] / n);
            return new Piece(x, higher);
        }
    }

    private final double[] breaks;

    /** One more than the breaks: the first and the last run on for ever. */
    private final List<Piece> pieces;

    private Piecewise(double[] breaks, List<Piece> pieces) {
        this.breaks = breaks;
        this.pieces = pieces;
    }

    /**
     * Beyond its ends the curve keeps its last value.
     *
     * @param coefficients of the interval that begins at a break, about that break
     */
    static Piecewise held(double[] breaks, IntFunction<double[]> coefficients) {
        int last = breaks.length - 1;
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < last; k++) {
            pieces.add(new Piece(breaks[k], coefficients.apply(k)));
        }
        pieces.addLast(new Piece(breaks[last], new double[] {pieces.getLast().at(breaks[last])}));
        pieces.addFirst(new Piece(breaks[0], new double[] {pieces.getFirst().at(breaks[0])}));
        return new Piecewise(breaks, pieces);
    }

    /**
     * The cubic of Fritsch and Butland, SIAM J. Sci. Stat. Comput. 5, 300 (1984). It has a continuous slope, and never leaves
     * the range of two neighbouring values, so a narrow peak of loss does not ring into gain.
     */
    public static Piecewise monotone(double[] x, double[] y) {
        int last = x.length - 1;
        double[] secants = new double[last];
        Arrays.setAll(secants, k -> (y[k + 1] - y[k]) / (x[k + 1] - x[k]));
        double[] slopes = new double[x.length];
        slopes[0] = secants[0];
        slopes[last] = secants[last - 1];
        for (int k = 1; k < last; k++) {
            double weight = (1 + (x[k + 1] - x[k]) / (x[k + 1] - x[k - 1])) / 3;
            boolean turns = Math.signum(secants[k - 1]) * Math.signum(secants[k]) <= 0;
            slopes[k] = turns ? 0 : 1 / (weight / secants[k - 1] + (1 - weight) / secants[k]);
        }
        return held(x.clone(), k -> {
            double h = x[k + 1] - x[k];
            double square = (3 * secants[k] - 2 * slopes[k] - slopes[k + 1]) / h;
            return new double[] {y[k], slopes[k], square, (slopes[k] + slopes[k + 1] - 2 * secants[k]) / (h * h)};
        });
    }

    public double at(double x) {
        return pieces.get(pieceAt(x)).at(x);
    }

    private int pieceAt(double x) {
        return Math.abs(Arrays.binarySearch(breaks, x) + 1);
    }

    /** The derivative between the ends. Beyond them it keeps its own last value. */
    public Piecewise derivative() {
        return held(breaks, k -> pieces.get(k + 1).derivative().about(breaks[k]).coefficients);
    }

    /** The integral from zero. It is summed outwards, so that near zero no digits cancel. */
    public Piecewise integral() {
        int centre = pieceAt(0);
        List<Piece> sums = new ArrayList<>(pieces);
        sums.set(centre, pieces.get(centre).integral(0, 0));
        for (int k = centre + 1; k < pieces.size(); k++) {
            sums.set(k, pieces.get(k).integral(breaks[k - 1], sums.get(k - 1).at(breaks[k - 1])));
        }
        for (int k = centre - 1; k >= 0; k--) {
            sums.set(k, pieces.get(k).integral(breaks[k], sums.get(k + 1).at(breaks[k])));
        }
        return new Piecewise(breaks, sums);
    }
}
