package org.kerrline.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/**
 * The first-order coherence of a spectrum among independent runs, after Dudley, Genty and Coen, Rev. Mod. Phys. 78, 1135
 * (2006): |g₁₂| = |⟨Ãᵢ†Ãⱼ⟩|/⟨|Ã|²⟩ over all pairs i ≠ j. Their sum is |ΣÃ|² − Σ|Ã|², so no field need be kept.
 */
public final class Coherence {
    private final Grid grid;
    private final FourierTransform transform;
    private final ComplexArray work;
    private final List<ComplexArray> sums = new ArrayList<>();
    private final double[] powers;
    private int count;

    public Coherence(Grid grid, Fourier fourier) {
        this.grid = grid;
        transform = fourier.transform(grid.points());
        work = new ComplexArray(grid.points());
        powers = new double[grid.points()];
    }

    /** Takes one run's samples in time. */
    public void add(Field field) {
        for (int c = 0; c < field.components(); c++) {
            if (c == sums.size()) {
                sums.add(new ComplexArray(powers.length));
            }
            transform.toSpectrum(field.component(c), work);
            for (int bin = 0; bin < powers.length; bin++) {
                int k = transform.harmonic(bin) + powers.length / 2;
                sums.get(c).re()[k] += work.re()[bin];
                sums.get(c).im()[k] += work.im()[bin];
                powers[k] += work.power(bin);
            }
        }
        count++;
    }

    public int count() {
        return count;
    }

    /** The mean energy per unit frequency, against the frequency from the carrier. */
    public Curve spectrum() {
        return curve(k -> grid.window() * grid.window() * powers[k] / count);
    }

    /** |g₁₂| against the frequency from the carrier. With N runs, light of no coherence gives about 1/N. */
    public Curve degree() {
        return curve(k -> pairs(k) / powers[k]);
    }

    /** The mean of |g₁₂|, weighted by the spectrum; NaN with fewer than two runs. */
    public double mean() {
        return IntStream.range(0, powers.length).mapToDouble(this::pairs).sum()
                / Arrays.stream(powers).sum();
    }

    private double pairs(int k) {
        return count < 2
                ? Double.NaN
                : Math.abs(sums.stream().mapToDouble(sum -> sum.power(k)).sum() - powers[k]) / (count - 1);
    }

    private Curve curve(IntToDoubleFunction value) {
        int points = powers.length;
        return new Curve(
                IntStream.range(0, points)
                        .mapToDouble(k -> (k - points / 2) / grid.window())
                        .toArray(),
                IntStream.range(0, points).mapToDouble(value).toArray());
    }
}
