package org.kerrline.receiver;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;
import org.kerrline.signal.Band;
import org.kerrline.signal.Channel;

/**
 * A digital receiver: dispersion compensation, a matched filter, an equaliser that recovers the polarisations, and
 * phase recovery. The last two know the data, so they never slip. Neither is allowed to fit the noise of the symbol that
 * it decides.
 *
 * @param taps of the equaliser for each component; empty to choose the best
 * @param phaseWindow in symbols; empty to choose the best
 */
public record CoherentReceiver(OptionalInt taps, OptionalInt phaseWindow) {
    private static final int[] TAP_COUNTS = {1, 7, 15, 31};
    /** In a symbol. */
    private static final int SAMPLES = 2;

    private static final int SYMBOLS_PER_TAP = 16;

    /** More taps must lower the error vector by this share, which chance does not. */
    private static final double WORTHWHILE = 2e-3;

    /** The equaliser and the phase are fitted in turn, so many times. */
    private static final int ROUNDS = 3;

    private static final int RECEIVER_NOISE = 7;

    /**
     * @param phase what to undo, against the angular frequency from the grid's carrier
     * @param noise all but its optical part is added here, as white noise
     * @param power the signal's
     */
    public Detection.Coherent receive(
            Channel channel, Arrival light, DoubleUnaryOperator phase, CoherentNoise noise, double power) {
        Field sent = new Field(IntStream.range(0, channel.modulation().polarisations())
                .mapToObj(channel::symbols)
                .toList());
        double density = power * (noise.receiver() + noise.electronics() + noise.interference()) / noise.band();
        Field filtered = aligned(channel, light, phase, sent, density > 0 ? density : 0);
        Constellation constellation = new Constellation(channel.keying());
        Detection.Coherent best = detect(filtered, sent, constellation, noise, taps.orElse(TAP_COUNTS[0]));
        for (int k = 1;
                taps.isEmpty() && k < TAP_COUNTS.length && SYMBOLS_PER_TAP * TAP_COUNTS[k] <= sent.points();
                k++) {
            Detection.Coherent longer = detect(filtered, sent, constellation, noise, TAP_COUNTS[k]);
            if (!(longer.evm() < (1 - WORTHWHILE) * best.evm())) {
                break;
            }
            best = longer;
        }
        return best;
    }

    /** The matched filter's output at two samples a symbol, from the first symbol. */
    private static Field aligned(
            Channel channel, Arrival light, DoubleUnaryOperator phase, Field sent, double noiseDensity) {
        Band band = light.band(channel, SAMPLES);
        RandomGenerator random = channel.random(RECEIVER_NOISE);
        double deviation = Math.sqrt(noiseDensity / channel.window() / 2);
        Field field = band.extract(light.spectrum());
        ComplexArray filter = ComplexArray.of(
                band.points(),
                bin -> Complex.polar(
                        channel.keying().pulse(band.frequency(bin)),
                        -phase.applyAsDouble(channel.omega() + 2 * Math.PI * band.frequency(bin))));
        double[] match = new double[band.points()];
        for (int c = 0; c < field.components(); c++) {
            ComplexArray samples = field.component(c);
            for (int bin = 0; deviation > 0 && bin < samples.length(); bin++) {
                samples.set(
                        bin,
                        samples.get(bin)
                                .plus(new Complex(random.nextGaussian(), random.nextGaussian()).times(deviation)));
            }
            Pointwise.multiply(filter, samples, samples);
            band.transform().toTime(samples, samples);
            for (int p = 0; p < sent.components(); p++) {
                ComplexArray correlation = Alignment.correlation(samples, sent.component(p), band.transform());
                Arrays.setAll(match, k -> match[k] + correlation.power(k));
            }
        }
        int lag = Alignment.peak(match);
        return new Field(IntStream.range(0, field.components())
                .mapToObj(c ->
                        ComplexArray.of(band.points(), k -> field.component(c).get((k + lag) % band.points())))
                .toList());
    }

    private Detection.Coherent detect(
            Field filtered, Field sent, Constellation constellation, CoherentNoise noise, int count) {
        Equaliser equaliser = new Equaliser(filtered, SAMPLES, count);
        CarrierPhase carrier = CarrierPhase.none(sent.points());
        Field output = sent;
        for (int round = 0; round < ROUNDS; round++) {
            output = equaliser.towards(carrier.applied(sent, 1));
            carrier = CarrierPhase.of(output, sent, phaseWindow);
        }
        Field symbols = carrier.applied(output, -1);
        long errors = 0;
        for (int p = 0; p < sent.components(); p++) {
            unbias(symbols.component(p), sent.component(p), equaliser);
            for (int n = 0; n < sent.points(); n++) {
                errors += constellation.bitErrors(
                        symbols.component(p).get(n), sent.component(p).get(n));
            }
        }
        long bits = (long) sent.components() * sent.points() * constellation.bitsPerSymbol();
        double evm = filtered.squaredNorm() > 0 ? symbols.relativeDistance(sent) : Double.NaN;
        return new Detection.Coherent(
                new ErrorCount(errors, bits),
                constellation,
                evm,
                deviationOfSnr(symbols, sent),
                noise,
                sent,
                symbols,
                count,
                carrier.window());
    }

    /** In dB: the relative standard error of the mean squared error vector. */
    private static double deviationOfSnr(Field symbols, Field sent) {
        Field errors = symbols.blank();
        Pointwise.addScaled(symbols, -1, sent, errors);
        double mean = errors.squaredNorm() / sent.points();
        double variance = IntStream.range(0, sent.points())
                .mapToDouble(n -> Math.pow(errors.power(n) - mean, 2))
                .average()
                .orElseThrow();
        return 10 / Math.log(10) * Math.sqrt(variance / sent.points()) / mean;
    }

    /**
     * A least-squares fit shrinks the constellation, and flatters the symbols that it was trained on by its leverage h.
     * Dividing their errors by 1 − h gives those of a fit that had not seen them.
     */
    private static void unbias(ComplexArray symbols, ComplexArray sent, Equaliser equaliser) {
        double along = 0;
        double energy = 0;
        for (int n = 0; n < sent.length(); n++) {
            Complex wanted = sent.get(n);
            symbols.set(n, wanted.plus(symbols.get(n).minus(wanted).times(1 / (1 - equaliser.leverage(n)))));
            along += symbols.re()[n] * wanted.re() + symbols.im()[n] * wanted.im();
            energy += sent.power(n);
        }
        Pointwise.scale(along == 0 ? 0 : energy / Math.abs(along), symbols);
    }
}
