package org.kerrline.numerics.step;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.IntegrationException;
import org.kerrline.numerics.Pointwise;

/** The classical method of order 4. A step may work in place. */
public final class RungeKutta implements OneStepMethod {
    /** It is stable on the imaginary axis up to h|λ| = 2√2. */
    public static final double STABLE = 2 * Math.sqrt(2);

    private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
    private static final double[] NODES = {0, 0.5, 0.5, 1};
    private static final int POWER_ITERATIONS = 40;

    /** So many iterations fall short of the largest eigenvalue by up to this factor. */
    private static final double SHORTFALL = 1.02;

    private static final double PERTURBATION = 1e-6;

    private final RightHandSide slope;
    private final Field start;
    private final Field trial;
    private final Field rate;

    /** @param shape is only looked at */
    public RungeKutta(RightHandSide slope, Field shape) {
        this.slope = slope;
        start = shape.blank();
        trial = shape.blank();
        rate = shape.blank();
    }

    /** For the flow of N in a splitting, which keeps its order if z advances with the linear flow alone. */
    public static OneStepMethod atFrozenPosition(RightHandSide slope, Field shape) {
        RungeKutta method = new RungeKutta(slope, shape);
        return (z, h, from, to) -> method.step(z, 0, h, from, to);
    }

    @Override
    public void step(double z, double h, Field from, Field to) {
        step(z, h, h, from, to);
    }

    /** @param travel how far z moves during the step */
    private void step(double z, double travel, double h, Field from, Field to) {
        start.copyFrom(from);
        for (int stage = 0; stage < NODES.length; stage++) {
            if (stage > 0) {
                Pointwise.addScaled(start, h * NODES[stage], rate, trial);
            }
            slope.evaluate(z + travel * NODES[stage], stage == 0 ? start : trial, rate);
            Pointwise.addScaled(stage == 0 ? start : to, h * WEIGHTS[stage], rate, to);
        }
    }

    /** The largest |λ| of the slope's Jacobian at a state, by power iteration. */
    public double fastestRate(Field state) {
        RandomGenerator random = new SplittableRandom(1);
        for (int c = 0; c < rate.components(); c++) {
            Arrays.setAll(rate.component(c).re(), _ -> random.nextDouble(-1, 1));
            Arrays.setAll(rate.component(c).im(), _ -> random.nextDouble(-1, 1));
        }
        double size = PERTURBATION * (state.squaredNorm() > 0 ? Math.sqrt(state.squaredNorm()) : 1);
        slope.evaluate(0, state, start);
        for (int k = 0; k < POWER_ITERATIONS && rate.squaredNorm() > 0; k++) {
            Pointwise.addScaled(state, size / Math.sqrt(rate.squaredNorm()), rate, trial);
            slope.evaluate(0, trial, rate);
            Pointwise.addScaled(rate, -1, start, rate);
        }
        return SHORTFALL * Math.sqrt(rate.squaredNorm()) / size;
    }

    /** @throws IntegrationException if a span has fewer steps than stability needs */
    public static void requireSteps(long steps, double needed) {
        if (steps < needed) {
            throw new IntegrationException("the method is unstable with " + steps
                    + " steps on this grid, and needs at least " + FixedSteps.roundUp(needed));
        }
    }
}
