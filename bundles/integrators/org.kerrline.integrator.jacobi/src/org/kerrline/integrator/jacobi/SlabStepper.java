package org.kerrline.integrator.jacobi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Values;
import org.kerrline.discrete.DenseSolver;
import org.kerrline.discrete.GridStepper;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.Iteration;
import org.kerrline.numerics.step.RightHandSide;

/**
 * Collocation along z. The first sweeps use the Jacobian of L alone, which is factored once and also makes the starting
 * guess; if they are slow, Newton's method takes over. N is not analytic, so real and imaginary parts are separate unknowns.
 */
final class SlabStepper extends GridStepper {
    /** A sweep must reduce the change this much, or the Jacobian is taken afresh. */
    private static final double BRISK = 0.2;

    /** The step of the differences that make a Jacobian, over the size of the field. */
    private static final double PERTURBATION = 1e-7;

    private final LobattoSystem system;
    private final RightHandSide linearPart;
    private final Iteration iteration;

    /** 0 and the collocation nodes, as shares of the step. */
    private final double[] nodes;

    private final double[][] derivative;
    private final double[] toEnd;

    /** The inner values at each of the nodes. */
    private final List<Field> stages;

    /** The same with the ends: the polynomial of the last step. */
    private final List<Field> slab;

    private final int size;
    private final DenseSolver linear;
    private final DenseSolver newton;
    private final double[] defect;
    private final Field rate;
    private final Field shifted;
    private double stepSize = Double.NaN;

    SlabStepper(Values values, LobattoSystem system, double[] inner) {
        super(values, system.blankWhole());
        this.system = system;
        linearPart = system::evaluateLinear;
        iteration = Iteration.of(values);
        nodes = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(inner)).toArray();
        derivative = Polynomials.matrix(nodes, nodes, 1);
        toEnd = Polynomials.weights(nodes, 1, 0);
        stages = Stream.generate(system::blank).limit(nodes.length).toList();
        slab = Stream.generate(system::blankWhole).limit(nodes.length).toList();
        rate = system.blank();
        shifted = system.blank();
        size = 2 * rate.components() * rate.points();
        defect = new double[size * inner.length];
        linear = new DenseSolver(defect.length);
        newton = new DenseSolver(defect.length);
    }

    @Override
    protected void load(Field samples, Field state) {
        system.read(samples, state);
    }

    @Override
    protected void store(double z, Field state, Field samples) {
        system.write(state, samples);
    }

    @Override
    protected void begin(Field state, double h, long count) {
        stepSize = h;
        stages.forEach(stage -> LobattoSystem.trim(state, stage));
        linearise(linearPart, 0, 1, linear);
    }

    @Override
    protected void advance(double z, double h, Field from, Field to) {
        for (int j = 0; j < nodes.length; j++) {
            LobattoSystem.trim(from, stages.get(j));
        }
        DenseSolver solver = linear;
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 1; ; sweep++) {
            double change = correct(z, solver);
            if (iteration.hasConverged(sweep, change)) {
                break;
            }
            if (change > BRISK * before) {
                solver = newton;
                linearise(system, z, PERTURBATION, newton);
            }
            before = change;
        }
        slab.getFirst().copyFrom(from);
        for (int j = 1; j < nodes.length; j++) {
            system.complete(z + nodes[j] * h, stages.get(j), slab.get(j));
        }
        combine(toEnd, slab, to);
    }

    @Override
    protected void sideStep(double z, double h, Field from, Field to) {
        combine(Polynomials.weights(nodes, h / stepSize, 0), slab, to);
    }

    private static void combine(double[] weights, List<Field> fields, Field result) {
        result.clear();
        for (int j = 0; j < weights.length; j++) {
            Pointwise.addScaled(result, weights[j], fields.get(j), result);
        }
    }

    /** One sweep. It returns the relative change. */
    private double correct(double z, DenseSolver solver) {
        int points = rate.points();
        for (int j = 1; j < nodes.length; j++) {
            system.evaluate(z + nodes[j] * stepSize, stages.get(j), rate);
            combine(derivative[j], stages, shifted);
            Pointwise.addScaled(shifted, -stepSize, rate, shifted);
            for (int u = 0; u < size; u++) {
                defect[(j - 1) * size + u] = part(shifted, u)[u % points];
            }
        }
        solver.solve(defect);
        double change = 0;
        double norm = 0;
        for (int j = 1; j < nodes.length; j++) {
            for (int u = 0; u < size; u++) {
                double step = defect[(j - 1) * size + u];
                part(stages.get(j), u)[u % points] -= step;
                change += step * step;
            }
            norm += stages.get(j).squaredNorm();
        }
        return change == 0 ? 0 : Math.sqrt(change / norm);
    }

    private void linearise(RightHandSide slope, double z, double perturbation, DenseSolver solver) {
        int points = rate.points();
        solver.clear();
        for (int j = 1; j < nodes.length; j++) {
            Field stage = stages.get(j);
            double shift = perturbation * (stage.squaredNorm() > 0 ? Math.sqrt(stage.squaredNorm() / points) : 1);
            int first = (j - 1) * size;
            slope.evaluate(z + nodes[j] * stepSize, stage, rate);
            for (int u = 0; u < size; u++) {
                double kept = part(stage, u)[u % points];
                part(stage, u)[u % points] += shift;
                slope.evaluate(z + nodes[j] * stepSize, stage, shifted);
                part(stage, u)[u % points] = kept;
                for (int v = 0; v < size; v++) {
                    solver.add(
                            first + v,
                            first + u,
                            -stepSize * (part(shifted, v)[v % points] - part(rate, v)[v % points]) / shift);
                }
                for (int m = 1; m < nodes.length; m++) {
                    solver.add(first + u, (m - 1) * size + u, derivative[j][m]);
                }
            }
        }
        solver.factor();
    }

    /** The array that holds one of a field's real unknowns. */
    private static double[] part(Field field, int unknown) {
        int array = unknown / field.points();
        return array % 2 == 0
                ? field.component(array / 2).re()
                : field.component(array / 2).im();
    }
}
