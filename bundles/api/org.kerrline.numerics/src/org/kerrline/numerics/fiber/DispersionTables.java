package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Precision;
import org.kerrline.numerics.curve.Smoothing;
import org.kerrline.numerics.curve.Spline;

/** β₂ against the frequency from the carrier, from a table of it or of the effective index. */
final class DispersionTables {

    /** β₂ and β₃ then have four and three continuous derivatives. */
    private static final int DEGREE = 5;

    private static final int FEWEST_INDICES = 5;

    /** Up to so many rows, Schwarz's criterion is apt to follow the noise, and cross-validation gives a second opinion. */
    private static final int SHORT = 20;

    /** A second fit takes the place of the plain one only if they differ by this share of the tolerance. */
    private static final double DIFFERENT = 0.25;

    /** Rows that lie further than this share of their range from a smooth curve show a shape, and not noise. */
    private static final double NOISE = 0.03;

    /** A gap between two fits is bias, and not noise, if it is past so many standard deviations. */
    private static final double SIGNIFICANT = 2;

    /** A curve through all rows is doubted where it magnifies their noise by more than this. */
    private static final double MAGNIFYING = 2;

    /** A table is narrow if its frequencies span less than this ratio. */
    private static final double NARROW = 1.5;

    private DispersionTables() {}

    static Piecewise ofDispersion(FiberTable table, Grid grid, Warnings warnings) {
        double[] x = Tables.offsets(table, "β₂", grid, warnings);
        double[] values = table.values();
        double typical = Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
        Spline fit = Spline.smoothing(x, values, DEGREE, 0);
        double error = fit.standardError(0, 0);
        if (x.length <= SHORT) {
            double[] weights = new double[x.length];
            Arrays.fill(weights, 1);
            Smoothing smoothing = new Smoothing(x, values, weights, DEGREE, 0);
            if (fit.noiseGain(0, 0) > MAGNIFYING) {
                error = Math.max(error, fit.noiseGain(0, 0) * smoothing.noise());
            }
            Optional<Spline> smoother = smoothing.crossValidated();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            double noise = Math.max(NOISE * (range.getMax() - range.getMin()), Precision.tolerance(typical));
            if (smoother.isPresent() && smoother.get().scatter() > noise) {
                // Either may be right, so their difference is the doubt.
                error = Math.max(
                        error,
                        Math.abs(fit.curve().at(0) - smoother.get().curve().at(0)));
            } else if (smoother.isPresent()
                    && distance(fit, smoother.get(), x) > DIFFERENT * Precision.tolerance(typical)) {
                fit = smoother.get();
                error = fit.standardError(0, 0);
            }
        }
        String name = "\"" + table.name() + "\"";
        if (fit.scatter() > Precision.tolerance(typical)) {
            warnings.warn(
                    Precision.CODE,
                    "The rows of " + name + " scatter by " + Precision.text(fit.scatter())
                            + " about the smooth curve that is"
                            + " used. If that is more than their noise, give more rows, or remove the wrong ones.");
        } else {
            Precision.warnOfBeta2(name, fit.curve().at(0), error, "Give more rows near that wavelength.", warnings);
        }
        return fit.curve();
    }

    /** The largest difference of two fits, at the carrier and midway between the rows. */
    private static double distance(Spline one, Spline other, double[] x) {
        Piecewise a = one.curve();
        Piecewise b = other.curve();
        return IntStream.range(0, x.length)
                .mapToDouble(k -> k == 0 ? 0 : (x[k - 1] + x[k]) / 2)
                .map(place -> Math.abs(a.at(place) - b.at(place)))
                .max()
                .orElseThrow();
    }

    /** β = nω/c, differentiated twice. The mean index is taken off first: it adds to β₁ alone, and would cost digits. */
    static Piecewise ofIndex(Parameter key, FiberTable table, Grid grid, Warnings warnings) {
        double[] omegas = table.omegas();
        double[] indices = table.values();
        if (omegas.length < FEWEST_INDICES) {
            throw new ParameterException(
                    key,
                    "\"" + table.name() + "\" has " + omegas.length + " rows. Dispersion needs the index at "
                            + FEWEST_INDICES + " or more wavelengths.");
        }
        double mean = Arrays.stream(indices).average().orElseThrow();
        double[] beta = new double[omegas.length];
        Arrays.setAll(beta, k -> (indices[k] - mean) * omegas[k] / Constants.SPEED_OF_LIGHT);
        double middle = omegas[omegas.length / 2];
        double rounding = Smoothing.rounding(indices) * middle / Constants.SPEED_OF_LIGHT;
        double[] x = Tables.offsets(table, "β₂", grid, warnings);
        // An index has the same noise everywhere, so that of β grows with ω.
        double[] weights = Arrays.stream(omegas).map(omega -> middle / omega).toArray();
        Smoothing smoothing = new Smoothing(x, beta, weights, DEGREE + 2, rounding);
        Spline fit = unbiased(
                betterAtCarrier(Spline.smoothing(x, beta, DEGREE + 2, rounding), smoothing.adaptive()), smoothing);
        boolean narrow = omegas[omegas.length - 1] < NARROW * omegas[0];
        Precision.warnOfBeta2(
                "\"" + table.name() + "\"",
                curvature(fit).at(0),
                fit.standardError(0, 2),
                "Save the index with more digits, or "
                        + (narrow ? "over a wider range." : "in more rows on both sides of that wavelength."),
                warnings);
        return curvature(fit);
    }

    /**
     * Even knots suit most tables. In a wide one, the many that the ultraviolet needs follow the rounding at the carrier,
     * which shows in a larger standard error; or too few miss the shape, which shows in a gap of several such errors.
     */
    private static Spline betterAtCarrier(Spline even, Spline adaptive) {
        double beta2 = curvature(adaptive).at(0);
        double gap = Math.abs(curvature(even).at(0) - beta2);
        double evenError = even.standardError(0, 2);
        double adaptiveError = adaptive.standardError(0, 2);
        boolean matters = Math.max(gap, evenError) > DIFFERENT * Precision.tolerance(beta2);
        return matters && (adaptiveError < evenError || gap > 3 * adaptiveError) ? adaptive : even;
    }

    /**
     * A fit that is good enough for β can be too stiff for its second derivative. So, as in Lepski's method, a freer fit
     * takes its place if their β₂ differ by more than the noise that the freer one adds. It looks two coefficients ahead,
     * since an odd term leaves the curvature in the middle of a table alone.
     */
    private static Spline unbiased(Spline first, Smoothing smoothing) {
        Spline fit = first;
        Optional<Spline> next = smoothing.freer(first, 0);
        for (int ahead = 0; ahead < 2 && next.isPresent(); ahead++) {
            Spline freer = next.get();
            double beta2 = curvature(fit).at(0);
            double gap = Math.abs(curvature(freer).at(0) - beta2);
            double added = Math.pow(freer.standardError(0, 2), 2) - Math.pow(fit.standardError(0, 2), 2);
            if (gap > DIFFERENT * Precision.tolerance(beta2) && gap > SIGNIFICANT * Math.sqrt(Math.max(0, added))) {
                fit = freer;
            }
            next = smoothing.freer(freer, 0);
        }
        return fit;
    }

    private static Piecewise curvature(Spline beta) {
        return beta.curve().derivative().derivative();
    }
}
