package org.kerrline.model.fourthorder;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;
import org.osgi.service.component.annotations.Component;

/** Ma's equation. In the paper's symbols β₂ = −2λ, β₃ = 6εR₁, β₄ = 24ε²R₄ and γ = δ; rₙ is εRₙ up to 3, and ε²Rₙ above. */
@Component
public final class FourthOrderNls implements Model {
    private static final Parameter R2 = coefficient(2, "ps/(W km)", "∂ₜ(|A|²A)");
    private static final Parameter R3 = coefficient(3, "ps/(W km)", "A ∂ₜ|A|²");
    private static final Parameter R5 = coefficient(5, "ps^2/(W km)", "i ∂ₜ²(|A|²A)");
    private static final Parameter R6 = coefficient(6, "ps^2/(W km)", "i ∂ₜ(A ∂ₜ|A|²)");
    private static final Parameter R7 = coefficient(7, "ps^2/(W km)", "i ∂ₜ(|A|²∂ₜA)");

    private static final Description DESCRIPTION = Description.of(
                    "fourth-order-nls",
                    "Fourth-order NLS",
                    "The NLS equation with cubic terms of up to two derivatives, free of aliasing. It conserves the energy only"
                            + " where r5 + r6 = 0.")
            .withEquation(
                    "∂A/∂z = −(α/2)A + Σ iⁿ⁺¹(βₙ/n!) ∂ₜⁿA + iγρA + r₂(ρA)ₜ + r₃Aρₜ + i[r₅(ρA)ₜₜ + r₆(Aρₜ)ₜ + r₇(ρAₜ)ₜ],   ρ = |A|²")
            .withCitation("Ma, Z. Naturforsch. 62a, 387 (2007)")
            .withParameters(Dispersion.PARAMETERS)
            .withParameters(Kerr.PARAMETERS)
            .withParameters(R2, R3, R5, R6, R7);

    private static Parameter coefficient(int number, String unit, String term) {
        return Parameter.quantity("r" + number, "r" + Parameter.subscript(number), unit)
                .byDefault(0)
                .help("The coefficient of " + term + ".");
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        return new FourthOrderEquation(
                grid,
                Dispersion.of(values, grid, warnings),
                Kerr.gamma(values, grid),
                values.number(R2),
                values.number(R3),
                values.number(R5),
                values.number(R6),
                values.number(R7));
    }

    @Override
    public List<ExactSolution> solutions() {
        return SolitaryWaves.SOLUTIONS;
    }

    @Override
    public List<Example> examples() {
        return List.of(
                Example.of(
                                "beta2=-1",
                                "beta3=0.3",
                                "beta4=0.24",
                                "gamma=1.16",
                                "r2=0.06",
                                "r5=0.01",
                                "r6=0.01",
                                "r7=0.01")
                        .withSolution("harmonic=3"),
                Example.of("beta2=-1", "gamma=1", "r2=0.05", "r3=-0.1", "r5=0.01", "r6=-0.01", "r7=0.02"));
    }
}
