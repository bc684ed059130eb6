package org.kerrline.route.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A lower bound on what the rest of a route costs, by Lagrangian relaxation. For any prices μ of the dispersion x of the two outer
 * channels, Σ cost = Σ (cost − μ·Δx) + μ·(x at the end − x here). Each term is at least its own minimum. The prices are those that
 * give the highest bound at the start.
 */
final class CostBound implements StateCost {
    /** Stands for a bound that is not set, in ps/nm. */
    private static final double FAR = 1e10;

    /** A search narrows its range by 0.618 so many times. */
    private static final int NARROWINGS = 40;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final DispersionProblem problem;
    private final double[][] costs;
    private final AllowedDispersion end;
    private final double first;
    private final double last;
    private final double[] priced;
    private final double[] plain;

    /** @param costs by site and module */
    CostBound(DispersionProblem problem, double[][] costs) {
        this.problem = problem;
        this.costs = costs;
        end = new AllowedDispersion(problem, costs.length - 1);
        double dearest = Arrays.stream(costs)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double largest = problem.modules().stream()
                .mapToDouble(module -> Math.max(-module.low(), module.high()))
                .max()
                .orElseThrow();
        // Any prices give a true bound, so their range need only be generous.
        double reach = 20 * dearest / Math.max(1, largest);
        DoubleUnaryOperator bestLast = price -> summit(other -> atStart(price, other), reach);
        first = summit(price -> atStart(price, bestLast.applyAsDouble(price)), reach);
        last = bestLast.applyAsDouble(first);
        priced = rest(first, last);
        plain = rest(0, 0);
    }

    /** Where a concave function is highest, by golden sections. */
    private static double summit(DoubleUnaryOperator function, double reach) {
        double from = -reach;
        double to = reach;
        double inner = from + GOLDEN * (to - from);
        double value = function.applyAsDouble(inner);
        for (int k = 0; k < NARROWINGS; k++) {
            double other = to + GOLDEN * (from - to);
            double otherValue = function.applyAsDouble(other);
            if (otherValue > value) {
                to = inner;
                inner = other;
                value = otherValue;
            } else {
                from = to;
                to = other;
            }
        }
        return inner;
    }

    private double atStart(double firstPrice, double lastPrice) {
        return rest(firstPrice, lastPrice)[0];
    }

    /** For each site, the bound from there on at x = 0. */
    private double[] rest(double firstPrice, double lastPrice) {
        double ofDispersion = firstPrice + lastPrice;
        double ofSlope = firstPrice * end.perSlope(false) + lastPrice * end.perSlope(true);
        double[] worth = new double[problem.modules().size()];
        for (int m = 0; m < worth.length; m++) {
            DispersionProblem.Compensation module = problem.modules().get(m);
            worth[m] = Math.max(ofDispersion * module.low(), ofDispersion * module.high()) + ofSlope * module.slope();
        }
        double[] sums = new double[costs.length + 1];
        sums[costs.length] = atEnd(firstPrice, false) + atEnd(lastPrice, true);
        for (int site = costs.length - 1; site >= 0; site--) {
            double least = Double.POSITIVE_INFINITY;
            for (int m = 0; m < worth.length; m++) {
                least = Math.min(least, costs[site][m] - worth[m]);
            }
            sums[site] = sums[site + 1] + least;
        }
        return sums;
    }

    private double atEnd(double price, boolean ofLast) {
        return price * Math.clamp(price > 0 ? end.low(ofLast) : end.high(ofLast), -FAR, FAR);
    }

    @Override
    public double of(int site, double low, double high, double slope) {
        double here = Math.max((first + last) * low, (first + last) * high)
                + (first * end.perSlope(false) + last * end.perSlope(true)) * slope;
        return Math.max(plain[site + 1], priced[site + 1] - here);
    }
}
