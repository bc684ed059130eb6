package org.kerrline.model.grosspitaevskii;

import java.util.Arrays;
import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.formula.FormulaPotential;
import org.kerrline.numerics.formula.SampledFormula;
import org.kerrline.numerics.space.SpatialEquation;

/** The equation of one trap. The rotation is not diagonal in any Fourier basis, so it is part of N. */
record CondensateEquation(
        Grid grid, int components, FormulaPotential trap, double beta, double cross, Rotation rotation)
        implements SpatialEquation, ConservedQuantity, LocalPotential {
    /** Ω, and the numbers of the axes that it turns. */
    record Rotation(double rate, int x, int y) {}

    @Override
    public Complex linear(int component, double[] wavenumbers) {
        return new Complex(0, -SpatialEquation.squared(wavenumbers) / 2);
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        boolean lacking = type == ConservedQuantity.class && !trap.isReal()
                || type == LocalPotential.class && (rotation.rate != 0 || !trap.isSteady());
        return lacking ? Optional.empty() : SpatialEquation.super.capability(type);
    }

    @Override
    public String quantityName() {
        return "mass";
    }

    @Override
    public boolean usesSlope(int axis) {
        return rotation.rate != 0 && (axis == rotation.x || axis == rotation.y);
    }

    @Override
    public void potential(double[][] from, double[][] to, double[][] result) {
        for (int c = 0; c < components; c++) {
            Arrays.fill(result[c], 0);
            Pointwise.addScaled(result[c], -1, trap.steadyValues(), result[c]);
            addInteraction(c, 0.5, from, result[c]);
            addInteraction(c, 0.5, to, result[c]);
        }
    }

    private void addInteraction(int component, double share, double[][] powers, double[] sum) {
        for (int c = 0; c < components; c++) {
            Pointwise.addScaled(sum, -share * beta * (c == component ? 1 : cross), powers[c], sum);
        }
    }

    @Override
    public Evaluator evaluator(double[][] places, Fourier fourier) {
        SampledFormula landscape = trap.at(places);
        return (z, field, powers, slopes, result) -> {
            ComplexArray v = landscape.at(z);
            for (int c = 0; c < components; c++) {
                ComplexArray rate = result.component(c);
                for (int k = 0; k < rate.length(); k++) {
                    rate.re()[k] = v.im()[k];
                    rate.im()[k] = -v.re()[k];
                }
                addInteraction(c, 1, powers, rate.im());
                Pointwise.multiply(rate, field.component(c), rate);
                if (rotation.rate != 0) {
                    addTurn(
                            rotation.rate,
                            places[rotation.x],
                            slopes.get(rotation.y).component(c),
                            rate);
                    addTurn(
                            -rotation.rate,
                            places[rotation.y],
                            slopes.get(rotation.x).component(c),
                            rate);
                }
            }
        };
    }

    private static void addTurn(double rate, double[] arm, ComplexArray slope, ComplexArray sum) {
        for (int k = 0; k < arm.length; k++) {
            sum.re()[k] += rate * arm[k] * slope.re()[k];
            sum.im()[k] += rate * arm[k] * slope.im()[k];
        }
    }
}
