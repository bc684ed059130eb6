package org.kerrline.numerics.fiber;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.SampledTerm;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;

/**
 * The derivative NLS family, with N = iγ|A|²A − convection·|A|²∂ₜA − gradient·A ∂ₜ|A|². It conserves the energy for any
 * coefficients.
 */
public record DerivativeEquation(Grid grid, Dispersion dispersion, double gamma, double convection, double gradient)
        implements Equation, ConservedQuantity, KerrMedium, SampledTerm {

    /** The plane wave, which every member has. */
    public static final ExactSolution PLANE_WAVE =
            ExactSolution.of(PlaneWave.DESCRIPTION, DerivativeEquation.class, (equation, values) -> {
                PlaneWave wave = PlaneWave.of(equation, equation.grid, values);
                return wave.withKerrEffect(equation.gamma + equation.convection * wave.omega());
            });

    /** The bright soliton of a member with second-order dispersion alone. */
    public static final ExactSolution SOLITON = ExactSolution.of(
            Solitons.BRIGHT,
            DerivativeEquation.class,
            (equation, values) -> equation.solitons().bright(values));

    @Override
    public Complex linear(int component, double omega) {
        return dispersion.symbol(omega);
    }

    /** It uses |A|²∂ₜA = ∂ₜ(|A|²A) − A ∂ₜ|A|², and ∂ₜ = −iω. */
    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return new CubicTerm(
                grid,
                fourier,
                omega -> new Complex(0, gamma + convection * omega),
                _ -> new Complex(convection - gradient, 0));
    }

    @Override
    public boolean usesSlope(int axis) {
        return true;
    }

    /** With j = Im(A* ∂ₜA), N = i(γρ + 2·gradient·j)A − (convection + 2·gradient)ρ ∂ₜA. The first part only turns the phase. */
    @Override
    public Evaluator evaluator(double[][] places, Fourier fourier) {
        return (_, field, powers, slopes, result) -> {
            ComplexArray a = field.component(0);
            ComplexArray slope = slopes.getFirst().component(0);
            ComplexArray n = result.component(0);
            for (int k = 0; k < n.length(); k++) {
                double current = a.re()[k] * slope.im()[k] - a.im()[k] * slope.re()[k];
                double turn = gamma * powers[0][k] + 2 * gradient * current;
                double drift = (convection + 2 * gradient) * powers[0][k];
                n.re()[k] = -turn * a.im()[k] - drift * slope.re()[k];
                n.im()[k] = turn * a.re()[k] - drift * slope.im()[k];
            }
        };
    }

    /** @throws org.kerrline.api.parameter.ParameterException if there is loss, or dispersion beyond the second order */
    public Solitons solitons() {
        dispersion.requireLosslessUpTo(2);
        return Solitons.ofKerr(grid, dispersion.beta(2), gamma).withSteepening(convection, gradient);
    }
}
