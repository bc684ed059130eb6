package org.kerrline.integrator.splitstep;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Pointwise;

/**
 * The cross-phase modulation among slots, with their walk-off within a step in closed form: Leibrich and Rosenkranz, IEEE
 * Photon. Technol. Lett. 15, 395 (2003). At the frequency Ω, slot m sees
 *
 * <pre>
 * 2 Σₙ Pₙ(Ω) sinh(x)/x, with x = (−αₙ + iΩ(τₙ − τₘ)) h/2
 * </pre>
 *
 * for the powers P in the middle of the step and the delays τ per length. Beats between channels are left out, since they belong to {@link FourWaveMixing}.
 */
final class CrossPhase {
    private final List<Slot> slots;
    private final double[] delays;

    /** Those of a slot's grid, from 0 up. */
    private final double[] omegas;

    private final int[] bins;

    /** By slot: exp(iΩτh/2), and its power at those frequencies. */
    private final ComplexArray[] turns;

    private final ComplexArray[] powers;
    private final ComplexArray[] sums;
    private double step;
    private double steady;

    /** @param transform of each slot */
    CrossPhase(List<Slot> slots, double[] delays, Grid grid, FourierTransform transform) {
        this.slots = slots;
        this.delays = delays;
        int count = transform.points() / 2;
        omegas = IntStream.range(0, count).mapToDouble(grid::omega).toArray();
        bins = new int[count];
        IntStream.range(0, transform.points())
                .filter(bin -> transform.harmonic(bin) >= 0 && transform.harmonic(bin) < count)
                .forEach(bin -> bins[transform.harmonic(bin)] = bin);
        Supplier<ComplexArray[]> rows =
                () -> slots.stream().map(_ -> new ComplexArray(count)).toArray(ComplexArray[]::new);
        turns = rows.get();
        powers = rows.get();
        sums = rows.get();
    }

    /** The mean over a step of a power that grows by exp(2x) in it, over that in its middle. */
    static double meanGain(double x) {
        return x == 0 ? 1 : Math.sinh(x) / x;
    }

    /** @param further the mean power of the light outside all slots */
    void beginStep(double h, double further) {
        step = h;
        steady = further;
    }

    /** Reads the power of one slot. Its frequencies above 0 stand for those below too, since it is real. */
    void gather(int slot) {
        ComplexArray power = slots.get(slot).power();
        for (int k = 0; k < bins.length; k++) {
            powers[slot].re()[k] = (k == 0 ? 2 : 4) * power.re()[bins[k]];
            powers[slot].im()[k] = (k == 0 ? 2 : 4) * power.im()[bins[k]];
        }
        Pointwise.phasors(omegas, delays[slot] * step / 2, turns[slot]);
    }

    /** Gives one slot what it sees of the others, once all are gathered. */
    void scatter(int slot) {
        ComplexArray sum = sums[slot];
        sum.clear();
        sum.re()[0] = 2 * steady;
        for (int other = 0; other < slots.size(); other++) {
            if (other != slot) {
                add(other, slot, sum);
            }
        }
        ComplexArray seen = slots.get(slot).seen();
        seen.clear();
        for (int k = 0; k < bins.length; k++) {
            seen.re()[bins[k]] = sum.re()[k];
            seen.im()[bins[k]] = sum.im()[k];
        }
    }

    /** With x = a + ib, sinh x = sinh a cos b + i cosh a sin b. A real part too small to matter keeps x from being 0. */
    private void add(int other, int slot, ComplexArray sum) {
        double decay = slots.get(other).symbol().re() * step;
        double a = Math.abs(decay) < 1e-9 ? 1e-9 : decay;
        double sinh = Math.sinh(a);
        double cosh = Math.cosh(a);
        double lag = (delays[other] - delays[slot]) * step / 2;
        double[] theirRe = turns[other].re();
        double[] theirIm = turns[other].im();
        double[] ownRe = turns[slot].re();
        double[] ownIm = turns[slot].im();
        double[] powerRe = powers[other].re();
        double[] powerIm = powers[other].im();
        double[] sumRe = sum.re();
        double[] sumIm = sum.im();
        for (int k = 0; k < omegas.length; k++) {
            double b = lag * omegas[k];
            double re = sinh * (theirRe[k] * ownRe[k] + theirIm[k] * ownIm[k]);
            double im = cosh * (theirIm[k] * ownRe[k] - theirRe[k] * ownIm[k]);
            double inverse = 1 / (a * a + b * b);
            double filterRe = (re * a + im * b) * inverse;
            double filterIm = (im * a - re * b) * inverse;
            sumRe[k] += filterRe * powerRe[k] - filterIm * powerIm[k];
            sumIm[k] += filterRe * powerIm[k] + filterIm * powerRe[k];
        }
    }
}
