package org.kerrline.verification.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Comparison;

/** One variant of an integrator, on its way from coarse to fine. */
final class Series {
    private final Integrator integrator;
    private final Variant variant;
    private final Values values;
    private final Refinement refinement;
    private double setting;

    private Series(Integrator integrator, Variant variant, Values values, Refinement refinement) {
        this.integrator = integrator;
        this.variant = variant;
        this.values = values.with(FixedSteps.VERIFY, false);
        this.refinement = refinement;
        setting = refinement.coarsest();
    }

    /** Every variant that can be refined, and can advance all the fibers of a link. */
    static List<Series> suiting(Plan plan, List<Integrator> integrators) {
        List<Series> all = new ArrayList<>();
        for (Integrator integrator : integrators) {
            for (Variant variant : integrator.variants()) {
                Values values = variant.values(integrator, plan.grid().units());
                Plan.Method method = new Plan.Method(integrator, values);
                if (plan.line().media().stream().allMatch(method::suits)) {
                    integrator
                            .refinement(values)
                            .ifPresent(way -> all.add(new Series(integrator, variant, values, way)));
                }
            }
        }
        return all;
    }

    Plan.Method method() {
        return new Plan.Method(integrator, values.with(refinement.parameter(), setting));
    }

    int order() {
        return integrator.order(values);
    }

    /** The largest number of all for a spectral method. */
    int orderInSpace(Grid grid) {
        return integrator.orderInSpace(values, grid).orElse(Integer.MAX_VALUE);
    }

    boolean controlsError() {
        return refinement.control() == Refinement.Control.TOLERANCE;
    }

    /** Moves on to about {@code ratio} times the steps, unless the parameter's range ends first. */
    boolean refine(double ratio) {
        setting = Double.parseDouble(
                Quantity.format(refinement.refine(setting, ratio, order()), controlsError() ? 1 : 9));
        return refinement.allows(setting);
    }

    /** The run at the present setting. */
    Comparison.Point point(long steps, double seconds, double error) {
        String key = refinement.parameter().key();
        String text = Quantity.format(setting, 9);
        Map<String, String> settings = new HashMap<>(variant.settings());
        settings.put(key, text);
        return new Comparison.Point(
                integrator.description().id(), variant.label(), settings, key + "=" + text, steps, seconds, error);
    }

    String label() {
        return point(0, 0, 0).label();
    }
}
