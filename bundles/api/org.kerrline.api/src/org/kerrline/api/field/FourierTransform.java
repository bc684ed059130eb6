package org.kerrline.api.field;

import java.util.Arrays;

/**
 * The transform pair of A(t) = Σ Ã(ω) exp(−iωt), with t counted from the first sample. The spectrum is kept in the
 * provider's own order: ask for the frequency of each bin and assume nothing. An instance serves one thread at a time
 * and allocates nothing.
 */
public interface FourierTransform {
    int points();

    /** The whole number of periods in the window, from −(N div 2) to (N − 1) div 2, that a bin stands for. */
    int harmonic(int bin);

    /** The same along one axis of a grid, where every axis has the convention of time. It is 0 if that is not periodic. */
    default int harmonic(int bin, int axis) {
        return harmonic(bin);
    }

    /** Includes the factor 1/N. The two arrays may be the same one. */
    void toSpectrum(ComplexArray samples, ComplexArray spectrum);

    /** The two arrays may be the same one. */
    void toTime(ComplexArray spectrum, ComplexArray samples);

    default void toSpectrum(Field samples, Field spectrum) {
        for (int c = 0; c < samples.components(); c++) {
            toSpectrum(samples.component(c), spectrum.component(c));
        }
    }

    default void toTime(Field spectrum, Field samples) {
        for (int c = 0; c < spectrum.components(); c++) {
            toTime(spectrum.component(c), samples.component(c));
        }
    }

    /**
     * A filter for real samples, such as a power. A provider may do this at half the cost of two transforms.
     *
     * @param response the factor for each bin; those of opposite frequencies are conjugates. It must not change afterwards.
     */
    default RealFilter realFilter(ComplexArray response) {
        ComplexArray work = new ComplexArray(points());
        return samples -> {
            System.arraycopy(samples, 0, work.re(), 0, samples.length);
            Arrays.fill(work.im(), 0);
            toSpectrum(work, work);
            for (int bin = 0; bin < samples.length; bin++) {
                double re = work.re()[bin];
                work.re()[bin] = re * response.re()[bin] - work.im()[bin] * response.im()[bin];
                work.im()[bin] = re * response.im()[bin] + work.im()[bin] * response.re()[bin];
            }
            toTime(work, work);
            System.arraycopy(work.re(), 0, samples, 0, samples.length);
        };
    }

    /** The angular frequency of each bin, from the carrier, in a new array. On several axes, that along the last. */
    default double[] omegas(Grid grid) {
        double[] omegas = new double[points()];
        Arrays.setAll(omegas, bin -> grid.omega(harmonic(bin)));
        return omegas;
    }
}
