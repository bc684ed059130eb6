package org.kerrline.signal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.numerics.Pointwise;

/** Makes the light of one channel. An instance serves one thread at a time. */
public final class Modulator {
    private static final int LASER_NOISE = 2;
    private static final int INTENSITY_NOISE = 6;

    private final Channel channel;
    private final Modulation modulation;
    private final Fourier fourier;
    private final FourierTransform transform;

    public Modulator(Channel channel, Fourier fourier) {
        this.channel = channel;
        this.fourier = fourier;
        modulation = channel.modulation();
        transform = fourier.transform(modulation.samplesPerSymbol() * modulation.symbols());
    }

    /** The transform of the samples that this makes. */
    public FourierTransform transform() {
        return transform;
    }

    /** The modulated light of each polarisation, from the centre of the first symbol, at the channel's mean power. */
    public Field samples() {
        ComplexArray pulse = new ComplexArray(transform.points());
        Arrays.setAll(pulse.re(), bin -> channel.keying().pulse(transform.harmonic(bin) / channel.window()));

        Field samples = new Field(IntStream.range(0, modulation.polarisations())
                .mapToObj(each -> train(channel.symbols(each), pulse))
                .toList());
        for (int c = 0; c < samples.components(); c++) {
            channel.keying().modulate(samples.component(c));
        }
        double scale = Math.sqrt(channel.power() * samples.points() / samples.squaredNorm());
        for (int c = 0; c < samples.components(); c++) {
            Pointwise.scale(scale, samples.component(c));
        }
        return samples;
    }

    /**
     * The data on copies of a given pulse, whose size is left as it is.
     *
     * @param mark at this modulator's sampling rate, centred on its middle sample, and no longer than the window
     */
    public Field samplesOf(ComplexArray mark) {
        ComplexArray pulse = new ComplexArray(transform.points());
        for (int k = 0; k < mark.length(); k++) {
            pulse.set(Math.floorMod(k - mark.length() / 2, pulse.length()), mark.get(k));
        }
        transform.toSpectrum(pulse, pulse);
        Pointwise.scale(modulation.symbols(), pulse);
        return new Field(List.of(train(channel.symbols(0), pulse)));
    }

    /** Gives samples the laser's noise, frequency and polarisation, and adds them to a spectrum. It uses them up. */
    public void launch(Field samples, Field spectrum, FourierTransform ofGrid) {
        Laser laser = channel.laser();
        Laser.addPhaseNoise(samples, laser.linewidth(), channel.window(), channel.random(LASER_NOISE));
        if (channel.transceiver().intensityNoise() > 0) {
            addIntensityNoise(samples);
        }
        transform.toSpectrum(samples, samples);
        Band band = new Band(channel, modulation.samplesPerSymbol(), ofGrid, fourier);
        for (int polarisation = 0; polarisation < samples.components(); polarisation++) {
            double angle = laser.angle() + polarisation * Math.PI / 2;
            for (int c = 0; c < channel.components(); c++) {
                Complex share = Complex.polar(c == 0 ? Math.cos(angle) : Math.sin(angle), laser.phase());
                band.add(samples.component(polarisation), share, spectrum.component(c));
            }
        }
    }

    /** Multiplies the power by 1 + n(t), where n is white up to the channel's reach. */
    private void addIntensityNoise(Field samples) {
        RandomGenerator random = channel.random(INTENSITY_NOISE);
        double deviation = Math.sqrt(channel.transceiver().intensityNoise() * samples.points() / channel.window() / 2);
        ComplexArray noise = ComplexArray.of(samples.points(), _ -> new Complex(deviation * random.nextGaussian(), 0));
        transform.toSpectrum(noise, noise);
        double[] factors = new double[noise.length()];
        Arrays.setAll(
                factors,
                bin -> Math.abs(transform.harmonic(bin)) <= channel.keying().reach() * channel.window() ? 1 : 0);
        Pointwise.multiply(factors, noise, noise);
        transform.toTime(noise, noise);
        Arrays.setAll(factors, k -> Math.sqrt(Math.max(0, 1 + noise.re()[k])));
        for (int c = 0; c < samples.components(); c++) {
            Pointwise.multiply(factors, samples.component(c), samples.component(c));
        }
    }

    /** Σ aₙ p(t − nT) has the spectrum of the symbols, repeated, times that of the pulse. */
    private ComplexArray train(ComplexArray symbols, ComplexArray pulse) {
        ComplexArray train = new ComplexArray(transform.points());
        int stride = modulation.samplesPerSymbol();
        for (int n = 0; n < symbols.length(); n++) {
            train.set(n * stride, symbols.get(n).times(stride));
        }
        transform.toSpectrum(train, train);
        Pointwise.multiply(pulse, train, train);
        transform.toTime(train, train);
        return train;
    }
}
