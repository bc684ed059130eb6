package org.kerrline.engine.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one fiber does to weak light in cells of frequency on both sides of a pump. One thread uses it. */
final class Sidebands {
    /** Powers that differ by less than this share have the same growth, which is then worked out once. */
    private static final double SAME_POWER = 0.02;

    private final ProbeGain probe;
    private final double[] offsets;
    private final List<List<ProbeGain.Pair>> pairs = new ArrayList<>();
    private final double[][] walkOffs;
    private final Map<Long, Growth> known = new HashMap<>();

    /**
     * By side (0 for the blue), and by cell.
     *
     * @param rates of the power, per length
     * @param shares of the cell's width that grow so. A band that is matched in phase may be far narrower than a cell.
     */
    record Growth(double[][] rates, double[] shares) {}

    /** @param offsets the cells' distances from the pump, rising */
    Sidebands(ProbeGain probe, double[] offsets) {
        this.probe = probe;
        this.offsets = offsets;

        walkOffs = new double[][] {
            Arrays.stream(offsets).map(probe::walkOff).toArray(),
            Arrays.stream(offsets).map(offset -> probe.walkOff(-offset)).toArray()
        };
    }

    double walkOff(int side, int cell) {
        return walkOffs[side][cell];
    }

    Growth at(double power) {
        return known.computeIfAbsent(
                Math.round(Math.log(power) / SAME_POWER), step -> growth(Math.exp(step * SAME_POWER)));
    }

    private Growth growth(double power) {
        for (int k = pairs.size(); k < offsets.length; k++) {
            pairs.add(offsets[k] <= probe.reach() ? probe.pairs(offsets[k]) : List.of());
        }
        double[][] rates = new double[2][offsets.length];
        double[] shares = new double[offsets.length];
        Arrays.fill(shares, 1);
        for (int k = 0; k < offsets.length; k++) {
            for (int p = 0; p < pairs.get(k).size(); p++) {
                ProbeGain.Pair pair = pairs.get(k).get(p);
                double detuning = pair.detuning(power);
                double before = k > 0 ? pairs.get(k - 1).get(p).detuning(power) : detuning;
                boolean matched = detuning * before < 0;
                double rate = pair.growth(power, matched ? 0 : detuning);
                if (matched && rate > rates[1][k]) {
                    // The band is where the detuning is below the amplitude's rate of growth.
                    shares[k] = Math.min(1, rate / Math.abs(detuning - before));
                }
                boolean oneSided = !matched
                        && detuning * detuning
                                > 4 * power * power * pair.coupling().abs();
                for (int side = 0; side < 2; side++) {
                    if (!oneSided || pair.favoursTheRed() == (side == 1)) {
                        rates[side][k] = Math.max(rates[side][k], rate);
                    }
                }
            }
        }
        return new Growth(rates, shares);
    }

    /**
     * The share of a pulse's energy that its first soliton sheds into a dispersive wave, by the offset of that wave. After
     * Akhmediev and Karlsson, Phys. Rev. A 51, 2602 (1995): the soliton's N is a source at the frequency where weak light
     * keeps in phase with it, and radiates |Ñ|²/|Δβ₁| per length.
     *
     * @param t0 of the pulse, as a sech
     */
    Map<Double, Double> dispersiveWaves(double gamma, double power, double t0, double length) {
        double beta2 = probe.curvature(1 / t0) * t0 * t0 + probe.curvature(-1 / t0) * t0 * t0;
        double order = t0 * Math.sqrt(-gamma * power / beta2);
        Map<Double, Double> waves = new HashMap<>();
        if (!(order > 0.5)) {
            return waves;
        }
        double width = t0 / (2 * order - 1);
        double wavenumber = -beta2 / (2 * width * width);
        for (int side = -1; side <= 1; side += 2) {
            double before = probe.curvature(side * offsets[0]) - wavenumber;
            for (int k = 1; k < offsets.length; k++) {
                double offset = side * offsets[k];
                double now = probe.curvature(offset) - wavenumber;
                if (now * before < 0) {
                    double x = offsets[k - 1] * width;
                    double source = wavenumber * (1 + x * x) * Math.PI * width / Math.cosh(Math.PI * x / 2);
                    waves.put(offset, length * source * source / (2 * width * probe.walkOff(offset)));
                }
                before = now;
            }
        }
        return waves;
    }
}
