package org.kerrline.numerics.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A least-squares spline in the B-spline basis (de Boor, A Practical Guide to Splines). With as many coefficients as
 * values it passes through them all; with fewer it smooths away their noise, which derivatives would magnify.
 */
public final class Spline {

    /** So few values are passed through, since noise cannot be told from shape in them. */
    static final int FEW = 8;

    static final int MOST_COEFFICIENTS = 400;
    static final double GROWTH = 1.2;

    private final int degree;
    private final double[] knots;

    /** R of the QR factorisation, by row and by distance from the diagonal. */
    private final double[][] band;

    private final double[] coefficients;
    private final double scatter;

    /** @param least a known lower bound on the scatter */
    Spline(double[] x, double[] y, int count, int highestDegree, double least) {
        this(
                x,
                y,
                _ -> 1,
                knots(x, count, Math.min(highestDegree, count - 1)),
                Math.min(highestDegree, count - 1),
                least);
    }

    /** @param weight of each value by its index, in inverse proportion to its noise */
    Spline(double[] x, double[] y, IntToDoubleFunction weight, double[] knots, int degree, double least) {
        this.degree = degree;
        this.knots = knots;
        int count = knots.length - degree - 1;
        band = new double[count][degree + 1];
        coefficients = new double[count];
        double squares = 0;
        for (int k = 0; k < x.length; k++) {
            int span = span(x[k]);
            double[] row = basis(span, x[k]);
            double factor = weight.applyAsDouble(k);
            Arrays.setAll(row, j -> factor * row[j]);
            double residual = rotateIn(span - degree, row, factor * y[k]);
            squares += residual * residual;
        }
        for (int row = count - 1; row >= 0; row--) {
            for (int offset = 1; offset <= degree && row + offset < count; offset++) {
                coefficients[row] -= band[row][offset] * coefficients[row + offset];
            }
            coefficients[row] /= band[row][0];
        }
        scatter = Math.max(least, count < x.length ? Math.sqrt(squares / (x.length - count)) : 0);
    }

    /** The cubic spline through values at strictly ascending places. */
    public static Spline through(double[] x, double[] y) {
        return new Spline(x, y, x.length, 3, 0);
    }

    /**
     * The spline with the number of coefficients that the values support, by Schwarz's information criterion: many for exact
     * values, few for noisy or rounded ones.
     *
     * @param rounding the standard deviation that the values are known to have from rounding
     */
    public static Spline smoothing(double[] x, double[] y, int degree, double rounding) {
        int n = x.length;
        double least = leastScatter(y, rounding);
        if (n <= FEW) {
            return new Spline(x, y, n, Math.max(3, degree - 2), least);
        }
        return IntStream.iterate(
                        3,
                        count -> count <= Math.min(n - 2, MOST_COEFFICIENTS),
                        count -> Math.max(count + 1, (int) (GROWTH * count)))
                .mapToObj(count -> new Spline(x, y, count, degree, least))
                .min(Comparator.comparingDouble(fit -> fit.information(n)))
                .orElseThrow();
    }

    static double leastScatter(double[] y, double rounding) {
        double size = Arrays.stream(y).map(Math::abs).max().orElseThrow();
        return Math.max(Math.max(rounding, Math.ulp(size)), Double.MIN_NORMAL);
    }

    /** Schwarz's criterion for a fit to n values. The lower, the better. */
    double information(int n) {
        return 2 * n * Math.log(scatter) + coefficients.length * Math.log(n);
    }

    /** Averages of evenly chosen places, which leave enough values under every basis function. */
    static double[] knots(double[] x, int count, int degree) {
        double[] knots = new double[count + degree + 1];
        Arrays.fill(knots, 0, degree + 1, x[0]);
        Arrays.fill(knots, count, knots.length, x[x.length - 1]);
        for (int k = 1; k < count - degree; k++) {
            knots[k + degree] = IntStream.range(k, k + degree)
                    .mapToDouble(site -> x[(int) Math.round(site * (x.length - 1.0) / (count - 1))])
                    .average()
                    .orElseThrow();
        }
        return knots;
    }

    /** The index of the knot that begins the interval of x. */
    private int span(double x) {
        return Math.abs(Arrays.binarySearch(knots, degree + 1, band.length, x) + 1) - 1;
    }

    /** The B-splines that are not zero in a span, by the recurrence of Cox and de Boor. */
    private double[] basis(int span, double x) {
        double[] values = new double[degree + 1];
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int k = 0; k < order; k++) {
                double low = knots[span + k + 1 - order];
                double high = knots[span + k + 1];
                double share = values[k] / (high - low);
                values[k] = carried + (high - x) * share;
                carried = (x - low) * share;
            }
            values[order] = carried;
        }
        return values;
    }

    /** Takes one equation into the factorisation by Givens rotations, and returns the part of it that cannot be met. */
    private double rotateIn(int first, double[] row, double value) {
        double rest = value;
        for (int k = 0; k <= degree; k++) {
            double[] pivot = band[first + k];
            double length = Math.sqrt(pivot[0] * pivot[0] + row[k] * row[k]);
            if (length == 0) {
                continue;
            }
            double cos = pivot[0] / length;
            double sin = row[k] / length;
            for (int j = k; j <= degree; j++) {
                double upper = pivot[j - k];
                pivot[j - k] = cos * upper + sin * row[j];
                row[j] = cos * row[j] - sin * upper;
            }
            double known = coefficients[first + k];
            coefficients[first + k] = cos * known + sin * rest;
            rest = cos * rest - sin * known;
        }
        return rest;
    }

    /** A derivative of the spline that has these coefficients in a span: differences, then de Boor's algorithm. */
    private double derivative(double[] local, int span, double x, int order) {
        double[] d = local.clone();
        for (int level = 1; level <= degree; level++) {
            for (int k = degree; k >= level; k--) {
                double low = knots[span - degree + k];
                double width = knots[span + k + 1 - level] - low;
                double slope = (d[k] - d[k - 1]) / width;
                d[k] = level <= order ? (degree + 1 - level) * slope : d[k - 1] + (x - low) * slope;
            }
        }
        return order > degree ? 0 : d[degree];
    }

    /** Beyond the outermost places it keeps its last value. */
    public Piecewise curve() {
        return Piecewise.held(Arrays.copyOfRange(knots, degree, band.length + 1), k -> {
            double[] local = Arrays.copyOfRange(coefficients, k, k + degree + 1);
            double[] taylor = new double[degree + 1];
            double factorial = 1;
            for (int order = 0; order <= degree; order++) {
                taylor[order] = derivative(local, k + degree, knots[k + degree], order) / factorial;
                factorial *= order + 1;
            }
            return taylor;
        });
    }

    int degree() {
        return degree;
    }

    /** Nobody changes them. */
    double[] knots() {
        return knots;
    }

    /** The standard deviation of the values about the curve. */
    public double scatter() {
        return scatter;
    }

    /** The standard error of a derivative a·c, which is scatter · ‖R⁻ᵀa‖. Beyond the ends it is that at the end. */
    public double standardError(double place, int order) {
        return scatter * noiseGain(place, order);
    }

    /** The standard error of a derivative for values with a scatter of 1. */
    public double noiseGain(double place, int order) {
        double x = Math.clamp(place, knots[0], knots[knots.length - 1]);
        int span = span(x);
        double[] z = new double[band.length];
        for (int k = 0; k <= degree; k++) {
            double[] unit = new double[degree + 1];
            unit[k] = 1;
            z[span - degree + k] = derivative(unit, span, x, order);
        }
        double squares = 0;
        for (int row = 0; row < z.length; row++) {
            z[row] /= band[row][0];
            for (int offset = 1; offset <= degree && row + offset < z.length; offset++) {
                z[row + offset] -= band[row][offset] * z[row];
            }
            squares += z[row] * z[row];
        }
        return Math.sqrt(squares);
    }
}
