package org.kerrline.engine.raman;

import java.util.Optional;
import org.kerrline.api.Constants;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.numerics.Pointwise;

/**
 * How waves of given frequencies act on each other in one fiber. Wave i gains Σⱼ Cᵢⱼ Pⱼ per length. Cᵢⱼ is the fiber's gain if j
 * is the bluer, and otherwise −(ωᵢ/ωⱼ) Cⱼᵢ, which conserves photons. Nobody changes its arrays.
 *
 * @param gains Cᵢⱼ at [j][i]
 * @param emission at [j][i], the density in one polarisation that a watt of j emits at i per length: ħωᵢ |Cᵢⱼ| (n + 1) on its
 *     red side and ħωᵢ |Cᵢⱼ| n on its blue side, with the phonon number n = 1/(exp(ħ|Δω|/kT) − 1)
 * @param strongest the largest |Cᵢⱼ|
 */
record Coupling(double[][] gains, double[][] emission, double strongest) {
    private static final double REDUCED_PLANCK = Constants.PLANCK / (2 * Math.PI);

    /** @param omegas angular optical frequencies */
    static Coupling of(Optional<RamanExchange> fiber, double[] omegas) {
        double[][] gains = new double[omegas.length][omegas.length];
        double[][] emission = new double[omegas.length][omegas.length];
        double strongest = 0;
        for (int blue = 0; blue < omegas.length && fiber.isPresent(); blue++) {
            for (int red = 0; red < omegas.length; red++) {
                double shift = omegas[blue] - omegas[red];
                if (shift > 0 && omegas[red] > 0) {
                    double gain = fiber.get().gain(omegas[blue], omegas[red]);
                    double loss = gain * omegas[blue] / omegas[red];
                    double phonons = 1
                            / Math.expm1(REDUCED_PLANCK
                                    * shift
                                    / (Constants.BOLTZMANN * fiber.get().temperature()));
                    gains[blue][red] = gain;
                    gains[red][blue] = -loss;
                    emission[blue][red] = REDUCED_PLANCK * omegas[red] * gain * (phonons + 1);
                    emission[red][blue] = REDUCED_PLANCK * omegas[blue] * loss * phonons;
                    strongest = Math.max(strongest, loss);
                }
            }
        }
        return new Coupling(gains, emission, strongest);
    }

    /** Σⱼ matrix[j] · powers[j], in a new array. */
    static double[] weighted(double[][] matrix, double[] powers) {
        double[] sum = new double[powers.length];
        int j = 0;
        // Four rows at a time, since storing the sum takes longer than adding to it.
        for (; j + 3 < powers.length; j += 4) {
            double[] a = matrix[j];
            double[] b = matrix[j + 1];
            double[] c = matrix[j + 2];
            double[] d = matrix[j + 3];
            double pa = powers[j];
            double pb = powers[j + 1];
            double pc = powers[j + 2];
            double pd = powers[j + 3];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += pa * a[i] + pb * b[i] + (pc * c[i] + pd * d[i]);
            }
        }
        for (; j < powers.length; j++) {
            Pointwise.addScaled(sum, powers[j], matrix[j], sum);
        }
        return sum;
    }
}
