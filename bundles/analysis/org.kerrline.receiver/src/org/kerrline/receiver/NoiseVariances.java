package org.kerrline.receiver;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.format.Detector;
import org.kerrline.numerics.Pointwise;
import org.kerrline.signal.Band;
import org.kerrline.signal.Channel;

/** Works out what each noise does to the samples of a photodiode. An instance serves one detection. */
final class NoiseVariances {
    /** The beat of the signal with noise is integrated in full for so many symbols, and the others follow in proportion. */
    private static final int EXACT_SYMBOLS = 256;

    /** The noise is followed at so many frequencies across the optical filter. */
    private static final int PLACES = 512;

    private final DirectReceiver receiver;
    private final OpticalNoise noise;
    private final Band band;
    private final boolean balanced;
    private final int symbols;
    private final int stride;
    private final double interval;
    private final DoubleFunction<Complex> electrical;

    /** The weight that the current so many samples earlier has in a filtered sample. */
    private final double[] impulse;

    /** @param electrical the response of all that follows the diode, against frequency */
    NoiseVariances(
            DirectReceiver receiver,
            Channel channel,
            Band band,
            OpticalNoise noise,
            DoubleFunction<Complex> electrical) {
        this.receiver = receiver;
        this.noise = noise;
        this.band = band;
        this.electrical = electrical;
        balanced = channel.modulation().detector() == Detector.DIFFERENTIAL;
        symbols = channel.modulation().symbols();
        stride = band.points() / symbols;
        interval = channel.window() / band.points();
        ComplexArray response = ComplexArray.of(
                band.points(), bin -> electrical.apply(band.frequency(bin)).times(1.0 / band.points()));
        band.transform().toTime(response, response);
        impulse = response.re();
    }

    /**
     * @param field after the optical filter, in time
     * @param powers on the diodes
     * @param current filtered, with no electrical noise
     * @param instant the sample at which the first symbol is decided
     * @param outerPower of the noise that the grid does not hold
     */
    DecisionSamples at(
            Field field, double[] powers, double[] current, int instant, double outerPower, Fourier fourier) {
        double[] weighed = decided(weighedBySquares(powers), instant);
        double squares = Arrays.stream(impulse).map(weight -> weight * weight).sum();
        double step = 2 * receiver.opticalReach() / PLACES;
        double[] passed = IntStream.range(0, PLACES)
                .mapToDouble(k -> passed((k + 0.5 - PLACES / 2.0) * step))
                .toArray();
        double noisePower = 2 * noise.density() * step * Arrays.stream(passed).sum();
        double inField = Math.max(0, noisePower - outerPower);
        int exact = Math.min(EXACT_SYMBOLS, symbols);
        double[] onGrid = IntStream.range(0, PLACES)
                .mapToDouble(k -> band.reaches((k + 0.5 - PLACES / 2.0) * step) ? passed[k] : 0)
                .toArray();
        double selfBeatingInField = selfBeating(onGrid, step);
        // The field's own noise adds twice its beat with itself.
        double rough = Arrays.stream(weighed, 0, exact).sum() - exact * squares * inField;
        double proportion = rough > 0
                ? (beating(field, instant, exact, fourier) - 2 * exact * noise.density() * selfBeatingInField) / rough
                : 0;
        return new DecisionSamples(
                decided(current, instant),
                Arrays.stream(weighed)
                        .map(each -> proportion * (each - squares * inField))
                        .toArray(),
                selfBeating(passed, step),
                selfBeatingInField,
                Arrays.stream(weighed)
                        .map(each -> receiver.shotEnergy() * (each + squares * outerPower) / interval)
                        .toArray(),
                Math.pow(receiver.thermalNoise(), 2) * squares / (2 * interval),
                noise.density(),
                balanced ? 0 : noisePower,
                Arrays.stream(powers).average().orElseThrow() - inField);
    }

    private double passed(double frequency) {
        return noise.shape(frequency) * receiver.transmission(frequency);
    }

    private double[] decided(double[] signal, int instant) {
        return IntStream.range(0, symbols)
                .mapToDouble(n -> signal[Math.floorMod(n * stride + instant, signal.length)])
                .toArray();
    }

    /** Σ h²(k) · P(n − k). */
    private double[] weighedBySquares(double[] powers) {
        ComplexArray squares =
                ComplexArray.of(powers.length, k -> new Complex(powers.length * impulse[k] * impulse[k], 0));
        ComplexArray signal = ComplexArray.of(powers.length, k -> new Complex(powers[k], 0));
        band.transform().toSpectrum(squares, squares);
        band.transform().toSpectrum(signal, signal);
        Pointwise.multiply(squares, signal, signal);
        band.transform().toTime(signal, signal);
        return signal.re();
    }

    /**
     * The sum over the first symbols of 2 ∫ |G|² S df, where S is the noise that the optical filter passes. G is the spectrum of
     * h(t₀ − t) E(t), or behind a balanced pair of [h(t₀ − t) E(t − T) + h(t₀ − t − T) E(t + T)]/2.
     */
    private double beating(Field field, int instant, int count, Fourier fourier) {
        int reach = IntStream.range(0, impulse.length / 2)
                .filter(k -> Math.abs(impulse[k]) + Math.abs(impulse[impulse.length - 1 - k]) > 1e-3 / stride)
                .max()
                .orElse(0);
        FourierTransform transform =
                fourier.transform(Math.min(impulse.length, 4 * Integer.highestOneBit(reach + 2 * stride)));
        int points = transform.points();
        double[] passed = IntStream.range(0, points)
                .mapToDouble(bin -> passed(transform.harmonic(bin) / (points * interval)))
                .toArray();
        double sum = 0;
        for (int n = 0; n < count; n++) {
            int start = n * stride + instant - points / 2;
            for (int c = 0; c < field.components(); c++) {
                ComplexArray light = field.component(c);
                IntFunction<Complex> at = k -> light.get(Math.floorMod(start + k, light.length()));
                ComplexArray weighed = ComplexArray.of(
                        points,
                        k -> balanced
                                ? at.apply(k - stride)
                                        .times(weight(points / 2 - k) / 2)
                                        .plus(at.apply(k + stride).times(weight(points / 2 - k - stride) / 2))
                                : at.apply(k).times(weight(points / 2 - k)));
                transform.toSpectrum(weighed, weighed);
                for (int bin = 0; bin < points; bin++) {
                    sum += weighed.power(bin) * passed[bin];
                }
            }
        }
        return 2 * sum * points / interval;
    }

    private double weight(int lag) {
        return impulse[Math.floorMod(lag, impulse.length)];
    }

    /** 2 ∬ S(f) S(f′) |H(f − f′)|² df df′ for the two polarisations; behind a balanced pair, times cos² π(f + f′)T. */
    private double selfBeating(double[] passed, double step) {
        double[] squares = IntStream.range(0, PLACES)
                .mapToDouble(k -> Math.pow(electrical.apply(k * step).abs(), 2))
                .toArray();
        double[] fringes = IntStream.range(0, 2 * PLACES)
                .mapToDouble(k ->
                        balanced ? Math.pow(Math.cos(Math.PI * (k + 1 - PLACES) * step * stride * interval), 2) : 1)
                .toArray();
        double sum = 0;
        for (int first = 0; first < PLACES; first++) {
            for (int second = 0; second < PLACES; second++) {
                sum += passed[first] * passed[second] * squares[Math.abs(first - second)] * fringes[first + second];
            }
        }
        return 2 * sum * step * step;
    }
}
