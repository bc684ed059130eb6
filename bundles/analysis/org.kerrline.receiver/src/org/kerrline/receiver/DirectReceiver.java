package org.kerrline.receiver;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Detector;
import org.kerrline.numerics.Pointwise;
import org.kerrline.signal.Band;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Modulation;

/**
 * An optical filter, a photodiode and a Bessel filter. For DPSK, a delay interferometer and a balanced pair of diodes.
 *
 * @param opticalBandwidth the FWHM of a Gaussian filter of the given order
 * @param thermalNoise the noise-equivalent power
 * @param shotEnergy hν over the quantum efficiency; 0 for no shot noise
 */
public record DirectReceiver(
        double opticalBandwidth,
        double opticalOrder,
        double electricalBandwidth,
        double thermalNoise,
        double shotEnergy) {
    /** Where the Bessel polynomial s⁴ + 10s³ + 45s² + 105s + 105 is 3 dB down. */
    private static final double BESSEL_CORNER = 2.113_917_675;

    private static final int FEWEST_SAMPLES = 16;
    private static final int ORTHOGONAL_NOISE = 3;
    private static final int ELECTRICAL_NOISE = 4;

    /**
     * @param noiseDensity of the spontaneous emission in one polarisation, around the channel. A field of one component
     *     lacks that of the other polarisation, which a photodiode sees as well; it is drawn here.
     */
    public Detection.Direct receive(Channel channel, Arrival light, double noiseDensity) {
        Modulation modulation = channel.modulation();
        // The power has twice the bandwidth of the field, which the filter or else the grid limits.
        double width = Math.min(2 * opticalBandwidth, light.spectrum().points() / channel.window());
        int samples =
                Math.max(FEWEST_SAMPLES, 2 * Integer.highestOneBit((int) Math.ceil(2 * width / modulation.rate()) - 1));
        Band band = light.band(channel, samples);
        Field field = selected(band, light, noiseDensity / channel.window(), channel.random(ORTHOGONAL_NOISE));
        ComplexArray current = photocurrent(field, channel);
        band.transform().toSpectrum(current, current);
        Pointwise.multiply(ComplexArray.of(band.points(), bin -> bessel(band.frequency(bin))), current, current);
        band.transform().toTime(current, current);
        Arrays.fill(current.im(), 0);
        return new Eye(channel, current, band.transform()).measure();
    }

    private Field selected(Band band, Arrival light, double noisePerBin, RandomGenerator random) {
        Field field = band.extract(light.spectrum());
        if (field.components() == 1 && noisePerBin > 0) {
            double deviation = Math.sqrt(noisePerBin / 2);
            ComplexArray orthogonal = ComplexArray.of(
                    band.points(), _ -> new Complex(random.nextGaussian(), random.nextGaussian()).times(deviation));
            field = new Field(List.of(field.component(0), orthogonal));
        }
        double[] filter = new double[band.points()];
        Arrays.setAll(
                filter,
                bin -> Math.pow(
                        2, -Math.pow(Math.abs(2 * band.frequency(bin) / opticalBandwidth), 2 * opticalOrder) / 2));
        for (int c = 0; c < field.components(); c++) {
            Pointwise.multiply(filter, field.component(c), field.component(c));
        }
        band.transform().toTime(field, field);
        return field;
    }

    /** As optical power, the one-sided noise density is NEP² + 2hνP/η. A mark of DPSK is positive. */
    private ComplexArray photocurrent(Field field, Channel channel) {
        int points = field.points();
        int symbol = points / channel.modulation().symbols();
        double bandwidth = points / channel.window() / 2;
        RandomGenerator random = channel.random(ELECTRICAL_NOISE);
        ComplexArray current = new ComplexArray(points);
        for (int k = 0; k < points; k++) {
            double power = field.power(k);
            double signal = power;
            if (channel.modulation().detector() == Detector.DIFFERENTIAL) {
                int before = Math.floorMod(k - symbol, points);
                power = (power + field.power(before)) / 2;
                signal = 0;
                for (int c = 0; c < field.components(); c++) {
                    ComplexArray light = field.component(c);
                    signal -= light.re()[k] * light.re()[before] + light.im()[k] * light.im()[before];
                }
            }
            double variance = (thermalNoise * thermalNoise + 2 * shotEnergy * power) * bandwidth;
            current.re()[k] = signal + (variance > 0 ? Math.sqrt(variance) * random.nextGaussian() : 0);
        }
        return current;
    }

    /** A wave exp(−iωt) has s = −iω. */
    private Complex bessel(double frequency) {
        double w = BESSEL_CORNER * frequency / electricalBandwidth;
        return new Complex(105, 0).over(new Complex((w * w - 45) * w * w + 105, (10 * w * w - 105) * w));
    }
}
