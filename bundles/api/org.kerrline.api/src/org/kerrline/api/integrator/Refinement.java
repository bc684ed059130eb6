package org.kerrline.api.integrator;

import org.kerrline.api.parameter.Parameter;

/** The parameter by which an integrator is made more accurate. */
public final class Refinement {
    /** For an integrator that takes its number of steps from {@link FixedSteps#count}. */
    public static final Refinement BY_STEPS = new Refinement(Control.STEP_COUNT, FixedSteps.STEPS, 8);

    /**
     * What the parameter governs. An integrator without a tolerance does not know its error, so the engine measures it:
     * see {@link FixedSteps}.
     */
    public enum Control {
        /** The error that the integrator allows itself. */
        TOLERANCE,
        /** The number of steps in a span. */
        STEP_COUNT,
        /** Something to which the steps are proportional. */
        STEP_SCALE
    }

    private final Control control;
    private final Parameter parameter;
    private final double coarsest;

    private Refinement(Control control, Parameter parameter, double coarsest) {
        this.control = control;
        this.parameter = parameter;
        this.coarsest = coarsest;
    }

    public Control control() {
        return control;
    }

    /** It has no dimension. */
    public Parameter parameter() {
        return parameter;
    }

    /** A setting from which to refine, rough but not absurd. */
    public double coarsest() {
        return coarsest;
    }

    /** For an integrator that controls its own error. */
    public static Refinement byTolerance(Parameter tolerance, double loosest) {
        return new Refinement(Control.TOLERANCE, tolerance, loosest);
    }

    /** By a parameter to which the steps are proportional, such as the nonlinear phase of one. */
    public static Refinement byStepScale(Parameter scale, double largest) {
        return new Refinement(Control.STEP_SCALE, scale, largest);
    }

    /** The setting that makes a method of this order take about {@code ratio} times as many steps. */
    public double refine(double setting, double ratio, int order) {
        return switch (control) {
            case TOLERANCE -> setting / Math.pow(ratio, order + 1);
            case STEP_COUNT -> Math.ceil(setting * ratio);
            case STEP_SCALE -> setting / ratio;
        };
    }

    /** Whether the parameter may take this value. */
    public boolean allows(double setting) {
        return setting >= parameter.range().minimum()
                && setting <= parameter.range().maximum();
    }
}
