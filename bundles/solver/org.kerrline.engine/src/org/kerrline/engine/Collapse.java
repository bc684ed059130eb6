package org.kerrline.engine;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;
import org.kerrline.numerics.space.Edges;

/**
 * Recognises self-focusing down to the scale of the grid. A grid arrests a collapse and scatters the light, and what follows
 * looks like physics but is not. So the run ends there.
 */
final class Collapse {
    /** A run is checked after so many steps. */
    static final int INTERVAL = 4;

    /** The peak's share of the energy has grown at least this much. */
    private static final double GROWTH = 3;

    /** Two samples from the peak the power is below this share of it, so the peak is under three samples wide. */
    private static final double NARROW = 0.2;

    /** A scouting run must take so many steps before the collapse, and agree on its place to this share. */
    private static final int FEWEST_STEPS = 400;

    private static final double AGREEMENT = 0.03;
    private static final int MOST_SCOUTS = 10;

    private final Grid grid;
    private final double[] weights;
    private final double initial;

    Collapse(Grid grid, Field input) {
        this.grid = grid;
        weights = IntStream.range(0, grid.points()).mapToDouble(grid::weight).toArray();
        initial = concentration(input, peak(input));
    }

    /** The field has collapsed. Its message needs no further diagnosis. */
    static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1;

        Reached(String message) {
            super(message);
        }
    }

    /** @throws Reached if this field has collapsed */
    void check(Field field) {
        int peak = peak(field);
        double growth = concentration(field, peak) / initial;
        for (int a = 0; a < grid.rank() && growth >= GROWTH; a++) {
            if (beside(field, peak, a, -2) + beside(field, peak, a, 2) < 2 * NARROW * field.power(peak)) {
                throw new Reached("the field collapses. Its peak has grown " + Quantity.format(growth, 2)
                        + "-fold, and is under three samples wide along "
                        + grid.axis(a).name()
                        + ". The solution probably blows up here: lower the power, or end the link before. If it is"
                        + " only a tight focus, more points will carry it through.");
            }
        }
    }

    /**
     * Trial runs cannot agree on a field that lies beyond a collapse. So this looks for one first, with ever shorter steps.
     *
     * @return values whose steps find the collapse; nothing if there is none
     */
    Optional<Values> scout(
            Plan.Method method,
            Refinement way,
            Function<Values, Stepper> steppers,
            Field input,
            double length,
            Progress progress) {
        int order = method.integrator().order(method.values());
        double setting = way.refine(way.coarsest(), 16, order);
        double before = Double.NaN;
        Field field = input.blank();
        for (int scouts = 0; scouts < MOST_SCOUTS && way.allows(setting); scouts++) {
            Values values = method.values().with(way.parameter(), setting);
            Stepper stepper = steppers.apply(values);
            double z = 0;
            long steps = 0;
            try {
                stepper.start(input, length);
                while (z < length && !progress.isCancelled()) {
                    z = stepper.step();
                    if (++steps % INTERVAL == 0) {
                        stepper.fieldAt(z, field);
                        check(field);
                    }
                }
                if (progress.isCancelled() || Double.isFinite(field.squaredNorm())) {
                    return Optional.empty();
                }
            } catch (Reached collapsed) {
                if (steps >= FEWEST_STEPS && Math.abs(z - before) <= AGREEMENT * z) {
                    return Optional.of(values);
                }
                before = z;
            } catch (IntegrationException tooCoarse) {
                before = Double.NaN;
            }
            setting = way.refine(setting, 2, order);
        }
        return Optional.empty();
    }

    private static int peak(Field field) {
        int peak = 0;
        double highest = 0;
        for (int k = 0; k < field.points(); k++) {
            double power = field.power(k);
            if (power > highest) {
                highest = power;
                peak = k;
            }
        }
        return peak;
    }

    private double concentration(Field field, int peak) {
        double energy = 0;
        for (int k = 0; k < weights.length; k++) {
            energy += weights[k] * field.power(k);
        }
        return field.power(peak) / energy;
    }

    /** The power some samples away; beyond an end, that of the mirror image. */
    private double beside(Field field, int k, int axis, int offset) {
        int index = grid.index(k, axis);
        return field.power(k + (Edges.image(grid.axis(axis), index + offset) - index) * grid.stride(axis));
    }
}
