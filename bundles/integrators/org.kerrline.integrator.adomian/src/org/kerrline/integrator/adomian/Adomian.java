package org.kerrline.integrator.adomian;

import java.util.List;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.osgi.service.component.annotations.Component;

/** The Adomian decomposition, which for these equations is the Taylor series in z. */
@Component(service = Integrator.class)
public final class Adomian extends FixedStepIntegrator {
    private static final Parameter ORDER = Parameter.choice("order", "Order", List.of("4", "3", "7", "8"))
            .help("The highest power of z that is kept. Series that end at 1, 2, 5 or 6 make every wave grow.");

    private static final Description DESCRIPTION = Description.of(
                    "adomian",
                    "Adomian series",
                    "Sums the series in z, restarted at each step, with Fourier derivatives. It suits every model on a periodic"
                            + " grid, but treats dispersion explicitly: it takes more steps than asked if the fastest wave would"
                            + " turn by over 1.7 to 3.3 radians in one. Choose it to reproduce work that uses it. RK4IP takes"
                            + " dispersion exactly, and is nearly always faster.")
            .withEquation("u(z + s) = Σ cₙsⁿ,   (n + 1) cₙ₊₁ = L cₙ + Aₙ,   Aₙ = the coefficient of sⁿ in N(Σ cₘsᵐ)")
            .withCitation("Ma, Z. Naturforsch. 62a, 387 (2007)")
            .withParameters(ORDER)
            .withParameters(FixedSteps.PARAMETERS);

    public Adomian() {
        super(DESCRIPTION, values -> Integer.parseInt(values.text(ORDER)));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        TaylorSeries series = new TaylorSeries(
                order(values), new LinearSymbol(equation, transform, grid), equation.nonlinearTerm(fourier));
        StepSchedule schedule =
                new StepSchedule(length -> Math.max(FixedSteps.count(values, length), series.fewestSteps(length)), 0);
        return new ScheduledStepper(transform, equation.components(), series, schedule);
    }
}
