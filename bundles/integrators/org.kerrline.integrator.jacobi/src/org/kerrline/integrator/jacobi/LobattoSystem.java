package org.kerrline.integrator.jacobi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.field.Walls;
import org.kerrline.api.model.Equation;
import org.kerrline.discrete.Dense;
import org.kerrline.discrete.DifferentialForm;
import org.kerrline.discrete.LineMatrix;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.space.Differentiator;
import org.kerrline.numerics.space.Edges;
import org.kerrline.numerics.space.Nonlinearity;
import org.kerrline.numerics.step.RightHandSide;

/** Collocation along the axis. The state is the field at the inner nodes; the two conditions give it at the ends. */
final class LobattoSystem implements RightHandSide {
    /** The input is read at the nodes by polynomials through so many of its samples. */
    private static final int READING_POINTS = 10;

    private final DifferentialForm form;
    private final Nonlinearity nonlinearity;
    private final Walls.Writer walls;
    private final boolean prescribed;
    private final LineMatrix reading;
    private final LineMatrix writing;
    private final Differentiator derivatives;

    /** Gives all nodal values from the inner ones, with the data of the two conditions in the places of the ends. */
    private final LineMatrix completion;

    private final Field wallValues;
    private final Field whole;
    private final Field rate;
    private final ComplexArray work;

    /** @param inner the nodes within (0, 1) */
    LobattoSystem(Equation equation, Grid grid, Fourier fourier, double[] inner) {
        GridAxis axis = grid.axis(0);
        double[] nodes = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(inner)), DoubleStream.of(1))
                .map(x -> axis.from() + x * axis.length())
                .toArray();
        form = DifferentialForm.of(equation, grid).orElseThrow();
        nonlinearity = new Nonlinearity(equation, new double[][] {nodes}, fourier);
        walls = Edges.writer(grid);
        prescribed = axis.boundary() != Boundary.NEUMANN;
        reading = reading(axis, nodes);
        writing = new LineMatrix(Polynomials.matrix(nodes, axis.positions(), 0));
        List<LineMatrix> byOrder = Stream.of(1, 2)
                .map(order -> new LineMatrix(Polynomials.matrix(nodes, nodes, order)))
                .toList();
        derivatives = (_, order, samples, result) -> byOrder.get(order - 1).apply(1, samples, result);
        completion = completion(axis, nodes);
        wallValues = new Field(equation.components(), grid.points());
        whole = new Field(equation.components(), nodes.length);
        rate = whole.blank();
        work = new ComplexArray(nodes.length);
    }

    private static LineMatrix reading(GridAxis axis, double[] nodes) {
        int count = Math.min(READING_POINTS, axis.points());
        return new LineMatrix(nodes.length, axis.points(), entries -> {
            for (int node = 0; node < nodes.length; node++) {
                double place = (nodes[node] - axis.from()) / axis.step();
                int first = Math.clamp((int) place + 1 - count / 2, 0, axis.points() - count);
                double[] weights = Polynomials.weights(first, count, place, 0);
                for (int j = 0; j < count; j++) {
                    entries.add(node, first + j, weights[j]);
                }
            }
        });
    }

    private static LineMatrix completion(GridAxis axis, double[] nodes) {
        int last = nodes.length - 1;
        double[][] identity = Polynomials.matrix(nodes, nodes, 0);
        double[][] conditions = identity.clone();
        if (axis.boundary() == Boundary.NEUMANN) {
            conditions[0] = Polynomials.weights(nodes, axis.from(), 1);
            conditions[last] = Polynomials.weights(nodes, axis.to(), 1);
        } else if (axis.boundary() == Boundary.INTEGRAL) {
            Polynomials.Rule rule = Polynomials.gauss(last / 2 + 1, 0, 0);
            double[] places = Arrays.stream(rule.nodes())
                    .map(x -> axis.from() + x * axis.length())
                    .toArray();
            double[][] weights = {
                Arrays.stream(rule.weights())
                        .map(weight -> weight * axis.length())
                        .toArray()
            };
            conditions[last] = Dense.times(weights, Polynomials.matrix(nodes, places, 0))[0];
        }
        return new LineMatrix(Dense.solve(conditions, identity));
    }

    /** Zeros at all nodes. */
    Field blankWhole() {
        return whole.blank();
    }

    /** Zeros at the inner nodes. */
    Field blank() {
        return new Field(whole.components(), whole.points() - 2);
    }

    /** From the samples of the axis to all nodes. */
    void read(Field samples, Field result) {
        for (int c = 0; c < result.components(); c++) {
            reading.apply(1, samples.component(c), result.component(c));
        }
    }

    /** From all nodes to the samples of the axis. */
    void write(Field nodal, Field samples) {
        for (int c = 0; c < samples.components(); c++) {
            writing.apply(1, nodal.component(c), samples.component(c));
        }
    }

    /** From all nodes to the inner ones. */
    static void trim(Field nodal, Field result) {
        for (int c = 0; c < result.components(); c++) {
            System.arraycopy(nodal.component(c).re(), 1, result.component(c).re(), 0, result.points());
            System.arraycopy(nodal.component(c).im(), 1, result.component(c).im(), 0, result.points());
        }
    }

    /** From the inner nodes to all. */
    void complete(double z, Field state, Field result) {
        walls.write(z, wallValues);
        for (int c = 0; c < state.components(); c++) {
            gather(state.component(c).re(), wallValues.component(c).re(), work.re());
            gather(state.component(c).im(), wallValues.component(c).im(), work.im());
            completion.apply(1, work, result.component(c));
        }
    }

    private void gather(double[] inner, double[] data, double[] result) {
        System.arraycopy(inner, 0, result, 1, inner.length);
        result[0] = prescribed ? data[0] : 0;
        result[result.length - 1] = prescribed ? data[data.length - 1] : 0;
    }

    @Override
    public void evaluate(double z, Field state, Field result) {
        complete(z, state, whole);
        nonlinearity.evaluate(z, whole, derivatives, rate);
        finish(result);
    }

    /** The same without N. */
    void evaluateLinear(double z, Field state, Field result) {
        complete(z, state, whole);
        rate.clear();
        finish(result);
    }

    private void finish(Field result) {
        form.addTo(whole, derivatives, work, rate);
        trim(rate, result);
    }
}
