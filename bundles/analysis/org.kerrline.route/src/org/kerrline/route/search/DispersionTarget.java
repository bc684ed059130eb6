package org.kerrline.route.search;

/**
 * A map to follow. The cost of a state is the mean square by which the two outer channels miss it, times the site's weight.
 *
 * @param wanted the dispersion as each site is left
 */
public record DispersionTarget(DispersionProblem problem, double[] wanted, double[] weights) implements StateCost {
    @Override
    public double of(int site, double low, double high, double slope) {
        double total = Math.clamp(total(site, slope), low, high);
        double first = problem.dispersion(site, 0, total, slope) - wanted[site];
        double last = problem.dispersion(site, problem.channels() - 1, total, slope) - wanted[site];
        return weights[site] * (first * first + last * last) / 2;
    }

    /** The total dispersion of the modules that would centre the comb on the map. */
    double total(int site, double slope) {
        int last = problem.channels() - 1;
        return (2 * wanted[site] - problem.dispersion(site, 0, 0, slope) - problem.dispersion(site, last, 0, slope))
                / (problem.a()[0] + problem.a()[last]);
    }
}
