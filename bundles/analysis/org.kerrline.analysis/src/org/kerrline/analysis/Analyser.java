package org.kerrline.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/** Measures fields on one grid. Powers are summed over the components. An instance serves one thread at a time. */
public final class Analyser {
    /** The phase is shown where the power is above this share of its peak. Below, it is mostly noise. */
    private static final double PHASE_FLOOR = 1e-4;

    /** A centroid below this share of the RMS width, or a chirp below this, is round-off: a run's own error is far larger. */
    static final double ROUND_OFF = 1e-7;

    /** Light with more pulses is noise, or data. */
    private static final int MOST_PULSES = 256;

    private final Grid grid;
    private final FourierTransform transform;
    private final double[] times;
    private final double[] frequencies;
    private final ComplexArray work;

    public Analyser(Grid grid, Fourier fourier) {
        if (!grid.isTimeWindow()) {
            throw new IllegalArgumentException("Pulses are measured on a time window, and this grid has axes");
        }
        this.grid = grid;
        int points = grid.points();
        transform = fourier.transform(points);
        times = IntStream.range(0, points).mapToDouble(grid::time).toArray();
        frequencies = IntStream.range(0, points)
                .mapToDouble(k -> (k - points / 2) / grid.window())
                .toArray();
        work = new ComplexArray(points);
    }

    /** |A|² against time. */
    public Curve power(Field field) {
        double[] power = new double[times.length];
        Arrays.setAll(power, field::power);
        return new Curve(times, power);
    }

    /** Energy per unit frequency, against the frequency from the carrier. Its level does not depend on the grid. */
    public Curve spectrum(Field field) {
        double[] density = new double[times.length];
        double scale = grid.window() * grid.window();
        for (int c = 0; c < field.components(); c++) {
            transform.toSpectrum(field.component(c), work);
            for (int bin = 0; bin < density.length; bin++) {
                density[transform.harmonic(bin) + density.length / 2] += scale * work.power(bin);
            }
        }
        return new Curve(frequencies, density);
    }

    /** The phase of one component in radians, unwrapped outwards from the peak. */
    public Curve phase(ComplexArray samples) {
        Curve power = power(new Field(List.of(samples)));
        double highest = power.peak();
        int peak = IntStream.range(0, times.length)
                .filter(k -> power.y()[k] == highest)
                .findFirst()
                .orElse(0);
        double[] phase = new double[times.length];
        Arrays.setAll(phase, k -> Math.atan2(samples.im()[k], samples.re()[k]));
        unwrap(phase, peak);
        return whereLit(phase, power);
    }

    /** Takes the jumps of 2π out in place, outwards from one sample, which keeps its value. */
    static void unwrap(double[] phase, int from) {
        for (int k = from + 1; k < phase.length; k++) {
            phase[k] = phase[k - 1] + Math.IEEEremainder(phase[k] - phase[k - 1], 2 * Math.PI);
        }
        for (int k = from - 1; k >= 0; k--) {
            phase[k] = phase[k + 1] + Math.IEEEremainder(phase[k] - phase[k + 1], 2 * Math.PI);
        }
    }

    /** The instantaneous frequency from the carrier, −(∂φ/∂t)/2π, against time. */
    public Curve instantaneousFrequency(Field field) {
        Curve power = power(field);
        double[] frequency = frequencyFlux(field);
        Arrays.setAll(frequency, k -> frequency[k] / power.y()[k]);
        return whereLit(frequency, power);
    }

    /** ∫ P(t) P(t − τ) dt against the delay τ, with its peak at 1. Like the window, it is periodic. */
    public Curve autocorrelation(Field field) {
        int points = times.length;
        work.clear();
        Arrays.setAll(work.re(), field::power);
        transform.toSpectrum(work, work);
        Arrays.setAll(work.re(), work::power);
        Arrays.fill(work.im(), 0);
        transform.toTime(work, work);
        double[] trace = new double[points];
        Arrays.setAll(trace, k -> Math.max(0, work.re()[Math.floorMod(k - points / 2, points)]) / work.re()[0]);
        return new Curve(times, trace);
    }

    public Metrics metrics(Field field) {
        Curve power = power(field);
        Curve spectrum = spectrum(field);
        double total = field.squaredNorm();
        double delay = power.centroid();
        double[] flux = frequencyFlux(field);
        double covariance = 0;
        for (int k = 0; k < flux.length; k++) {
            covariance += (times[k] - delay) * flux[k] / total;
        }
        SampledPower inTime = new SampledPower(field);
        int last = times.length - 1;
        double peak = inTime.at(inTime.peakNear(inTime.highestSample(0, last)));
        double fwhm = pulses(field).stream()
                .max(Comparator.comparingDouble(SinglePulse::peakPower))
                .map(SinglePulse::fwhm)
                .orElseGet(() -> inTime.width(peak / 2, 0, last) * grid.step());
        return new Metrics(
                total * grid.step(),
                peak,
                fwhm,
                power.rmsWidth(),
                aboveRoundOff(delay, power.rmsWidth()),
                bandwidthAt(field, 0.5),
                spectrum.rmsWidth(),
                aboveRoundOff(spectrum.centroid(), Math.max(spectrum.rmsWidth(), 1 / grid.window())),
                aboveRoundOff(4 * Math.PI * covariance, 1));
    }

    /** The figures of each component by itself. A field with only one gives none. */
    public List<Metrics> components(Field field) {
        return IntStream.range(0, field.components() > 1 ? field.components() : 0)
                .mapToObj(c -> metrics(new Field(List.of(field.component(c)))))
                .toList();
    }

    /** The pulses of a pattern, each by itself, in the order of time. One pulse is no pattern, and gives none. */
    public List<SinglePulse> pulses(Field field) {
        return SinglePulse.in(field, grid, MOST_PULSES);
    }

    /** The distance between the outermost crossings of a share of the spectrum's peak; NaN unless both ends are below it. */
    public double bandwidthAt(Field field, double share) {
        int points = times.length;
        Field rising = field.blank();
        for (int c = 0; c < field.components(); c++) {
            transform.toSpectrum(field.component(c), work);
            for (int bin = 0; bin < points; bin++) {
                // With time counted from the window's centre, the spectrum of a pulse is smooth from bin to bin.
                int harmonic = transform.harmonic(bin);
                Complex value = points % 2 == 0
                        ? work.get(bin).times(harmonic % 2 == 0 ? 1 : -1)
                        : work.get(bin).times(Complex.polar(1, -2 * Math.PI * harmonic * (points / 2) / points));
                rising.component(c).set(harmonic + points / 2, value);
            }
        }
        SampledPower spectrum = new SampledPower(rising);
        double peak = spectrum.at(spectrum.peakNear(spectrum.highestSample(0, points - 1)));
        return spectrum.width(share * peak, 0, points - 1) / grid.window();
    }

    /** A bandwidth in Hz as one in m, about a frequency from the carrier of a physical grid. */
    public static double inWavelength(double bandwidth, double shift, Grid grid) {
        return Constants.SPEED_OF_LIGHT * bandwidth / Math.pow(grid.carrier() / (2 * Math.PI) + shift, 2);
    }

    private static double aboveRoundOff(double value, double scale) {
        return Math.abs(value) < ROUND_OFF * scale ? 0 : value;
    }

    /** Power times instantaneous frequency, Re(A* F⁻¹[f Ã]). The spectral derivative needs no unwrapping. */
    private double[] frequencyFlux(Field field) {
        double[] flux = new double[times.length];
        for (int c = 0; c < field.components(); c++) {
            ComplexArray samples = field.component(c);
            transform.toSpectrum(samples, work);
            for (int bin = 0; bin < flux.length; bin++) {
                double frequency = transform.harmonic(bin) / grid.window();
                work.re()[bin] *= frequency;
                work.im()[bin] *= frequency;
            }
            transform.toTime(work, work);
            for (int k = 0; k < flux.length; k++) {
                flux[k] += samples.re()[k] * work.re()[k] + samples.im()[k] * work.im()[k];
            }
        }
        return flux;
    }

    /** Blanks values in place where there is too little power for them to mean anything. */
    static Curve whereLit(double[] values, Curve power) {
        double floor = PHASE_FLOOR * power.peak();
        Arrays.setAll(values, k -> power.y()[k] > floor ? values[k] : Double.NaN);
        return new Curve(power.x(), values);
    }
}
