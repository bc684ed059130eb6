package org.kerrline.api.integrator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

    /** The {@link #decibels} of a preview, which no second solution checks. */
    double PREVIEW = 6;

    Grid grid();

    /** The error in dB that each channel's Q or SNR may have, if the link asks for that in place of an accurate field. */
    default OptionalDouble decibels() {
        return OptionalDouble.empty();
    }

    /** How many real numbers the Q or the SNR of a channel is measured from, at the least; 0 if the link has no data. */
    default double decisions() {
        return 0;
    }

    /** The angular frequency of each transmitter's channel from the grid's carrier, rising. None if the link has other light too. */
    default double[] channels() {
        return new double[0];
    }

    /** Of each fiber. */
    List<Equation> equations();

    /** How many spans light passes, with every repeat counted. */
    double spans();

    /** Nothing unless the grid is a time window, every fiber has the components of the launch, and no accuracy in dB is asked for. */
    Optional<Mixing> mixing();
}
