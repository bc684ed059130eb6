package org.kerrline.tables;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Spline;

/** A complex quantity between the places at which it was measured. Outside them it is zero. */
record Envelope(double[] places, DoubleFunction<Complex> inside, double squaredIntegral) {

    /** Samples this near to even spacing, as a share of it, were evenly spaced before they were rounded. */
    private static final double EVEN = 0.02;

    /** The sinc kernel is cut off by a Gaussian, and is good to 1e-5 up to 70% of the Nyquist frequency. */
    private static final int TAPS = 24;

    private static final double TAPER = 4.5;

    /** Modulus and phase vary slowly even where the real and imaginary parts turn fast, so they are interpolated apart. */
    static Envelope polar(Series amplitude, Optional<Series> phase) {
        Piecewise modulus = curve(amplitude);
        Optional<Piecewise> angle = phase.map(Envelope::unwrapped).map(Envelope::curve);
        return new Envelope(
                amplitude.x(),
                x -> Complex.polar(
                        modulus.at(x), angle.isPresent() ? angle.get().at(x) : 0),
                amplitude.map((_, value) -> value * value).integral());
    }

    /**
     * Evenly spaced samples are taken as band-limited.
     *
     * @param period if they span just this, they are continued periodically
     */
    static Envelope cartesian(Series real, Series imaginary, double period) {
        double[] x = real.x();
        double energy = real.map((_, value) -> value * value).integral()
                + imaginary.map((_, value) -> value * value).integral();
        double step = (x[x.length - 1] - x[0]) / (x.length - 1);
        if (!Arrays.equals(x, imaginary.x()) || !isEven(x)) {
            Piecewise re = curve(real);
            Piecewise im = curve(imaginary);
            return new Envelope(x, place -> new Complex(re.at(place), im.at(place)), energy);
        }
        boolean periodic = Math.abs(x.length * step - period) < EVEN * step;
        double spacing = periodic ? period / x.length : step;
        double[] span = periodic ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY} : x;
        return new Envelope(
                span, place -> bandLimited(real.y(), imaginary.y(), (place - x[0]) / spacing, periodic), energy);
    }

    static boolean isEven(double[] x) {
        double step = (x[x.length - 1] - x[0]) / (x.length - 1);
        return IntStream.range(0, x.length).allMatch(k -> Math.abs(x[k] - x[0] - k * step) < EVEN * step);
    }

    private static Complex bandLimited(double[] re, double[] im, double position, boolean periodic) {
        long nearest = Math.round(position);
        int reach = Math.abs(position - nearest) < 1e-7 ? 0 : TAPS;
        double sine = Math.sin(Math.PI * (position - nearest)) / Math.PI;
        double real = 0;
        double imaginary = 0;
        for (long k = nearest - reach; k <= nearest + reach; k++) {
            if (periodic || k >= 0 && k < re.length) {
                double away = position - k;
                double weight = reach == 0
                        ? 1
                        : ((k - nearest) % 2 == 0 ? sine : -sine) / away * Math.exp(-away * away / (2 * TAPER * TAPER));
                real += weight * re[Math.floorMod(k, re.length)];
                imaginary += weight * im[Math.floorMod(k, re.length)];
            }
        }
        return new Complex(real, imaginary);
    }

    private static Piecewise curve(Series series) {
        return Spline.through(series.x(), series.y()).curve();
    }

    /** A phase that spans more than one turn is not wrapped, and may well change by more than π between rows. */
    private static Series unwrapped(Series phase) {
        DoubleSummaryStatistics range = Arrays.stream(phase.y()).summaryStatistics();
        double[] y = phase.y().clone();
        for (int k = 1; k < y.length && range.getMax() - range.getMin() < 2.01 * Math.PI; k++) {
            y[k] = y[k - 1] + Math.IEEEremainder(y[k] - y[k - 1], 2 * Math.PI);
        }
        return new Series(phase.x(), y);
    }

    Complex at(double x) {
        double slack = 1e-7 * Math.min(places[1] - places[0], Double.MAX_VALUE);
        return x >= places[0] - slack && x <= places[places.length - 1] + slack ? inside.apply(x) : Complex.ZERO;
    }
}
