package org.kerrline.api.integrator;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;

/**
 * What is known of a link when the solver {@code auto} chooses its integrator.
 *
 * @noimplement the planner provides it
 */
public interface Workload {
    /**
     * How dispersion compares with the nonlinearity for the launched light: the largest phase mismatch of four-wave mixing
     * over the nonlinear rate ‖N‖/‖A‖. A soliton has a few, and a comb of channels thousands.
     *
     * @param least among the link's fibers; infinite or NaN where there is no nonlinearity
     * @param filling the share of the window that is lit, as ⟨P⟩²/⟨P²⟩
     */
    record Mixing(double least, double most, double filling) {
        /** Above this ratio, dispersion averages most of the mixing away. */
        public static final double DISPERSIVE = 30;
    }

    Grid grid();

    /** Of each fiber. */
    List<Equation> equations();

    /** How many spans light passes, with every repeat counted. */
    double spans();

    /** Nothing unless the grid is a time window, and every fiber has the components of the launch. */
    Optional<Mixing> mixing();
}
