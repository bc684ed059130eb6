package org.kerrline.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/**
 * What a compressor can make of a lone pulse.
 *
 * @param limitFwhm and the limit's peak: those of the pulse with the same spectrum and a flat phase
 * @param gdd the group-delay dispersion that gives the highest peak
 */
public record Compression(double limitFwhm, double limitPeakPower, double gdd, double fwhm, double peakPower) {
    /** The search takes about a hundred transforms, so a larger grid is left out. */
    private static final int MOST_POINTS = 1 << 18;

    /** It tries so many values to each side, and then narrows to the best one's neighbours. */
    private static final int REACH = 10;

    private static final int NARROWINGS = 4;

    /** Light that keeps more than this share of its peak at the window's edge is no lone pulse. */
    private static final double LIT_EDGE = 1e-3;

    /** The peak after the best dispersion, over that of the transform limit. */
    public double strehlRatio() {
        return peakPower / limitPeakPower;
    }

    /** Nothing unless the field is one pulse on a time window. */
    public static Optional<Compression> of(Field field, Grid grid, Fourier fourier) {
        if (!grid.isTimeWindow() || grid.points() > MOST_POINTS || !(field.power(0) < LIT_EDGE * peak(field))) {
            return Optional.empty();
        }
        Analyser analyser = new Analyser(grid, fourier);
        Metrics own = analyser.metrics(field);
        if (!analyser.pulses(field).isEmpty() || !(own.rmsBandwidth() > 0)) {
            return Optional.empty();
        }
        FourierTransform transform = fourier.transform(grid.points());
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        double[] omegas = transform.omegas(grid);
        double centre = 2 * Math.PI * own.frequencyShift();
        DoubleFunction<Field> dispersed = gdd -> reshaped(
                spectrum,
                transform,
                (bin, value) -> value.times(Complex.polar(
                        1, gdd / 2 * Math.pow(omegas[bin] - centre, 2) - omegas[bin] * own.delay())));
        // The RMS width is least at this dispersion. The best peak lies within a few times what is then left of it.
        double bandwidth = 2 * Math.PI * own.rmsBandwidth();
        double best = -own.chirp() / (2 * bandwidth * bandwidth);
        double step = 3
                * Math.sqrt(Math.max(0, Math.pow(own.rmsWidth(), 2) - Math.pow(best * bandwidth, 2)))
                / bandwidth
                / REACH;
        for (int k = 0; k < NARROWINGS; k++) {
            best = highest(gdd -> smoothPeak(dispersed.apply(gdd)), best, step);
            step /= REACH / 2.0;
        }
        Metrics compressed = analyser.metrics(dispersed.apply(best));
        Metrics limit = analyser.metrics(reshaped(
                spectrum,
                transform,
                (bin, value) -> Complex.polar(value.abs(), omegas[bin] * (grid.points() / 2) * grid.step())));
        return Optional.of(
                new Compression(limit.fwhm(), limit.peakPower(), best, compressed.fwhm(), compressed.peakPower()));
    }

    private static double highest(DoubleUnaryOperator function, double about, double step) {
        double[] values = IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(k -> function.applyAsDouble(about + k * step))
                .toArray();
        return about
                + step
                        * (IntStream.range(0, values.length).reduce(REACH, (a, b) -> values[b] > values[a] ? b : a)
                                - REACH);
    }

    private static double peak(Field field) {
        return IntStream.range(0, field.points())
                .mapToDouble(field::power)
                .max()
                .orElseThrow();
    }

    private static double smoothPeak(Field field) {
        SampledPower power = new SampledPower(field);
        return power.at(power.peakNear(power.highestSample(0, field.points() - 1)));
    }

    private static Field reshaped(
            Field spectrum, FourierTransform transform, BiFunction<Integer, Complex, Complex> change) {
        Field field = Field.of(
                spectrum.components(),
                spectrum.points(),
                c -> bin -> change.apply(bin, spectrum.component(c).get(bin)));
        transform.toTime(field, field);
        return field;
    }
}
