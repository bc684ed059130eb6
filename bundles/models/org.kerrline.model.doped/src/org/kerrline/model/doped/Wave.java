package org.kerrline.model.doped;

import java.util.function.IntToDoubleFunction;

/**
 * A signal, a pump or one bin of spontaneous emission, as a flux of photons on a mesh. Over a step of length h with the mean inversion n,
 * Q → Q eˣ + h · 2e n Δf · (eˣ − 1)/x, with x = h[(a + e)n − a − ℓ]. That is exact for constant n, however strongly the wave is absorbed.
 */
final class Wave {
    /** What it is, for the plots. */
    enum Kind {
        SIGNAL,
        PUMP,
        EMISSION
    }

    /** A flux or a sensitivity below this counts as none, which keeps the arithmetic clear of subnormal numbers. */
    private static final double NEGLIGIBLE = 1e-20;

    private final Kind kind;
    private final boolean backward;
    private final double photon;
    private final double launched;
    private final double[] absorption;
    private final double[] emission;
    private final double loss;
    private final double[] flux;
    private final double[] growths;

    /** By step, how the flux that leaves it changes with its mean inversion. */
    private final double[] responses;

    /**
     * @param launched its flux; of spontaneous emission, the width of its bin in Hz
     * @param absorption a = ΓNσₐ at each node, and likewise the emission
     */
    Wave(
            Kind kind,
            boolean backward,
            double photon,
            double launched,
            double[] absorption,
            double[] emission,
            double loss) {
        this.kind = kind;
        this.backward = backward;
        this.photon = photon;
        this.launched = launched;
        this.absorption = absorption;
        this.emission = emission;
        this.loss = loss;
        flux = new double[absorption.length];
        growths = new double[flux.length - 1];
        responses = new double[flux.length - 1];
    }

    Kind kind() {
        return kind;
    }

    boolean isBackward() {
        return backward;
    }

    double power(int node) {
        return photon * flux[node];
    }

    double absorption(int node) {
        return absorption[node];
    }

    /** a + e. */
    double coupling(int node) {
        return absorption[node] + emission[node];
    }

    double flux(int node) {
        return flux[node];
    }

    /** The gain per length at some inversion. */
    double rate(int node, double inversion) {
        return coupling(node) * inversion - absorption[node] - loss;
    }

    /** The photons that it takes from the ions, if they have this inversion on average and emit nothing. */
    double taken(double inversion, double length) {
        return kind == Kind.EMISSION ? 0 : launched * Math.expm1(Math.min(200, rate(0, inversion) * length));
    }

    /** The two polarisations of a bin are seeded by one photon each in every Hz. */
    void propagate(double[] inversion, double h) {
        double seed = kind == Kind.EMISSION ? 2 * launched : 0;
        double q = kind == Kind.EMISSION ? 0 : launched;
        flux[backward ? growths.length : 0] = q;
        for (int k = 0; k < growths.length; k++) {
            int step = backward ? growths.length - 1 - k : k;
            double n = (inversion[step] + inversion[step + 1]) / 2;
            double x = h * (rate(step, n) + rate(step + 1, n)) / 2;
            double source = h * seed * (emission[step] + emission[step + 1]) / 2;
            growths[step] = Math.exp(x);
            double mean = Math.abs(x) < 1e-5 ? 1 + x / 2 : (growths[step] - 1) / x;
            double slope = Math.abs(x) < 1e-5 ? 0.5 : (growths[step] - mean) / x;
            responses[step] = h * (coupling(step) + coupling(step + 1)) / 2 * (q * growths[step] + source * n * slope)
                    + source * mean;
            q = q * growths[step] + source * n * mean;
            q = q < NEGLIGIBLE ? 0 : q;
            flux[backward ? step : step + 1] = q;
        }
    }

    /**
     * Adds how the inversion that this wave sustains at each node changes with the mean inversion of each step before it.
     *
     * @param weights by node, the change of that inversion with this wave's flux
     */
    void addSensitivity(IntToDoubleFunction weights, double[][] sums) {
        double[] row = new double[growths.length];
        int oldest = 0;
        for (int k = 0; k < growths.length; k++) {
            int step = backward ? growths.length - 1 - k : k;
            while (oldest < k && Math.abs(row[backward ? growths.length - 1 - oldest : oldest]) < NEGLIGIBLE) {
                oldest++;
            }
            double growth = growths[step];
            double weight = weights.applyAsDouble(backward ? step : step + 1);
            double[] sum = sums[backward ? step : step + 1];
            int end = backward ? growths.length - oldest : step;
            for (int j = backward ? step + 1 : oldest; j < end; j++) {
                row[j] *= growth;
                sum[j] += weight * row[j];
            }
            row[step] = responses[step];
            sum[step] += weight * row[step];
        }
    }
}
