package org.kerrline.integrator.etdrk4;

import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Preference;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.AdaptiveIntegrator;
import org.osgi.service.component.annotations.Component;

/** Integrates exp(L(h − s)) exactly against a polynomial for N, in a frame in which N changes least. It suits every model. */
@Component(service = Integrator.class)
public final class Etdrk4 extends AdaptiveIntegrator {
    /** The method keeps some thirty fields, and is slow once they leave the caches. */
    private static final int MOST_PREFERRED_SAMPLES = 1 << 17;

    private static final Parameter TOLERANCE = Parameter.number("tolerance", "Tolerance")
            .byDefault(2e-7)
            .atLeast(1e-15)
            .atMost(0.1)
            .help(
                    "The relative difference allowed between the results of order 4 and 3 in one step. Unless it is set, it is tightened for a span of more than 150 rad of nonlinear phase.");

    private static final Description DESCRIPTION = Description.of(
                    "etdrk4",
                    "Exponential RK4(3)",
                    "Exponential time differencing in a frame that follows the strongest light. It takes far longer steps than RK4IP where solitons hold the light together, and shorter ones where pulses disperse.")
            .withEquation("u(z + h) = exp(hL) u + ∫ exp((h − s)L + iSs) p(s) ds,   p ≈ exp(−iSs) N")
            .withCitation("Krogstad, J. Comput. Phys. 203, 72 (2005)")
            .withParameters(TOLERANCE);

    public Etdrk4() {
        super(DESCRIPTION, 4, Refinement.byTolerance(TOLERANCE, 1e-4));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return new EtdStepper(
                fourier.transform(grid),
                grid,
                equation,
                equation.nonlinearTerm(fourier),
                values.number(TOLERANCE),
                values.has(TOLERANCE));
    }

    /** Light whose nonlinearity holds its own against dispersion, with no waveplates to cut the steps. */
    @Override
    public Optional<Preference> preference(Workload workload) {

        boolean plates = workload.equations().stream()
                .flatMap(each -> each.capability(RandomBirefringence.class).stream())
                .anyMatch(fiber -> fiber.noiseStrength() > 0);
        boolean small = workload.equations().stream()
                .allMatch(each -> each.components() * workload.grid().points() <= MOST_PREFERRED_SAMPLES);
        return workload.mixing()
                .filter(light -> light.most() <= Workload.Mixing.DISPERSIVE && small && !plates)
                .map(_ -> new Preference(1, Map.of()));
    }
}
