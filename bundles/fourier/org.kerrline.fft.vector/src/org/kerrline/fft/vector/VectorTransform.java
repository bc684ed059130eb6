package org.kerrline.fft.vector;

import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.RealFilter;
import org.kerrline.numerics.ComponentTask;
import org.kerrline.numerics.Simd;

/**
 * The spectrum stays in nearly bit-reversed order, so that no pass reorders it. One transform stays on one core, since moving half of
 * it to another's cache takes as long as transforming that half.
 */
final class VectorTransform implements FourierTransform {
    private final int points;
    private final Passes scalar;
    private final Passes vector;
    private final ComponentTask forward = new ComponentTask((_, from, to) -> toSpectrum(from, to));
    private final ComponentTask backward = new ComponentTask((_, from, to) -> toTime(from, to));

    VectorTransform(int points) {
        this.points = points;
        scalar = new ScalarPasses(Roots.upTo(points));
        vector = new VectorPasses(Roots.upTo(points));
    }

    private Passes fastest() {
        return Simd.pays(points) ? vector : scalar;
    }

    @Override
    public int points() {
        return points;
    }

    @Override
    public int harmonic(int bin) {
        // The arithmetic shift extends the sign, so that the upper half of the spectrum comes out negative.
        return Integer.reverse(LanePass.unzipped(bin)) >> Integer.numberOfLeadingZeros(points - 1);
    }

    @Override
    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
        if (samples != spectrum) {
            spectrum.copyFrom(samples);
        }
        fastest().split(spectrum.re(), spectrum.im(), 0, 0, points, 1.0 / points);
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        fastest().merge(spectrum.re(), spectrum.im(), samples.re(), samples.im(), 0, 0, points);
    }

    @Override
    public void toSpectrum(Field samples, Field spectrum) {
        forward.apply(samples, spectrum);
    }

    @Override
    public void toTime(Field spectrum, Field samples) {
        backward.apply(spectrum, samples);
    }

    @Override
    public RealFilter realFilter(ComplexArray response) {
        return new FoldingFilter(this::fastest, response);
    }

    /** A method of this class, so that the provider can name it without linking the Vector API. */
    static Runnable exercise() {
        return VectorPasses.exercise();
    }
}
