package org.kerrline.model.manakov;

import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.numerics.PotentialField;
import org.kerrline.numerics.fiber.Dispersion;

/**
 * The equation of one fiber.
 *
 * @param gamma with the factor 8/9 in it
 */
record ManakovEquation(
        Grid grid,
        Dispersion dispersion,
        double gamma,
        double noiseStrength,
        int platesPerSpan,
        Optional<RamanExchange> exchange)
        implements Equation, ConservedQuantity, KerrMedium, LocalPotential, RandomBirefringence {

    @Override
    public int components() {
        return 2;
    }

    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return PotentialField.term(this, 2, fourier.transform(grid.points()));
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        double[] a = from[0];
        double[] b = from[1];
        double[] c = to[0];
        double[] d = to[1];
        double[] common = result[0];
        double half = gamma / 2;
        for (int k = 0; k < common.length; k++) {
            common[k] = half * (a[k] + b[k] + c[k] + d[k]);
        }
    }

    @Override
    public boolean isCommon() {
        return true;
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        return type == RamanExchange.class ? exchange.map(type::cast) : Equation.super.capability(type);
    }
}
