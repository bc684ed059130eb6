package org.kerrline.engine.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.engine.light.Polarisation;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.numerics.Pointwise;

/**
 * How fast weak light grows beside a steady pump, from nothing but an equation's L and N. N is linearised about the pump by
 * probing it, which couples each frequency +Ω to −Ω:
 *
 * <pre>
 * u′ = d₁u + c₁v*,   v*′ = d₂v* + c₂u,   so the power grows at 2 Re λ,   λ = (d₁ + d₂)/2 + √((d₁ − d₂)²/4 + c₁c₂).
 * </pre>
 *
 * That has Raman gain, four-wave mixing and modulation instability in it, for each pair of the field's modes.
 */
final class ProbeGain {
    private static final int POINTS = 2048;

    /** The amplitude of each probe over the pump's. All of them together stay weak. */
    private static final double WEAK = 1e-9;

    /** Of a field with more components, only the first are probed. */
    private static final int MOST_MODES = 4;

    private final Equation equation;
    private final double centre;
    private final double spacing;
    private final int half;
    private final int pumpBin;
    private final Complex[] pump;
    private final double power;
    private final Fourier fourier;
    private boolean probed;
    private final List<Complex[]> modes;

    /** By the mode that answers and the mode that is probed; at +Ω for 0 and at −Ω for 1; and by the bin of Ω. For one watt. */
    private final Complex[][][][] direct;

    private final Complex[][][][] conjugate;

    /** For each mode that the pump is in, its nonlinear wavenumber for one watt. */
    private final Map<Integer, Double> pumped = new TreeMap<>();

    /**
     * @param reach the largest angular frequency from the carrier that is of interest
     * @param power N is probed at this, and taken to grow in proportion
     * @throws ParameterException if the model has no equation on so wide a band
     */
    ProbeGain(FiberType fiber, double centre, double reach, Polarisation state, double power, Fourier fourier) {
        this.centre = centre;
        Grid grid = fiber.grid().resized(POINTS, POINTS * Math.PI / reach);
        equation = fiber.model().equation(fiber.values(), grid, (_, _) -> {});
        spacing = grid.omega(1);
        pumpBin = (int) Math.round(centre / spacing);
        half = POINTS / 2 - 1 - Math.abs(pumpBin);
        this.power = power;
        this.fourier = fourier;
        pump = amplitudes(state, equation.components());
        modes = modes(pump);
        direct = new Complex[modes.size()][modes.size()][2][half + 1];
        conjugate = new Complex[modes.size()][modes.size()][2][half + 1];
    }

    /** N is evaluated only once a gain is asked for, so that planning a link with no noise never waits for it. */
    private void probeOnce() {
        if (probed) {
            return;
        }
        probed = true;
        int[] bins = Extent.ascendingBins(fourier.transform(POINTS));
        IntUnaryOperator bin = offset -> bins[POINTS / 2 + pumpBin + offset];
        NonlinearTerm term = equation.nonlinearTerm(fourier);
        double amplitude = Math.sqrt(power);
        Field steady = new Field(pump.length, POINTS);
        IntStream.range(0, pump.length)
                .forEach(c -> steady.component(c).set(bin.applyAsInt(0), pump[c].times(amplitude)));
        Field unprobed = steady.blank();
        term.evaluate(0, steady, unprobed);
        for (int m = 0; m < modes.size(); m++) {
            Complex share = project(m, steady, bin.applyAsInt(0));
            if (share.abs() > 0.1 * amplitude) {
                pumped.put(
                        m, project(m, unprobed, bin.applyAsInt(0)).over(share).im() / power);
            }
            for (int side = 0; side < 2; side++) {
                Field answer = answer(term, steady, unprobed, m, side, bin, WEAK * amplitude);
                keep(answer, m, side, bin, 1 / (WEAK * amplitude * power));
            }
        }
    }

    /** The pure state that is nearest to a state of polarisation. */
    private static Complex[] amplitudes(Polarisation state, int components) {
        Complex[] amplitudes = new Complex[components];
        Arrays.fill(amplitudes, Complex.ZERO);
        amplitudes[0] = new Complex(components == 1 ? 1 : Math.sqrt(state.xx()), 0);
        if (components > 1) {
            amplitudes[1] = Complex.polar(
                    Math.sqrt(Math.max(0, 1 - state.xx())), -state.xy().arg());
        }
        return amplitudes;
    }

    /** The components, or where two of them have the same L, the pump's own state and the one across it. */
    private List<Complex[]> modes(Complex[] pump) {
        if (pump.length == 2
                && DoubleStream.of(0, spacing)
                        .allMatch(omega -> equation.linear(0, omega).equals(equation.linear(1, omega)))) {
            return List.of(pump, new Complex[] {pump[1].conjugate().times(-1), pump[0].conjugate()});
        }
        return IntStream.range(0, Math.min(pump.length, MOST_MODES))
                .mapToObj(m -> IntStream.range(0, pump.length)
                        .mapToObj(c -> c == m ? Complex.ONE : Complex.ZERO)
                        .toArray(Complex[]::new))
                .toList();
    }

    private Complex project(int mode, Field spectrum, int bin) {
        Complex sum = Complex.ZERO;
        for (int c = 0; c < spectrum.components(); c++) {
            sum = sum.plus(
                    modes.get(mode)[c].conjugate().times(spectrum.component(c).get(bin)));
        }
        return sum;
    }

    /** The change of N for a probe at every frequency on one side at once, which is linear in each. */
    private Field answer(
            NonlinearTerm term, Field steady, Field unprobed, int mode, int side, IntUnaryOperator bin, double size) {
        Field probed = steady.copy();
        for (int k = 1; k <= half; k++) {
            for (int c = 0; c < probed.components(); c++) {
                probed.component(c).set(bin.applyAsInt(side == 0 ? k : -k), modes.get(mode)[c].times(size));
            }
        }
        Field answer = steady.blank();
        term.evaluate(0, probed, answer);
        Pointwise.addScaled(answer, -1, unprobed, answer);
        return answer;
    }

    private void keep(Field answer, int probed, int side, IntUnaryOperator bin, double scale) {
        for (int m = 0; m < modes.size(); m++) {
            for (int k = 1; k <= half; k++) {
                int offset = side == 0 ? k : -k;
                direct[m][probed][side][k] =
                        project(m, answer, bin.applyAsInt(offset)).times(scale);
                conjugate[m][probed][1 - side][k] =
                        project(m, answer, bin.applyAsInt(-offset)).times(scale);
            }
        }
    }

    /** The largest offset from the pump at which both sides were probed. */
    double reach() {
        return half * spacing;
    }

    private Complex linear(int mode, double offset) {
        Complex sum = Complex.ZERO;
        for (int c = 0; c < equation.components(); c++) {
            double weight = Math.pow(modes.get(mode)[c].abs(), 2);
            sum = weight == 0
                    ? sum
                    : sum.plus(equation.linear(c, centre + offset).times(weight));
        }
        return sum;
    }

    /**
     * One pair of modes at ±Ω, driven by two photons of the pump. The linear loss is left to the account.
     *
     * @param mismatch Im (d₁ − d₂)/2 with no power
     * @param difference the rest of (d₁ − d₂)/2, for one watt
     * @param mean Re (d₁ + d₂)/2 for one watt
     * @param coupling c₁c₂ for one watt
     */
    record Pair(double mismatch, Complex difference, double mean, Complex coupling) {
        /** It is 0 where the pair is matched in phase. */
        double detuning(double power) {
            return mismatch + power * difference.im();
        }

        /** Of the power, per length. */
        double growth(double power, double detuning) {
            Complex half = new Complex(power * difference.re(), detuning);
            Complex radicand = half.times(half).plus(coupling.times(power * power));
            // Re √z = √((|z| + Re z)/2), in a form that loses no digits where Re z is large and negative.
            double size = radicand.abs();
            double root = radicand.re() >= 0
                    ? Math.sqrt((size + radicand.re()) / 2)
                    : Math.abs(radicand.im()) / Math.sqrt(2 * (size - radicand.re()));
            return 2 * (power * mean + root);
        }

        /** Whether the light at −Ω grows by itself, as a Stokes wave does, while that at +Ω only follows. */
        boolean favoursTheRed() {
            return difference.re() < 0;
        }
    }

    /** Always in the same order. */
    List<Pair> pairs(double offset) {
        probeOnce();
        int k = Math.clamp(Math.round(offset / spacing), 1, half);
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < modes.size(); a++) {
            for (int b = 0; b < modes.size(); b++) {
                Complex blue = direct[a][a][0][k];
                Complex red = direct[b][b][1][k].conjugate();
                Complex coupling = conjugate[a][b][0][k].times(conjugate[b][a][1][k].conjugate());
                double sides = linear(a, offset).im() + linear(b, -offset).im();
                for (int[] photons : photonsFor(a, b)) {
                    double own =
                            linear(photons[0], 0).im() + linear(photons[1], 0).im();
                    double turn = pumped.getOrDefault(photons[0], 0.0) + pumped.getOrDefault(photons[1], 0.0);
                    Complex difference =
                            blue.minus(red).minus(new Complex(0, turn)).times(0.5);
                    pairs.add(new Pair((sides - own) / 2, difference, (blue.re() + red.re()) / 2, coupling));
                }
            }
        }
        return pairs;
    }

    /** The modes that the two pump photons may come from: one for each side, or both from one for a pair in one mode. */
    private List<int[]> photonsFor(int a, int b) {
        if (a != b) {
            return pumped.containsKey(a) && pumped.containsKey(b) ? List.<int[]>of(new int[] {a, b}) : List.of();
        }
        return pumped.keySet().stream().map(m -> new int[] {m, m}).toList();
    }

    /** How far light at an offset falls behind the pump, per length. */
    double walkOff(double offset) {
        double h = spacing / 8;
        return Math.abs(linear(0, offset + h).im()
                        - linear(0, offset - h).im()
                        - linear(0, h).im()
                        + linear(0, -h).im())
                / (2 * h);
    }

    /** β(Ω) − β(0) − β′(0)·Ω in the pump's strongest mode. */
    double curvature(double offset) {
        double h = Math.min(spacing, Math.abs(offset)) / 8;
        // The modes are the components, unless those have the same L.
        int mode = IntStream.range(0, modes.size())
                .reduce((a, b) -> pump[b].abs() > pump[a].abs() ? b : a)
                .orElseThrow();
        double slope = (linear(mode, h).im() - linear(mode, -h).im()) / (2 * h);
        return linear(mode, offset).im() - linear(mode, 0).im() - slope * offset;
    }
}
