package org.kerrline.model.gnlse;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.RamanGain;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.osgi.service.component.annotations.Component;

/** One polarisation with dispersion of any order, loss, the Kerr and Raman effects, and self-steepening. */
@Component
public final class Gnlse implements Model {
    private static final Description DESCRIPTION = Description.of(
                    "gnlse",
                    "Generalized NLS",
                    "One polarisation in a single-mode fiber, from telecom links to supercontinuum. With Raman and"
                            + " self-steepening off it is the nonlinear Schrödinger equation.")
            .withEquation("∂A/∂z = −(α/2)A + Σ iⁿ⁺¹(βₙ/n!) ∂ₜⁿA + iγ(1 + (i/ω₀)∂ₜ)[A·((1 − fR)|A|² + fR hR∗|A|²)]")
            .withCitation("Balac, Fernandez, Mahé, Méhats and Texier-Picard, ESAIM: Math. Model. Numer. Anal. (2015)")
            .withParameters(ScalarFiber.PARAMETERS)
            .withParameters(RamanGain.PARAMETERS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        ScalarFiber fiber = ScalarFiber.of(values, grid, warnings);
        return fiber.offering(
                RamanGain.of(values, grid, fiber.gamma(), fiber.raman().fraction() > 0));
    }

    @Override
    public List<ExactSolution> solutions() {
        return GnlseSolutions.ALL;
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of("beta2=-1", "gamma=1").withSolution("t0=1.6", "detuning=0.5", "delay=-1"),
                Example.of("beta2=1", "gamma=1").withSolution("harmonic=2", "delay=1"),
                Example.of("beta2=-1", "beta3=0.1", "gamma=1", "loss=0.3", "selfSteepening=true", "shockTime=0.03")
                        .withSolution("harmonic=4"),
                Example.of("beta2=-1", "gamma=1", "twoPhotonAbsorption=0.2"));
    }
}
