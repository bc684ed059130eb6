package org.kerrline.verification;

import java.util.Optional;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;

/**
 * The setting by which a whole run is made more accurate: an integrator's tolerance, the steps that the user gave, or else
 * the error per span that trial runs aim at.
 *
 * @param power the setting goes as the number of steps to this power
 */
record AccuracySetting(Plan.Method base, Parameter parameter, double power, double setting) {

    /** Trial runs are never asked for less than this at first: the accuracy may be out of the method's reach. */
    private static final double FIRST_SPAN_ERROR = 1e-4;

    /** Nothing if the integrator does not say how it is refined. */
    static Optional<AccuracySetting> of(Plan.Method method) {
        Values values = method.values();
        int order = method.integrator().order(values);
        Plan.Method base = new Plan.Method(method.integrator(), values.with(FixedSteps.VERIFY, false));
        return method.integrator().refinement(values).map(way -> {
            Parameter own = way.parameter();
            if (way.control() == Refinement.Control.TOLERANCE) {
                boolean known = values.has(own)
                        || own.defaultText(UnitSystem.NORMALIZED).isPresent();
                return new AccuracySetting(base, own, -order - 1, known ? values.number(own) : way.coarsest());
            }
            if (values.has(own)) {
                return new AccuracySetting(
                        base, own, way.control() == Refinement.Control.STEP_COUNT ? 1 : -1, values.number(own));
            }
            return values.has(FixedSteps.STEP)
                    ? new AccuracySetting(base, FixedSteps.STEP, -1, values.number(FixedSteps.STEP))
                    : new AccuracySetting(
                            base,
                            FixedSteps.SPAN_ERROR,
                            -order,
                            values.numberOr(FixedSteps.SPAN_ERROR, FIRST_SPAN_ERROR));
        });
    }

    /**
     * The same where the field need only be roughly right. A setting that the user has left open begins near its coarsest.
     *
     * @param ratio of the steps to those of the coarsest setting
     */
    static Optional<AccuracySetting> rough(Plan.Method method, double ratio) {
        return of(method).map(usual -> {
            if (method.values().has(usual.parameter)) {
                return usual;
            }
            double coarsest = usual.parameter == FixedSteps.SPAN_ERROR
                    ? usual.parameter.range().maximum()
                    : method.integrator()
                            .refinement(method.values())
                            .orElseThrow()
                            .coarsest();
            AccuracySetting loosest = new AccuracySetting(usual.base, usual.parameter, usual.power, coarsest);
            return loosest.refined(ratio).orElse(loosest);
        });
    }

    Plan.Method method() {
        return new Plan.Method(base.integrator(), base.values().with(parameter, setting));
    }

    int order() {
        return base.integrator().order(base.values());
    }

    /** Set for about so many times the steps, or as near as its range allows; nothing if it is at that end already. */
    Optional<AccuracySetting> refined(double ratio) {
        double wanted = setting * Math.pow(ratio, power);
        double next = Math.clamp(
                parameter.kind() == Parameter.Kind.INTEGER ? Math.ceil(wanted) : wanted,
                Math.max(parameter.range().minimum(), Double.MIN_NORMAL),
                parameter.range().maximum());
        return next == setting ? Optional.empty() : Optional.of(new AccuracySetting(base, parameter, power, next));
    }
}
