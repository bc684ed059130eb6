package org.kerrline.model.damped;

import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.formula.Formula;
import org.kerrline.numerics.formula.FormulaPotential;
import org.kerrline.numerics.formula.SampledFormula;
import org.kerrline.numerics.space.SpatialEquation;

/** The equation of one medium. A damping that does not depend on the power is part of L. */
final class DampedEquation implements SpatialEquation, ConservedQuantity, LocalPotential {
    /** Gauss's rule of three points, which gives the mean of a nonlinearity up to degree 5 exactly. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private final Grid grid;
    private final double alpha;
    private final FormulaPotential potential;
    private final Formula nonlinearity;
    private final double decay;
    private final Optional<Formula> damping;
    private final Optional<Formula> source;

    /** A {@link LocalPotential} serves all threads and may not allocate, but a formula needs a stack. */
    private final ThreadLocal<OfPower> shared;

    /** A real formula of the power, for one thread. */
    private record OfPower(Formula.Evaluator evaluator, double[] argument) {
        OfPower(Formula formula) {
            this(formula.evaluator(), new double[1]);
        }

        /** Where the formula leaves the real numbers, the run fails. */
        double at(double power) {
            argument[0] = power;
            evaluator.evaluate(argument);
            return evaluator.im() == 0 ? evaluator.re() : Double.NaN;
        }
    }

    DampedEquation(
            Grid grid,
            double alpha,
            FormulaPotential potential,
            Formula nonlinearity,
            double decay,
            Optional<Formula> damping,
            Optional<Formula> source) {
        this.grid = grid;
        this.alpha = alpha;
        this.potential = potential;
        this.nonlinearity = nonlinearity;
        this.decay = decay;
        this.damping = damping;
        this.source = source;
        shared = ThreadLocal.withInitial(() -> new OfPower(nonlinearity));
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Complex linear(int component, double[] wavenumbers) {
        return new Complex(-decay, -alpha * SpatialEquation.squared(wavenumbers));
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        boolean conserves = potential.isReal() && damping.isEmpty() && source.isEmpty();
        boolean lacking = type == ConservedQuantity.class && !conserves
                || type == LocalPotential.class && !(conserves && potential.isSteady());
        return lacking ? Optional.empty() : SpatialEquation.super.capability(type);
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        OfPower f = shared.get();
        for (int k = 0; k < result[0].length; k++) {
            double rise = to[0][k] - from[0][k];
            double mean = rise == 0 ? f.at(from[0][k]) : 0;
            for (int j = 0; j < NODES.length && rise != 0; j++) {
                mean += WEIGHTS[j] * f.at(from[0][k] + NODES[j] * rise);
            }
            result[0][k] = potential.steadyValues()[k] + mean;
        }
    }

    @Override
    public Evaluator evaluator(double[][] places, Fourier fourier) {
        SampledFormula v = potential.at(places);
        OfPower f = new OfPower(nonlinearity);
        Optional<OfPower> g = damping.map(OfPower::new);
        Optional<SampledFormula> h = source.map(formula -> new SampledFormula(formula, places));
        return (z, field, powers, _, result) -> {
            ComplexArray rate = result.component(0);
            ComplexArray landscape = v.at(z);
            for (int k = 0; k < rate.length(); k++) {
                rate.re()[k] = -landscape.im()[k] - (g.isPresent() ? g.get().at(powers[0][k]) : 0);
                rate.im()[k] = landscape.re()[k] + f.at(powers[0][k]);
            }
            Pointwise.multiply(rate, field.component(0), rate);
            if (h.isPresent()) {
                ComplexArray drive = h.get().at(z);
                Pointwise.addScaled(rate.re(), -1, drive.im(), rate.re());
                Pointwise.addScaled(rate.im(), 1, drive.re(), rate.im());
            }
        };
    }
}
