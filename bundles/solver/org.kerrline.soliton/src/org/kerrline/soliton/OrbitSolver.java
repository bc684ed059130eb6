package org.kerrline.soliton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Resampling;

/**
 * Solves Φ(u) = u · exp(iφ + iωτ) for a spectrum u of given energy, where Φ is one period. Each pass divides the residual by
 * what the linear period alone would make of it, as Petviashvili's method does for an averaged equation, and {@link
 * Anderson} mixes the passes.
 */
final class OrbitSolver {
    private static final double GOAL = 2e-9;
    private static final int MOST_PASSES = 240;

    /** It gives up when this many passes have not halved the mismatch. */
    private static final int PATIENCE = 50;

    private static final int DEPTH = 40;
    private static final double WIDTH_TOLERANCE = 1e-4;
    private static final int MOST_ENERGIES = 10;

    /** Widths are measured on at least this many samples across the narrowest FWHM. */
    private static final int FINE = 64;

    private final Grid grid;
    private final Fourier fourier;
    private final GaussianOrbit estimate;
    private final PeriodMap map;
    private final double[] omegas;

    /** How a spectrum comes back. */
    private record Return(ComplexArray spectrum, ComplexArray residual, double mismatch, double phase, double delay) {}

    OrbitSolver(Period period, GaussianOrbit estimate, Grid grid, Fourier fourier) {
        this.grid = grid;
        this.fourier = fourier;
        this.estimate = estimate;
        map = new PeriodMap(period, grid, fourier);
        omegas = map.omegas();
    }

    Orbit ofEnergy() {
        return orbit(solve(guess(), estimate.energy()));
    }

    /** Finds the energy by the secant method, in logarithms. */
    Orbit ofWidth(double fwhm) {
        double energy = estimate.energy();
        Return found = solve(guess(), energy);
        Orbit orbit = orbit(found);
        double miss = Math.log(orbit.widths().getMin() / fwhm);
        double slope = -0.4;
        for (int k = 0; k < MOST_ENERGIES && Math.abs(miss) > WIDTH_TOLERANCE && found.mismatch < Orbit.USABLE; k++) {
            double change = Math.clamp(-miss / slope, -0.4, 0.4);
            energy *= Math.exp(change);
            found = solve(found.spectrum, energy);
            orbit = orbit(found);
            double next = Math.log(orbit.widths().getMin() / fwhm);
            slope = (next - miss) / change;
            miss = next;
        }
        return orbit.withWidthError(Math.abs(miss));
    }

    private ComplexArray guess() {
        ComplexArray guess = ComplexArray.of(
                omegas.length,
                bin -> estimate.spectrum(omegas[bin]).times(Complex.polar(1, -omegas[bin] * grid.time(0))));
        scale(guess, estimate.energy() / grid.window());
        map.refineFor(guess);
        return guess;
    }

    private Return solve(ComplexArray start, double energy) {
        Anderson mixer = new Anderson(DEPTH);
        double norm = energy / grid.window();
        Return latest = pass(scale(ComplexArray.of(start.length(), start::get), norm));
        Return best = latest;
        double mark = latest.mismatch;
        int marked = 0;
        for (int k = 0; k < MOST_PASSES && k < marked + PATIENCE && latest.mismatch > GOAL; k++) {
            double[] mixed = mixer.next(flatten(latest.spectrum), flatten(scale(corrected(latest), norm)));
            int points = omegas.length;
            latest = pass(scale(ComplexArray.of(points, bin -> new Complex(mixed[bin], mixed[points + bin])), norm));
            best = latest.mismatch < best.mismatch ? latest : best;
            if (latest.mismatch < mark / 2) {
                mark = latest.mismatch;
                marked = k;
            }
        }
        return best;
    }

    /** The image is given the energy of the input, since the period keeps it but for the error of the steps. */
    private Return pass(ComplexArray spectrum) {
        double norm = norm(spectrum);
        ComplexArray image = scale(map.image(spectrum), norm);
        ComplexArray overlap = ComplexArray.of(omegas.length, bin -> {
            Complex value = spectrum.get(bin);
            return image.get(bin).times(value.conjugate());
        });
        double delay = slope(spectrum, map.linearPhase());
        for (int round = 0; round < 4; round++) {
            double tried = delay;
            double phase = phase(overlap, tried);
            double[] rest = new double[omegas.length];
            Arrays.setAll(
                    rest,
                    bin -> overlap.get(bin)
                            .times(Complex.polar(1, -phase - omegas[bin] * tried))
                            .arg());
            delay += slope(spectrum, rest);
        }
        double drift = delay;
        double phase = phase(overlap, drift);
        ComplexArray residual = ComplexArray.of(
                omegas.length,
                bin -> image.get(bin)
                        .times(Complex.polar(1, -phase - omegas[bin] * drift))
                        .minus(spectrum.get(bin)));
        return new Return(spectrum, residual, Math.sqrt(norm(residual) / norm), phase, drift);
    }

    private double phase(ComplexArray overlap, double delay) {
        Complex sum = Complex.ZERO;
        for (int bin = 0; bin < omegas.length; bin++) {
            sum = sum.plus(overlap.get(bin).times(Complex.polar(1, -omegas[bin] * delay)));
        }
        return sum.arg();
    }

    /** Of the straight line that fits a phase best where the spectrum has its power. */
    private double slope(ComplexArray spectrum, double[] phase) {
        double centre = IntStream.range(0, omegas.length)
                        .mapToDouble(bin -> spectrum.power(bin) * omegas[bin])
                        .sum()
                / norm(spectrum);
        double covariance = 0;
        double variance = 0;
        for (int bin = 0; bin < omegas.length; bin++) {
            double offset = omegas[bin] - centre;
            covariance += spectrum.power(bin) * offset * phase[bin];
            variance += spectrum.power(bin) * offset * offset;
        }
        return covariance / variance;
    }

    /** The divisor 1 − exp(i(θ − φ)) vanishes where weak light keeps step with the pulse, so it is softened. */
    private ComplexArray corrected(Return from) {
        double softening = 0.3 * Math.abs(2 * Math.sin(nonlinearPhase(from) / 2));
        return ComplexArray.of(omegas.length, bin -> {
            double slip = map.linearPhase()[bin] - from.phase - omegas[bin] * from.delay;
            Complex conjugate = Complex.ONE.minus(Complex.polar(1, -slip));
            double size = Math.pow(conjugate.abs(), 2) + softening * softening;
            return from.spectrum
                    .get(bin)
                    .plus(from.residual.get(bin).times(conjugate).times(1 / size));
        });
    }

    private double nonlinearPhase(Return found) {
        int centre = IntStream.range(0, omegas.length)
                .filter(bin -> omegas[bin] == 0)
                .findFirst()
                .orElseThrow();
        return Math.IEEEremainder(found.phase - map.linearPhase()[centre], 2 * Math.PI);
    }

    /** Moves the pulse to the middle of the window with no phase there, and follows it through the period. */
    private Orbit orbit(Return found) {
        double centre = new Analyser(grid, fourier)
                .power(new Field(List.of(map.samples(found.spectrum))))
                .centroid();
        ComplexArray moved = ComplexArray.of(
                omegas.length, bin -> found.spectrum.get(bin).times(Complex.polar(1, -omegas[bin] * centre)));
        Complex turn =
                Complex.polar(1, -map.samples(moved).get(omegas.length / 2).arg());
        ComplexArray spectrum =
                ComplexArray.of(omegas.length, bin -> moved.get(bin).times(turn));
        int stride = Math.clamp((long) Math.ceil(FINE * grid.step() / estimate.narrowest()), 1, 16);
        Grid fine = grid.withPoints(Integer.highestOneBit(stride) * grid.points());
        FourierTransform upward = fourier.transform(fine.points());
        Resampling resampling = new Resampling(map.transform(), upward);
        Analyser analyser = new Analyser(fine, fourier);
        Field dense = new Field(1, fine.points());
        List<Orbit.Place> places = new ArrayList<>();
        map.show(spectrum, (z, samples) -> {
            float[] power = new float[samples.length()];
            IntStream.range(0, power.length).forEach(k -> power[k] = (float) samples.power(k));
            map.transform().toSpectrum(samples, samples);
            resampling.pad(samples, dense.component(0));
            upward.toTime(dense, dense);
            places.add(new Orbit.Place(z, power, analyser.metrics(dense)));
        });
        return new Orbit(grid, map.samples(spectrum), found.mismatch, 0, nonlinearPhase(found), found.delay, places);
    }

    private static double[] flatten(ComplexArray values) {
        return DoubleStream.concat(Arrays.stream(values.re()), Arrays.stream(values.im()))
                .toArray();
    }

    private static double norm(ComplexArray values) {
        return new Field(List.of(values)).squaredNorm();
    }

    /** In place, to a squared norm. */
    private static ComplexArray scale(ComplexArray values, double norm) {
        Pointwise.scale(Math.sqrt(norm / norm(values)), values);
        return values;
    }
}
