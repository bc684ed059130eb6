package org.kerrline.fft.vector;

import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.RealFilter;
import org.kerrline.numerics.ComponentTask;

/** The spectrum stays in nearly bit-reversed order, so that no pass reorders it. */
final class VectorTransform implements FourierTransform {
    private final int points;
    private final Blocks blocks;
    private final ComponentTask forward = new ComponentTask((_, from, to) -> toSpectrum(from, to));
    private final ComponentTask backward = new ComponentTask((_, from, to) -> toTime(from, to));

    VectorTransform(int points) {
        this.points = points;
        blocks = new Blocks(Roots.upTo(points));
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
        blocks.split(spectrum.re(), spectrum.im(), 0, 0, points, 1.0 / points);
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        blocks.merge(spectrum.re(), spectrum.im(), samples.re(), samples.im(), 0, 0, points);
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
        return new FoldingFilter(blocks, response);
    }

    /** Calls every kernel, on as few points as it takes. */
    static Runnable exercise() {
        int points = 32 * Lanes.LANES;
        VectorTransform transform = new VectorTransform(points);
        ComplexArray samples = new ComplexArray(points);
        RealFilter filter = transform.realFilter(samples);
        return () -> filter.apply(samples.re());
    }
}
