package org.kerrline.engine.plan;

/**
 * Curves against z, one for each of some frequencies, known with their slopes at evenly spaced places. Between the places they
 * are Hermite's cubics. Nobody changes its arrays.
 *
 * @param values by place, then by curve
 */
public record CubicCurves(double length, double[][] values, double[][] slopes) {
    public int steps() {
        return values.length - 1;
    }

    public double at(int curve, double z) {
        double h = length / steps();
        int step = Math.clamp((long) (z / h), 0, steps() - 1);
        double x = z / h - step;
        double change = values[step + 1][curve] - values[step][curve];
        double bend = (1 - x) * (h * slopes[step][curve] - change) - x * (h * slopes[step + 1][curve] - change);
        return values[step][curve] + x * (change + (1 - x) * bend);
    }
}
