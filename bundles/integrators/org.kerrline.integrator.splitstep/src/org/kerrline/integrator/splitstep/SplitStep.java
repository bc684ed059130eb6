package org.kerrline.integrator.splitstep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Preference;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.StepSchedule;
import org.osgi.service.component.annotations.Component;

/** Alternates the exact linear flow with the nonlinear one. */
@Component
public final class SplitStep implements Integrator {
    /** The error of the output that the solver "auto" aims at. */
    private static final double LINK_ERROR = 9e-4;

    /** The share of the window that is lit, from which light counts as a signal. */
    private static final double FILLED = 0.15;

    private static final Parameter ORDER = Parameter.choice("order", "Order", List.of("2", "1", "4"))
            .help("Strang's symmetric splitting, Lie's, or that of Blanes and Moan with six stages.");

    private static final Parameter STEPPING = Parameter.choice(
                    "stepping",
                    "Stepping",
                    List.of("fixed", "logarithmic", "phase", "error", "adaptive-grid", "equal-error"))
            .help(
                    "Equal steps; steps that grow as exp(αz/(order + 1)) with the loss; steps of equal nonlinear phase; steps"
                            + " controlled by doubling; the grid and step of Cloot et al., which follow the spectrum; or steps that err alike in all spans.");

    private static final Parameter NONLINEAR_FIRST = Parameter.flag("nonlinearFirst", "Nonlinearity first")
            .advanced()
            .help("Puts the nonlinear flow at the ends of a symmetric step. Order 1 always begins with it.");

    private static final Parameter MAX_PHASE = Parameter.number("maxPhase", "Phase per step")
            .atLeast(1e-12)
            .atMost(1)
            .help(
                    "For phase stepping: the peak nonlinear phase of a step, in radians. Without it, trial runs choose it.");

    private static final Parameter TOLERANCE = Parameter.number("tolerance", "Tolerance")
            .byDefault(2e-5)
            .atLeast(1e-11)
            .atMost(0.1)
            .help("For error stepping: the sum of the steps' relative errors over a span.");

    private static final Parameter SAFETY = Parameter.number("safety", "Safety factor")
            .atLeast(1e-12)
            .atMost(1)
            .help(
                    "For the adaptive grid: the step over its stability limit, π/max|β(ω)|. Without it, trial runs choose it.");

    private static final Parameter TAIL = Parameter.number("tailTolerance", "Tail tolerance")
            .byDefault(1e-9)
            .above(0)
            .atMost(0.01)
            .advanced()
            .help("For the adaptive grid: the relative amplitude allowed in the outermost modes.");

    private static final Parameter SCALE = Parameter.number("stepScale", "Step scale")
            .atLeast(1e-6)
            .atMost(8)
            .help(
                    "For equal-error stepping: the step times ∛(R Δk²), with the nonlinear rate R and the phase mismatch Δk. Without it, trial runs choose it.");

    private static final Description DESCRIPTION = Description.of(
                    "split-step",
                    "Split-step Fourier",
                    "Alternates dispersion and nonlinearity. The nonlinear flow is exact where it only turns the phase, at two"
                            + " transforms a stage; otherwise it is one step of RK4.")
            .withEquation("u(z + h) = exp(hL/2) Φₕ exp(hL/2) u(z), at order 2")
            .withCitation(
                    "Cloot, Herbst and Weideman, J. Comput. Phys. (1990); Blanes and Moan, J. Comput. Appl. Math. 142, 313 (2002)")
            .withParameters(ORDER, STEPPING)
            .withParameters(FixedSteps.PARAMETERS)
            .withParameters(
                    MAX_PHASE,
                    TOLERANCE,
                    SAFETY,
                    TAIL,
                    SCALE,
                    NONLINEAR_FIRST,
                    Comb.CHANNELS,
                    Comb.FIRST,
                    Comb.SPACING);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public int order(Values values) {
        return Integer.parseInt(values.text(ORDER));
    }

    @Override
    public void validate(Values values) {
        FixedSteps.validate(values);
        requireStepping(values, FixedSteps.STEPS, "fixed", "logarithmic");
        requireStepping(values, FixedSteps.STEP, "fixed", "logarithmic");
        requireStepping(values, FixedSteps.SPAN_ERROR, "fixed", "logarithmic", "phase", "adaptive-grid", "equal-error");
        requireStepping(values, SCALE, "equal-error");
        requireStepping(values, Comb.CHANNELS, "equal-error");
        if (values.has(Comb.CHANNELS) && order(values) != 2) {
            throw new ParameterException(ORDER, "A comb takes steps of order 2. Remove order.");
        }
        requireStepping(values, MAX_PHASE, "phase");
        requireStepping(values, TOLERANCE, "error");
        requireStepping(values, SAFETY, "adaptive-grid");
        requireStepping(values, TAIL, "adaptive-grid");
    }

    @Override
    public List<Class<? extends Capability>> needs(Values values) {
        return List.of("phase", "adaptive-grid").contains(values.text(STEPPING))
                ? List.of(LocalPotential.class)
                : List.of();
    }

    @Override
    public Optional<String> objection(Values values, Equation equation, Grid grid) {
        if (values.has(Comb.CHANNELS)
                && CombStepper.kerrCoefficient(equation, grid).isEmpty()) {
            return Optional.of("its comb needs a Kerr fiber with one polarisation");
        }
        return List.of("adaptive-grid", "equal-error").contains(values.text(STEPPING)) && !grid.isTimeWindow()
                ? Optional.of("its " + values.text(STEPPING) + " stepping needs a time window")
                : Integrator.super.objection(values, equation, grid);
    }

    private static void requireStepping(Values values, Parameter parameter, String... kinds) {
        if (values.has(parameter) && !List.of(kinds).contains(values.text(STEPPING))) {
            throw new ParameterException(
                    parameter,
                    parameter + " has no effect unless " + STEPPING + " is " + String.join(" or ", kinds)
                            + ". Set that, or remove it.");
        }
    }

    @Override
    public Optional<Refinement> refinement(Values values) {
        return Optional.of(
                switch (values.text(STEPPING)) {
                    case "phase" -> Refinement.byStepScale(MAX_PHASE, 0.1);
                    case "adaptive-grid" -> Refinement.byStepScale(SAFETY, 0.9);
                    case "equal-error" -> Refinement.byStepScale(SCALE, 1);
                    case "error" -> Refinement.byTolerance(TOLERANCE, 0.03);
                    default -> Refinement.BY_STEPS;
                });
    }

    @Override
    public List<Variant> variants() {
        return List.of(
                variant(1, "fixed"),
                variant(2, "fixed"),
                variant(4, "fixed"),
                variant(2, "logarithmic"),
                variant(4, "logarithmic"),
                variant(2, "equal-error"),
                variant(2, "phase"),
                variant(2, "error"),
                variant(4, "error"),
                variant(2, "adaptive-grid"));
    }

    private static Variant variant(int order, String stepping) {
        return new Variant(
                "order " + order + ", " + stepping,
                Map.of(ORDER.key(), Integer.toString(order), STEPPING.key(), stepping));
    }

    @Override
    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
        return Comb.of(values)
                .filter(_ -> Comb.isApartAt(values.number(SCALE)))
                .<Stepper>map(comb -> new CombStepper(
                        comb,
                        values.number(SCALE),
                        equation,
                        grid,
                        fourier,
                        () -> ofWholeField(values, equation, grid, fourier)))
                .orElseGet(() -> ofWholeField(values, equation, grid, fourier));
    }

    private Stepper ofWholeField(Values values, Equation equation, Grid grid, Fourier fourier) {
        int order = order(values);
        Scheme scheme = Scheme.of(order, values.flag(NONLINEAR_FIRST));
        String stepping = values.text(STEPPING);
        if (stepping.equals("adaptive-grid")) {
            return new AdaptiveGridStepper(scheme, equation, grid, fourier, values.number(SAFETY), values.number(TAIL));
        }
        Splitting method = new Splitting(scheme, equation, grid, fourier);
        // A step errs by P h^(order + 1), so for a given number of steps the sum is least where that is level.
        double growth =
                stepping.equals("logarithmic") ? -2 * equation.linear(0, 0).re() / (order + 1) : 0;
        return switch (stepping) {
            case "equal-error" -> new EqualErrorStepper(method, equation, grid, fourier, values.number(SCALE));
            case "phase" -> new PhaseStepper(method, values.number(MAX_PHASE));
            case "error" ->
                new DoublingStepper(method, equation.nonlinearTerm(fourier), order, values.number(TOLERANCE));
            default -> method.scheduled(new StepSchedule(length -> FixedSteps.count(values, length), growth));
        };
    }

    /** A signal that fills the window and disperses. The error that it aims at for the output is shared among the spans, as if their errors all added up. */
    @Override
    public Optional<Preference> preference(Workload workload) {
        if (workload.decibels().isPresent()) {
            return forQuality(workload, workload.decibels().getAsDouble());
        }

        Map<String, String> settings =
                Map.of(FixedSteps.SPAN_ERROR.key(), Double.toString(Math.max(1e-8, LINK_ERROR / workload.spans())));
        return workload.mixing()
                .filter(light -> light.least() > Workload.Mixing.DISPERSIVE && Double.isFinite(light.least()))
                .filter(light -> light.filling() > FILLED)
                .filter(_ -> workload.equations().stream()
                        .allMatch(each -> each.capability(LocalPotential.class).isPresent()))
                .map(_ -> new Preference(2, settings));
    }

    /**
     * The error of a Q from n samples goes with the square of the step over √n. For 0.1 dB and 128 samples the check has steps of the
     * natural length 1/∛(R Δk²), and the run half of that.
     */
    private static Optional<Preference> forQuality(Workload workload, double decibels) {
        Map<String, String> settings = new HashMap<>(Map.of(STEPPING.key(), "equal-error"));

        Optional<Comb> comb = Comb.of(workload.channels())
                .filter(_ -> workload.grid().units() == UnitSystem.PHYSICAL)
                .filter(_ -> workload.equations().stream()
                        .allMatch(each -> CombStepper.kerrCoefficient(each, workload.grid())
                                .isPresent()));
        comb.ifPresent(found -> settings.putAll(found.settings()));
        double scale = 0.5 * Math.sqrt(decibels / 0.1 * Math.sqrt(workload.decisions() / 128));
        // Beyond 2, steps follow no pulse. Beyond 1, neither a run of a comb nor its check has any four-wave mixing.
        double most = comb.isEmpty() || decibels >= Workload.PREVIEW ? 2 : 1;
        settings.put(SCALE.key(), Double.toString(Math.clamp(scale, 1e-3, most)));
        return Optional.of(new Preference(2, settings))
                .filter(_ -> workload.equations().stream()
                        .allMatch(each -> each.capability(LocalPotential.class).isPresent()));
    }
}
