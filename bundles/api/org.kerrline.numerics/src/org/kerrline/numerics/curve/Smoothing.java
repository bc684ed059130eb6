package org.kerrline.numerics.curve;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ways to smooth a table where the evenly spread knots of {@link Spline#smoothing} serve badly.
 *
 * @param weights in inverse proportion to the noise of each value, and 1 for a typical one
 * @param rounding the standard deviation that a value of weight 1 is known to have from rounding
 */
public record Smoothing(double[] x, double[] y, double[] weights, int degree, double rounding) {

    private static final int MOST_DECIMALS = 11;

    /** The search ends after so many rounds of new knots that bring no better fit. */
    private static final int PATIENCE = 6;

    /** The standard deviation that values have from their last decimal: its place value over √12. */
    public static double rounding(double[] values) {
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            double scale = Math.pow(10, decimals);
            if (Arrays.stream(values).allMatch(value -> Math.rint(value * scale) / scale == value)) {
                return 1 / scale / Math.sqrt(12);
            }
        }
        return Math.ulp(values[0]) / Math.sqrt(12);
    }

    /**
     * Knots only where the values need them, so that a sharp bend at one end does not make the curve follow the noise at
     * the other. As in Dierckx's method, the intervals that fit worst are halved in turn; Schwarz's criterion picks the
     * round.
     */
    public Spline adaptive() {
        int n = x.length;
        if (n <= Spline.FEW) {
            return Spline.smoothing(x, y, degree, rounding);
        }
        Comparator<Spline> better = Comparator.comparingDouble(fit -> fit.information(n));
        int most = Math.min(n - 2, Spline.MOST_COEFFICIENTS);
        Spline best = IntStream.rangeClosed(3, Math.min(degree + 1, most))
                .mapToObj(this::even)
                .min(better)
                .orElseThrow();
        TreeSet<Integer> breaks = new TreeSet<>(List.of(0, n - 1));
        Spline fit = best;
        int idle = 0;
        while (idle < PATIENCE && halveWorst(breaks, fit, most - degree - breaks.size() + 1)) {
            fit = fit(knotsAt(breaks), degree);
            best = better.compare(fit, best) < 0 ? fit : best;
            idle = best == fit ? 0 : idle + 1;
        }
        return best;
    }

    /**
     * A fit with one more coefficient, which frees it at a place: a higher degree, or else a knot amid the rows there.
     *
     * @return nothing if the rows are too few for that
     */
    public Optional<Spline> freer(Spline fit, double place) {
        double[] knots = fit.knots();
        int count = knots.length - fit.degree() - 1;
        if (count >= x.length - 2) {
            return Optional.empty();
        }
        if (fit.degree() < degree) {
            return Optional.of(even(count + 1));
        }
        double low = Arrays.stream(knots, 0, count)
                .filter(knot -> knot <= place)
                .max()
                .orElse(x[0]);
        double high = Arrays.stream(knots).filter(knot -> knot > low).min().orElseThrow();
        double[] between =
                Arrays.stream(x).filter(each -> each > low && each < high).toArray();
        return between.length < 3
                ? Optional.empty()
                : Optional.of(fit(
                        DoubleStream.concat(Arrays.stream(knots), DoubleStream.of(between[between.length / 2]))
                                .sorted()
                                .toArray(),
                        degree));
    }

    /** A bound on the noise of a short table: the scatter about the fit that has one coefficient fewer than it has rows. */
    public double noise() {
        return x.length < 3 ? rounding : even(x.length - 1).scatter();
    }

    /** With evenly spread knots. */
    private Spline even(int count) {
        int order = Math.min(degree, count - 1);
        return fit(Spline.knots(x, count, order), order);
    }

    private Spline fit(double[] knots, int order) {
        return new Spline(x, y, k -> weights[k], knots, order, Spline.leastScatter(y, rounding));
    }

    private double[] knotsAt(SortedSet<Integer> rows) {
        return Stream.of(Collections.nCopies(degree, rows.first()), rows, Collections.nCopies(degree, rows.last()))
                .flatMap(Collection::stream)
                .mapToDouble(row -> x[row])
                .toArray();
    }

    /**
     * Adds breaks, by their rows, in the middle of the intervals with the largest sums of squared residuals.
     *
     * @return whether there was room for any
     */
    private boolean halveWorst(TreeSet<Integer> breaks, Spline fit, int room) {
        Piecewise curve = fit.curve();
        int[] rows = breaks.stream().mapToInt(Integer::intValue).toArray();
        double[] misfit = new double[rows.length - 1];
        Arrays.setAll(
                misfit,
                k -> IntStream.rangeClosed(rows[k], rows[k + 1])
                        .mapToDouble(row ->
                                Math.pow(weights[row] * (y[row] - curve.at(x[row])), 2) - Math.pow(rounding, 2))
                        .sum());
        // A spline has degree/2 more coefficients than intervals at either end, and they need rows of their own.
        IntPredicate divisible = k -> rows[k + 1] - rows[k] >= (k == 0 || k == misfit.length - 1 ? degree + 1 : 2);
        return breaks.addAll(IntStream.range(0, misfit.length)
                .filter(divisible)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -misfit[k]))
                .limit(Math.max(0, Math.min(room, Math.max(1, (int) ((Spline.GROWTH - 1) * misfit.length)))))
                .map(k -> (rows[k] + rows[k + 1]) / 2)
                .toList());
    }

    /**
     * The spline that best predicts each value from the others, for a table too short for Schwarz's criterion. Left out of
     * the fit, a value has the residual r/(1 − h), where h is its leverage. The ends are not counted, as nothing is
     * extrapolated.
     *
     * @return nothing if the fit with the most coefficients predicts best, so that the values show no noise
     */
    public Optional<Spline> crossValidated() {
        List<Spline> fits = IntStream.range(2, x.length).mapToObj(this::even).toList();
        return fits.stream()
                .min(Comparator.comparingDouble(this::predictionError))
                .filter(best -> best != fits.getLast());
    }

    private double predictionError(Spline fit) {
        Piecewise curve = fit.curve();
        return IntStream.range(1, x.length - 1)
                .mapToDouble(k ->
                        weights[k] * (y[k] - curve.at(x[k])) / (1 - Math.pow(weights[k] * fit.noiseGain(x[k], 0), 2)))
                .map(residual -> residual * residual)
                .sum();
    }
}
