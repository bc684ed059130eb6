package org.kerrline.engine.light;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;

/**
 * A spectrum as a few lines. Nobody changes its arrays.
 *
 * @param offsets rising angular frequencies from the centre
 * @param shares of the power, which add up to 1 but for the faintest tails
 */
public record Lines(double[] offsets, double[] shares) {
    static final Lines CENTRE = new Lines(new double[] {0}, new double[] {1});

    /** Tails with this share of the power are left out. */
    private static final double TAIL = 1e-9;

    /** Gathers equally wide runs of bins, each into a line at its centroid. */
    public static Lines of(Field samples, double window, Fourier fourier, double centre, int most) {
        double[] powers = risingPowers(samples, fourier.transform(samples.points()));
        double total = Arrays.stream(powers).sum();
        if (!(total > 0)) {
            return CENTRE;
        }
        int first = 0;
        int last = powers.length - 1;
        for (double tail = powers[first]; tail < TAIL * total; tail += powers[first]) {
            first++;
        }
        for (double tail = powers[last]; tail < TAIL * total; tail += powers[last]) {
            last--;
        }
        int run = Math.ceilDiv(last - first + 1, most);
        DoubleStream.Builder offsets = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int from = first; from <= last; from += run) {
            double sum = 0;
            double moment = 0;
            for (int k = from; k <= Math.min(last, from + run - 1); k++) {
                sum += powers[k];
                moment += powers[k] * (k - powers.length / 2);
            }
            if (sum > 0) {
                offsets.add(2 * Math.PI * (moment / sum) / window - centre);
                shares.add(sum / total);
            }
        }
        return new Lines(offsets.build().toArray(), shares.build().toArray());
    }

    private static double[] risingPowers(Field samples, FourierTransform transform) {
        double[] powers = new double[samples.points()];
        ComplexArray spectrum = new ComplexArray(powers.length);
        for (int c = 0; c < samples.components(); c++) {
            transform.toSpectrum(samples.component(c), spectrum);
            for (int bin = 0; bin < powers.length; bin++) {
                powers[transform.harmonic(bin) + powers.length / 2] += spectrum.power(bin);
            }
        }
        return powers;
    }

    /** The mean of the offsets. */
    public double mean() {
        return IntStream.range(0, offsets.length)
                .mapToDouble(k -> offsets[k] * shares[k])
                .sum();
    }

    public double rmsWidth() {
        double mean = mean();
        return Math.sqrt(IntStream.range(0, offsets.length)
                .mapToDouble(k -> Math.pow(offsets[k] - mean, 2) * shares[k])
                .sum());
    }

    public double highest() {
        return offsets[offsets.length - 1];
    }

    /** From the lowest line to the highest. */
    public double width() {
        return offsets[offsets.length - 1] - offsets[0];
    }
}
