package org.kerrline.testkit;

import java.util.List;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** One variant of an integrator, as the suite tries it. */
record Candidate(Integrator integrator, Values values, String name) {
    /** How far the measured order along z may lie from the declared one. */
    static final double ORDER_TOLERANCE = 0.2;

    static List<Candidate> all(Integrator integrator) {
        return integrator.variants().stream()
                .map(variant -> {
                    Values values = variant.values(integrator, UnitSystem.NORMALIZED);
                    integrator.validate(values);
                    return new Candidate(
                            integrator, values, (integrator.description().id() + " " + variant.label()).strip());
                })
                .toList();
    }

    boolean takes(Equation equation, Grid grid) {
        return integrator.needs(values).stream()
                        .allMatch(need -> equation.capability(need).isPresent())
                && integrator.objection(values, equation, grid).isEmpty();
    }

    int order() {
        return integrator.order(values);
    }

    Refinement refinement() {
        return integrator
                .refinement(values)
                .orElseThrow(() -> new AssertionError("The integrator declares no refinement"));
    }

    /** The setting for about twice the steps. */
    double refine(double setting) {
        return refinement().refine(setting, 2, order());
    }

    Values at(double setting) {
        return values.with(refinement().parameter(), setting);
    }

    boolean hasOrder(double measured) {
        return Math.abs(measured - order()) <= ORDER_TOLERANCE;
    }

    void requireOrder(double measured) {
        Check.require(hasOrder(measured), "The order is " + Quantity.format(measured, 3) + ", not " + order());
    }
}
