package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;

/** Of a phase against angular frequency: the delay, and the dispersion of second and third order. */
public record Derivatives(double first, double second, double third) {
    /** The step for a phase that may have fine structure, as a share of the grid's band. */
    private static final double FINE_STEP = 1e-4;

    /** By five-point differences. The second derivative is exact up to β₅, and the third up to β₄. */
    public static Derivatives of(DoubleUnaryOperator phase, double omega, Grid grid) {
        return of(phase, omega, grid.units() == UnitSystem.PHYSICAL ? 1e-3 * grid.carrier() : 1e-2);
    }

    /**
     * Of a stage. An element's phase may have fine structure, as an etalon's has, which takes a short step. That magnifies
     * round-off, so the long step is kept wherever the two agree.
     */
    public static Derivatives of(Stage stage, double omega, Grid grid) {
        Derivatives smooth = of(stage::phase, omega, grid);
        if (stage instanceof Stage.Span) {
            return smooth;
        }
        Derivatives fine = of(stage::phase, omega, FINE_STEP * grid.omega(grid.points()));
        return Math.abs(smooth.second - fine.second) < 1e-6 * Math.abs(fine.second) ? smooth : fine;
    }

    /** @param h the step, which must be small beside any structure in the phase */
    public static Derivatives of(DoubleUnaryOperator phase, double omega, double h) {
        double[] at = new double[5];
        Arrays.setAll(at, k -> phase.applyAsDouble(omega + (k - 2) * h));
        return new Derivatives(
                (8 * (at[3] - at[1]) - (at[4] - at[0])) / (12 * h),
                (16 * (at[1] + at[3]) - 30 * at[2] - (at[0] + at[4])) / (12 * h * h),
                (at[4] - at[0] - 2 * (at[3] - at[1])) / (2 * h * h * h));
    }
}
