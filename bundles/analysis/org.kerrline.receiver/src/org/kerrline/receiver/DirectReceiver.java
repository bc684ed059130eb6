package org.kerrline.receiver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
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
 * @param taps of a feed-forward equaliser after the Bessel filter; 1 for none
 */
public record DirectReceiver(
        double opticalBandwidth,
        double opticalOrder,
        double electricalBandwidth,
        double thermalNoise,
        double shotEnergy,
        int taps) {
    /** Where the Bessel polynomial s⁴ + 10s³ + 45s² + 105s + 105 is 3 dB down. */
    private static final double BESSEL_CORNER = 2.113_917_675;

    private static final int FEWEST_SAMPLES = 16;
    private static final int OUTER_PLACES = 512;
    private static final int ORTHOGONAL_NOISE = 3;
    private static final int ELECTRICAL_NOISE = 4;

    /**
     * @param noise a field lacks that beyond its grid, and that of the other polarisation if it has one component. A photodiode
     *     sees them as well, so they are drawn here.
     * @param gdd dispersion that is added before the receiver
     */
    public Detection.Direct receive(Channel channel, Arrival light, OpticalNoise noise, double gdd) {
        Modulation modulation = channel.modulation();
        // The power has twice the bandwidth of the field, which the filter or else the grid limits.
        double width = Math.min(2 * opticalBandwidth, light.spectrum().points() / channel.window());
        int samples =
                Math.max(FEWEST_SAMPLES, 2 * Integer.highestOneBit((int) Math.ceil(2 * width / modulation.rate()) - 1));
        Band band = light.band(channel, samples);
        Field field = selected(
                band,
                light,
                f -> noise.spectrum().applyAsDouble(f) / channel.window(),
                channel.random(ORTHOGONAL_NOISE),
                gdd);
        OuterNoise outer = beyondTheGrid(channel, light, noise.spectrum());
        Photocurrent current = photocurrent(field, channel, outer);
        Eye plain = new Eye(channel, filtered(current.noisy, band, this::bessel), band.transform());
        double[] weights = taps > 1 ? plain.feedForward(taps) : new double[0];
        DoubleFunction<Complex> electrical =
                taps > 1 ? f -> bessel(f).times(transversal(weights, f / modulation.rate())) : this::bessel;
        Eye eye = taps > 1 ? new Eye(channel, filtered(current.noisy, band, electrical), band.transform()) : plain;
        return eye.measure(
                () -> {
                    ComplexArray optical = filtered(current.optical, band, electrical);
                    return new NoiseVariances(this, channel, band, noise, electrical)
                            .at(
                                    field,
                                    current.powers,
                                    optical.re(),
                                    new Eye(channel, optical, band.transform()).widest(),
                                    outer.power,
                                    light.fourier());
                },
                noise.power());
    }

    private static ComplexArray filtered(double[] current, Band band, DoubleFunction<Complex> response) {
        ComplexArray signal = ComplexArray.of(current.length, k -> new Complex(current[k], 0));
        band.transform().toSpectrum(signal, signal);
        Pointwise.multiply(ComplexArray.of(band.points(), bin -> response.apply(band.frequency(bin))), signal, signal);
        band.transform().toTime(signal, signal);
        Arrays.fill(signal.im(), 0);
        return signal;
    }

    /** Of taps one symbol apart, at a frequency in symbol rates. A later sample of exp(−iωt) lags in phase. */
    private static Complex transversal(double[] weights, double frequency) {
        Complex turn = Complex.polar(1, -2 * Math.PI * frequency);
        Complex sum = Complex.ZERO;
        for (int k = weights.length - 1; k >= 0; k--) {
            sum = sum.times(turn).plus(new Complex(weights[k], 0));
        }
        return sum.times(Complex.polar(1, 2 * Math.PI * frequency * (weights.length / 2)));
    }

    private Field selected(
            Band band, Arrival light, DoubleUnaryOperator noisePerBin, RandomGenerator random, double gdd) {
        Field field = band.extract(light.spectrum());
        double[] noise = new double[field.components() == 1 ? band.points() : 0];
        Arrays.setAll(noise, bin -> band.isOnGrid(bin) ? noisePerBin.applyAsDouble(band.frequency(bin)) : 0);
        if (Arrays.stream(noise).anyMatch(power -> power > 0)) {
            ComplexArray orthogonal = ComplexArray.of(
                    band.points(),
                    bin -> new Complex(random.nextGaussian(), random.nextGaussian()).times(Math.sqrt(noise[bin] / 2)));
            field = new Field(List.of(field.component(0), orthogonal));
        }
        ComplexArray filter = ComplexArray.of(
                band.points(),
                bin -> Complex.polar(
                        Math.sqrt(transmission(band.frequency(bin))),
                        gdd / 2 * Math.pow(2 * Math.PI * band.frequency(bin), 2)));
        for (int c = 0; c < field.components(); c++) {
            Pointwise.multiply(filter, field.component(c), field.component(c));
        }
        band.transform().toTime(field, field);
        return field;
    }

    double transmission(double frequency) {
        return Math.pow(2, -Math.pow(Math.abs(2 * frequency / opticalBandwidth), 2 * opticalOrder));
    }

    /** How far from its centre the optical filter passes anything: a Gaussian is 48 dB down there. */
    public double opticalReach() {
        return 2 * opticalBandwidth;
    }

    /**
     * Noise that the filter passes and the grid does not hold.
     *
     * @param beating the one-sided density of the fluctuation of its power
     */
    private record OuterNoise(double power, double beating) {}

    /**
     * It lies too far from the signal to beat with it within the electrical band. With itself it beats in very many modes, and
     * so gives Gaussian noise of the one-sided density 2∫(S·T)² df in each polarisation.
     */
    private OuterNoise beyondTheGrid(Channel channel, Arrival light, DoubleUnaryOperator density) {
        double edge = light.spectrum().points() / channel.window() / 2;
        double power = 0;
        double beating = 0;
        for (int side = -1; side <= 1; side += 2) {
            double from = edge - side * channel.frequency();
            double step = Math.max(0, opticalReach() - from) / OUTER_PLACES;
            for (int k = 0; k < OUTER_PLACES && step > 0; k++) {
                double f = side * (from + (k + 0.5) * step);
                double passed = density.applyAsDouble(f) * transmission(f);
                power += 2 * passed * step;
                beating += 4 * passed * passed * step;
            }
        }
        return new OuterNoise(power, beating);
    }

    /**
     * @param powers on the diodes
     * @param optical the current that the field makes
     * @param noisy the same with electrical noise, and with that of the light beyond the grid
     */
    private record Photocurrent(double[] powers, double[] optical, double[] noisy) {}

    /** As optical power, the one-sided noise density is NEP² + 2hνP/η. A mark of DPSK is positive. */
    private Photocurrent photocurrent(Field field, Channel channel, OuterNoise outer) {
        boolean balanced = channel.modulation().detector() == Detector.DIFFERENTIAL;
        // A balanced pair sees the product of the noise with an earlier, independent copy, which has half the variance.
        double steady = thermalNoise * thermalNoise + outer.beating / (balanced ? 2 : 1);
        int points = field.points();
        int symbol = points / channel.modulation().symbols();
        double bandwidth = points / channel.window() / 2;
        RandomGenerator random = channel.random(ELECTRICAL_NOISE);
        Photocurrent current = new Photocurrent(new double[points], new double[points], new double[points]);
        for (int k = 0; k < points; k++) {
            double power = field.power(k);
            double signal = power + outer.power;
            if (balanced) {
                int before = Math.floorMod(k - symbol, points);
                power = (power + field.power(before)) / 2;
                signal = 0;
                for (int c = 0; c < field.components(); c++) {
                    ComplexArray light = field.component(c);
                    signal -= light.re()[k] * light.re()[before] + light.im()[k] * light.im()[before];
                }
            }
            double variance = (steady + 2 * shotEnergy * (power + outer.power)) * bandwidth;
            current.powers[k] = power;
            current.optical[k] = signal;
            current.noisy[k] = signal + (variance > 0 ? Math.sqrt(variance) * random.nextGaussian() : 0);
        }
        return current;
    }

    /** A wave exp(−iωt) has s = −iω. */
    private Complex bessel(double frequency) {
        double w = BESSEL_CORNER * frequency / electricalBandwidth;
        return new Complex(105, 0).over(new Complex((w * w - 45) * w * w + 105, (10 * w * w - 105) * w));
    }
}
