package org.kerrline.signal;

import java.util.random.RandomGenerator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;

/**
 * The carrier of one channel.
 *
 * @param harmonic its frequency from the grid's carrier, in periods per window
 * @param linewidth the FWHM of its Lorentzian line
 * @param angle of its linear polarisation, from the first axis
 */
public record Laser(int harmonic, double linewidth, double phase, double angle) {
    /**
     * Turns samples that fill a window by a Wiener phase of variance 2π · linewidth · t. So that the light stays periodic,
     * the walk is tilted to end on the nearest whole turn, which shifts the frequency by half a bin at most.
     */
    public static void addPhaseNoise(Field samples, double linewidth, double window, RandomGenerator random) {
        if (linewidth == 0) {
            return;
        }
        int points = samples.points();
        double deviation = Math.sqrt(2 * Math.PI * linewidth * window / points);
        double[] walk = new double[points + 1];
        for (int k = 0; k < points; k++) {
            walk[k + 1] = walk[k] + deviation * random.nextGaussian();
        }
        double tilt = Math.IEEEremainder(walk[points], 2 * Math.PI) / points;
        for (int k = 0; k < points; k++) {
            Complex turn = Complex.polar(1, walk[k] - tilt * k);
            for (int c = 0; c < samples.components(); c++) {
                samples.component(c).set(k, samples.component(c).get(k).times(turn));
            }
        }
    }
}
