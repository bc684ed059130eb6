package org.kerrline.model.gnlse;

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
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.ModeArea;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.SelfSteepening;

/** The equation of one fiber. It conserves the photon number, which is the energy if there is no self-steepening. */
record GnlseEquation(
        Grid grid,
        Dispersion dispersion,
        double gamma,
        ModeArea area,
        Raman raman,
        SelfSteepening steepening,
        Optional<RamanExchange> exchange)
        implements Equation, ConservedQuantity, KerrMedium, LocalPotential {

    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        if (gamma == 0) {
            return (_, _, result) -> result.component(0).clear();
        }
        return new GnlseTerm(this, fourier.transform(grid.points()));
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        if (type == RamanExchange.class) {
            return exchange.map(type::cast);
        }
        boolean local = raman.fraction() == 0 && steepening.shockTime() == 0 && !area.varies();
        return type == LocalPotential.class && !local ? Optional.empty() : Equation.super.capability(type);
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        double[] a = from[0];
        double[] b = to[0];
        double[] potential = result[0];
        double half = gamma / 2;
        for (int k = 0; k < potential.length; k++) {
            potential[k] = half * (a[k] + b[k]);
        }
    }

    @Override
    public String quantityName() {
        return steepening.quantityName();
    }

    @Override
    public double weight(int component, double omega) {
        return steepening.weight(component, omega);
    }
}
