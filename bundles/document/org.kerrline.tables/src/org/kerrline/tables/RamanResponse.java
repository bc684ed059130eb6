package org.kerrline.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Spline;

/** Turns a Raman response h(t) into its gain, which is in proportion to Im H(Ω) = ∫ h(t) sin Ωt dt over t ≥ 0. */
final class RamanResponse {

    private static final int STEPS = 1 << 14;
    private static final int SHIFTS = 2048;

    /** Below this share of its peak, the response has died away. */
    private static final double ENDED = 1e-7;

    /** The gain is tabulated up to where it stays below this share of its peak. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A response is cut short if its last tenth reaches this share of its peak. */
    private static final double CUT_SHORT = 0.02;

    private RamanResponse() {}

    /** Against the angular shift, in relative units. */
    static Series gain(Series response) throws IOException {
        Series causal = significant(response.where(t -> t >= 0), ENDED);
        if (causal.size() < 8) {
            throw new IOException("a Raman response needs eight or more rows at times from zero on. Add rows.");
        }
        double start = causal.x()[0];
        double span = causal.x()[causal.size() - 1] - start;
        double step = span / STEPS;
        Piecewise curve = Spline.through(causal.x(), causal.y()).curve();
        double[] samples = new double[STEPS + 1];
        Arrays.setAll(samples, k -> curve.at(start + k * step) * (k % STEPS == 0 ? 0.5 : 1));
        double nyquist = Math.PI * Math.min(causal.size() - 1, STEPS) / span;
        double[] shifts = new double[SHIFTS];
        Arrays.setAll(shifts, k -> Math.min(nyquist, FiberTables.LARGEST_SHIFT) * k / (SHIFTS - 1));
        return significant(
                new Series(shifts, shifts).map((shift, _) -> sineSum(samples, shift * start, shift * step)),
                NEGLIGIBLE);
    }

    /** Σ hₖ sin(φ + kθ), turning a unit vector by θ for each term. */
    private static double sineSum(double[] h, double phi, double theta) {
        double turnCos = Math.cos(theta);
        double turnSin = Math.sin(theta);
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        double sum = 0;
        for (double value : h) {
            sum += value * sin;
            double turned = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = turned;
        }
        return sum / h.length;
    }

    /** Up to the last value that reaches a share of the peak. */
    private static Series significant(Series series, double share) {
        double least = share * peak(series);
        double end = IntStream.range(0, series.size())
                .filter(k -> Math.abs(series.y()[k]) > least)
                .mapToDouble(k -> series.x()[k])
                .max()
                .orElse(0);
        return series.where(x -> x <= end);
    }

    private static double peak(Series series) {
        return Arrays.stream(series.y()).map(Math::abs).max().orElse(0);
    }

    static void warn(String name, Series response, Warnings warnings) {
        double end = response.x()[response.size() - 1];
        if (peak(response.where(t -> t >= 0.9 * end)) > CUT_SHORT * peak(response)) {
            warnings.warn(
                    "table-range",
                    name
                            + " ends before its Raman response has died away, which puts ripples on the gain. Extend the table.");
        }
    }
}
