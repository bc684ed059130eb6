package org.kerrline.analysis;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/**
 * |∫ A(t) g(t − τ) exp(iωt) dt|² with a Gaussian gate g, summed over the components.
 *
 * @param frequencies from the carrier, ascending
 * @param density by frequency, then by delay, in arbitrary units
 * @param gate the FWHM of g²
 */
public record Spectrogram(double[] delays, double[] frequencies, float[][] density, double gate) {
    private static final int COLUMNS = 240;
    private static final int LARGEST_TRANSFORM = 4096;

    /** The gate is chosen to blur the given stretch of time and the given bandwidth by equal shares. */
    public static Spectrogram of(Field field, Grid grid, Fourier fourier, double from, double to, double bandwidth) {
        double balanced = Math.sqrt((to - from) / (2 * Math.PI * bandwidth)) / grid.step();
        double width = Math.clamp(balanced, 1, Math.max(1, Math.min(grid.points(), LARGEST_TRANSFORM) / 12.0));
        int size = Math.clamp(Integer.highestOneBit((int) (48 * width)), 64, LARGEST_TRANSFORM);
        FourierTransform transform = fourier.transform(size);
        double[] gate = new double[size];
        Arrays.setAll(gate, j -> Math.exp(-Math.pow((j - size / 2) / width, 2) / 2));
        int first = (int) Math.floor(from / grid.step());
        int stride = (int) Math.max(1, Math.ceil((to - from) / grid.step() / COLUMNS));
        double[] delays = new double[(int) ((to / grid.step() - first) / stride) + 2];
        float[][] density = new float[size][delays.length];
        ComplexArray slice = new ComplexArray(size);
        for (int column = 0; column < delays.length; column++) {
            delays[column] = (first + column * stride) * grid.step();
            int start = grid.points() / 2 + first + column * stride - size / 2;
            for (int c = 0; c < field.components(); c++) {
                for (int j = 0; j < size; j++) {
                    int k = Math.floorMod(start + j, grid.points());
                    slice.re()[j] = gate[j] * field.component(c).re()[k];
                    slice.im()[j] = gate[j] * field.component(c).im()[k];
                }
                transform.toSpectrum(slice, slice);
                for (int bin = 0; bin < size; bin++) {
                    density[transform.harmonic(bin) + size / 2][column] += (float) slice.power(bin);
                }
            }
        }
        double[] frequencies = new double[size];
        Arrays.setAll(frequencies, k -> (k - size / 2) / (size * grid.step()));
        return new Spectrogram(delays, frequencies, density, 2 * Math.sqrt(Math.log(2)) * width * grid.step());
    }
}
