package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.numerics.curve.Piecewise;

/**
 * A Raman response from its measured gain, which is in proportion to Im H. The response is causal, so Re H follows by the
 * Kramers-Kronig relation (Stolen, Gordon, Tomlinson and Haus, J. Opt. Soc. Am. B 6, 1159 (1989)). For a gain that is odd,
 * and linear between nodes where its slope changes by sⱼ, that integral is Re H(ω) = (1/π) Σ sⱼ (Ωⱼ − ω) ln|Ωⱼ − ω|.
 */
final class GainSpectrum {

    private static final int NODES = 1024;

    /** Re H is tabulated to so many times the largest shift. Further out it falls as 1/ω². */
    private static final int REACH = 8;

    /** Past the table the gain falls to zero within this share of its range, since a step would make Re H infinite. */
    private static final double TAPER = 0.05;

    /** A table is cut short if it ends above this share of its peak. */
    private static final double CUT_SHORT = 0.1;

    private final double spacing;
    private final double[] gain = new double[NODES + 2];
    private final double[] index = new double[REACH * NODES + 1];

    GainSpectrum(FiberTable table, Warnings warnings) {
        double[] shifts = table.omegas();
        double[] values = table.values();
        double last = shifts[shifts.length - 1];
        double end = (1 + TAPER) * last;
        int first = shifts[0] == 0 ? 1 : 0;
        Piecewise curve = Piecewise.monotone(
                between(Arrays.copyOfRange(shifts, first, shifts.length), end),
                between(Arrays.copyOfRange(values, first, values.length), 0));
        spacing = end / NODES;
        for (int k = 1; k < NODES; k++) {
            gain[k] = curve.at(k * spacing);
        }
        double[] kernel = new double[index.length + NODES];
        Arrays.setAll(kernel, k -> k == 0 ? 0 : k * Math.log(k) / Math.PI);
        for (int j = 1; j <= NODES; j++) {
            double bend = gain[j + 1] - 2 * gain[j] + gain[j - 1];
            for (int k = 0; k < index.length; k++) {
                index[k] += bend * (kernel[j + k] + (k < j ? kernel[j - k] : -kernel[k - j]));
            }
        }
        if (values[values.length - 1] > CUT_SHORT * Arrays.stream(values).max().orElseThrow()) {
            warnings.warn(
                    Tables.RANGE,
                    "\"" + table.name() + "\" ends at "
                            + Measure.FREQUENCY.format(last / (2 * Math.PI), UnitSystem.PHYSICAL, 3)
                            + ", where the gain is still high, and it is taken as zero beyond. Extend the table.");
        }
    }

    private static double[] between(double[] values, double end) {
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)), DoubleStream.of(end))
                .toArray();
    }

    /** (2/π) ∫ g/Ω dΩ, in the unit of the gain. For a gain g = 2γ f_R Im H it is 2γ f_R. */
    double area() {
        return index[0];
    }

    /** H(ω), with H(0) = 1. */
    Complex response(double omega) {
        double place = Math.abs(omega) / spacing;
        int last = index.length - 1;
        double real = place < last ? interpolate(index, place) : index[last] * Math.pow(last / place, 2);
        double imaginary = place < NODES ? Math.signum(omega) * interpolate(gain, place) : 0;
        return new Complex(real / area(), imaginary / area());
    }

    private static double interpolate(double[] values, double place) {
        int k = (int) place;
        return values[k] + (place - k) * (values[k + 1] - values[k]);
    }
}
