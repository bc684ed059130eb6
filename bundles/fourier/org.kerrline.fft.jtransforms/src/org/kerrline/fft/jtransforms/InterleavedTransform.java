package org.kerrline.fft.jtransforms;

import org.jtransforms.fft.DoubleFFT_1D;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;

/** Copies to and from the interleaved layout of JTransforms. Bins are in the usual order: zero, positive, negative. */
final class InterleavedTransform implements FourierTransform {
    private final int points;
    private final DoubleFFT_1D fft;
    private final double[] interleaved;

    InterleavedTransform(int points) {
        this.points = points;
        fft = new DoubleFFT_1D(points);
        interleaved = new double[2 * points];
    }

    @Override
    public int points() {
        return points;
    }

    @Override
    public int harmonic(int bin) {
        return bin < (points + 1) / 2 ? bin : bin - points;
    }

    @Override
    public void toSpectrum(ComplexArray samples, ComplexArray spectrum) {
        pack(samples);
        // The kernel of our spectrum is exp(+iωt), which the library calls the inverse.
        fft.complexInverse(interleaved, false);
        unpack(spectrum, 1.0 / points);
    }

    @Override
    public void toTime(ComplexArray spectrum, ComplexArray samples) {
        pack(spectrum);
        fft.complexForward(interleaved);
        unpack(samples, 1);
    }

    private void pack(ComplexArray source) {
        double[] re = source.re();
        double[] im = source.im();
        for (int k = 0; k < points; k++) {
            interleaved[2 * k] = re[k];
            interleaved[2 * k + 1] = im[k];
        }
    }

    private void unpack(ComplexArray target, double scale) {
        double[] re = target.re();
        double[] im = target.im();
        for (int k = 0; k < points; k++) {
            re[k] = scale * interleaved[2 * k];
            im[k] = scale * interleaved[2 * k + 1];
        }
    }
}
