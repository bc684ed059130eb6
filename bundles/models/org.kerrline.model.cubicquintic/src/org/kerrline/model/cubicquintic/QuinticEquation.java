package org.kerrline.model.cubicquintic;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.fiber.Dispersion;

/** The equation of one fiber. */
record QuinticEquation(Grid grid, Dispersion dispersion, double gamma, double quintic)
        implements Equation, ConservedQuantity, KerrMedium, LocalPotential {

    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return PotentialField.term(this, 1, fourier.transform(grid.points()));
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        double[] a = from[0];
        double[] b = to[0];
        double[] potential = result[0];
        double half = gamma / 2;
        double third = quintic / 3;
        for (int k = 0; k < potential.length; k++) {
            potential[k] = half * (a[k] + b[k]) + third * (a[k] * a[k] + a[k] * b[k] + b[k] * b[k]);
        }
    }

    Waveform soliton(Values values) {
        dispersion.requireLosslessUpTo(2);
        return Solitons.ofKerr(grid, dispersion.beta(2), gamma)
                .withQuintic(quintic)
                .bright(values);
    }

    Waveform planeWave(Values values) {
        PlaneWave wave = PlaneWave.of(this, grid, values);
        double power = wave.power();
        return wave.withPhase(
                z -> power * (gamma * wave.effectiveLength(z, 1) + quintic * power * wave.effectiveLength(z, 2)));
    }
}
