package org.kerrline.api.integrator;

import java.util.List;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/**
 * The parameters of an integrator that does not control its own error. The engine makes up for that by running each span
 * with other steps too: it chooses the steps where the user gave none, and warns where they are too long. So a stepper
 * always finds a value for the parameter of its {@link Refinement}.
 */
public final class FixedSteps {
    public static final Parameter STEPS = Parameter.integer("steps", "Steps per span")
            .atLeast(1)
            .atMost(1e8)
            .help("Give this or step. With neither, trial runs choose the steps of each span to meet spanError.");

    public static final Parameter STEP = Parameter.quantity("step", "Step", "m")
            .above(0)
            .help("Stands for steps: each span takes the fewest whose mean length is no more than this.");

    public static final Parameter SPAN_ERROR = Parameter.number("spanError", "Error per span")
            .atLeast(1e-11)
            .atMost(0.01)
            .advanced()
            .help("The relative error of the field that trial runs aim at. By default 3e-4, 2e-5 and 1e-6 for methods"
                    + " of order 1, 2 and higher.");

    public static final Parameter VERIFY = Parameter.flag("verify", "Verify the steps")
            .byDefault("true")
            .advanced()
            .help("Runs each span again with half the given steps, to warn if they are too long.");

    /** For an integrator's description. */
    public static final List<Parameter> PARAMETERS = List.of(STEPS, STEP, SPAN_ERROR, VERIFY);

    private FixedSteps() {}

    /** @throws org.kerrline.api.parameter.ParameterException if the steps are given in two ways */
    public static void validate(Values values) {
        values.requireNotBoth(STEPS, STEP);
        values.requireNotBoth(STEPS, SPAN_ERROR);
        values.requireNotBoth(STEP, SPAN_ERROR);
    }

    /** The number of steps in a span. */
    public static long count(Values values, double spanLength) {
        return values.has(STEPS) ? values.integer(STEPS) : roundUp(spanLength / values.number(STEP));
    }

    /** A whole number of steps, at least one. A quotient that rounding has left just above one is not rounded up. */
    public static long roundUp(double steps) {
        return Math.max(1, (long) Math.ceil(steps * (1 - 1e-9)));
    }
}
