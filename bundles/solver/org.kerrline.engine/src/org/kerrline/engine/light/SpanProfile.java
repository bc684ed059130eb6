package org.kerrline.engine.light;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerrline.engine.plan.Medium;

/**
 * The light of one carrier along one span, in slices of equal length.
 *
 * @param output the pulse at the end, if it is one
 */
public record SpanProfile(List<Slice> slices, Optional<PulseMoments> output) {
    static final int SLICES = 16;

    /** No substep turns the pulse's peak by more, or changes its width by a larger share. */
    private static final double MOST_CHANGE = 0.1;

    /** A pulse that needs more substeps in a slice is a soliton over very many periods, and is taken to keep its width. */
    private static final int MOST_SUBSTEPS = 256;

    /**
     * @param power the mean of the peak power
     * @param phase the nonlinear phase at the peak
     * @param dilution the launched width of the pulse over its width here; 1 for light that fills the window
     */
    public record Slice(double length, double power, double phase, double dilution) {}

    /**
     * A length of fiber, for a watt at its input.
     *
     * @param gains the mean of each slice
     * @param phases the nonlinear phase of each; NaN unless the fiber is a Kerr medium
     */
    record Fiber(double length, double[] gains, double[] phases) {
        static Fiber of(Medium medium, double length) {
            double[] gains = new double[SLICES];
            double[] phases = new double[SLICES];
            for (int k = 0; k < SLICES; k++) {
                double from = length * k / SLICES;
                double to = length * (k + 1) / SLICES;
                double change = medium.logGain(0, to) - medium.logGain(0, from);
                gains[k] = Math.exp(medium.logGain(0, from)) * (change == 0 ? 1 : Math.expm1(change) / change);
                phases[k] = medium.nonlinearPhase(from, to);
            }
            return new Fiber(length, gains, phases);
        }
    }

    /**
     * @param power the peak at the input, were the pulse as long as it was launched
     * @param gdd of the whole length
     */
    static SpanProfile of(Fiber fiber, double power, double gdd, Optional<PulseMoments> input, double launchedWidth) {
        List<Slice> slices = new ArrayList<>(SLICES);
        Optional<PulseMoments> pulse = input;
        for (int k = 0; k < SLICES; k++) {
            double phase = power == 0 ? 0 : power * fiber.phases[k];
            double dilution = 1;
            if (pulse.isPresent()) {
                Passed passed = pass(pulse.get(), Double.isFinite(phase) ? phase * launchedWidth : 0, gdd / SLICES);
                pulse = Optional.of(passed.pulse);
                dilution = launchedWidth * passed.meanInverseWidth;
            }
            slices.add(new Slice(fiber.length / SLICES, power * fiber.gains[k] * dilution, phase * dilution, dilution));
        }
        return new SpanProfile(slices, pulse);
    }

    private record Passed(PulseMoments pulse, double meanInverseWidth) {}

    /**
     * By symmetric split steps.
     *
     * @param strength the nonlinear phase at the peak, times the width
     */
    private static Passed pass(PulseMoments input, double strength, double gdd) {
        PulseMoments pulse = input;
        double mean = 0;
        double left = 1;
        for (int steps = 0; left > 0; steps++) {
            double rate =
                    Math.max(Math.abs(strength), Math.abs(gdd) * Math.sqrt(pulse.frequencyVariance())) / pulse.width();
            if (steps == MOST_SUBSTEPS || !Double.isFinite(rate)) {
                return new Passed(input, 1 / input.width());
            }
            double share = Math.min(left, MOST_CHANGE / rate);
            pulse = pulse.dispersed(gdd * share / 2);
            mean += share / pulse.width();
            pulse = pulse.selfModulated(strength * share / pulse.width()).dispersed(gdd * share / 2);
            left -= share;
        }
        return new Passed(pulse, mean);
    }

    /** The nonlinear phase at the peak. */
    public double phase() {
        return slices.stream().mapToDouble(Slice::phase).sum();
    }
}
