package org.kerrline.numerics.step;

import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.ComponentTask;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Simd;

/**
 * One step of the classical Runge-Kutta method in the interaction picture, on spectra. With P = exp(hL/2):
 *
 * <pre>
 * v = P u    k₁ = P N(u)    k₂ = N(v + h k₁/2)    k₃ = N(v + h k₂/2)    k₄ = N(P (v + h k₃))
 * u(z + h) = P (v + h (k₁ + 2k₂ + 2k₃)/6) + h k₄/6
 * </pre>
 *
 * It has order 4 and costs four evaluations of N, or three for a further try from the same point. Balac et al., ESAIM:
 * Math. Model. Numer. Anal. (2015), equations 3.12 and 3.14.
 */
public final class Rk4ip {
    private final NonlinearTerm nonlinear;
    private final LinearPropagator linear;
    private final Field slope;
    private final Field k2;
    private final Field k3;
    private final Field k4;
    private final StageSums[] parts;
    private final StageSums sums = new StageSums();

    /** Each makes the argument of the next stage, or at last the result, from u. */
    private final ComponentTask second;

    private final ComponentTask third;
    private final ComponentTask fourth;
    private final ComponentTask finish;
    private double length;

    /** @param weights of the inner product of the {@link #sums}, by component and bin */
    public Rk4ip(LinearSymbol symbol, NonlinearTerm nonlinear, double[][] weights) {
        this.nonlinear = nonlinear;
        linear = new LinearPropagator(symbol);
        slope = new Field(symbol.components(), symbol.points());
        k2 = slope.blank();
        k3 = slope.blank();
        k4 = slope.blank();
        Field factors = linear.factors(0);
        List<Stages> stages = IntStream.range(0, symbol.components())
                .mapToObj(c -> new Stages(
                        slope.component(c),
                        k2.component(c),
                        k3.component(c),
                        k4.component(c),
                        factors.component(c),
                        weights[c]))
                .toList();
        StageSums[] byComponent = stages.stream().map(_ -> new StageSums()).toArray(StageSums[]::new);
        parts = byComponent;
        second = new ComponentTask((c, u, next) -> Pointwise.addAndMultiply(
                stages.get(c).factor(), u, length / 2, stages.get(c).slope(), next));
        third = new ComponentTask((c, u, next) -> Pointwise.multiplyAndAdd(
                stages.get(c).factor(), u, length / 2, stages.get(c).k2(), next));
        fourth = new ComponentTask((c, u, next) -> {
            Pointwise.multiplyAndAdd(
                    stages.get(c).factor(), u, length, stages.get(c).k3(), next);
            Pointwise.multiply(stages.get(c).factor(), next, next);
        });
        finish = new ComponentTask((c, u, result) -> {
            byComponent[c].clear();
            Rk4ipFinish.apply(Simd.pays(u.length()), length, u, stages.get(c), result, byComponent[c]);
        });
    }

    /** With sums in the plain inner product. */
    public Rk4ip(LinearSymbol symbol, NonlinearTerm nonlinear) {
        this(symbol, nonlinear, Weights.ones(symbol.components(), symbol.points()));
    }

    /** A stepper of this method, with the equal steps that {@link FixedSteps} asks for. */
    public static Stepper withEqualSteps(Values values, Equation equation, Grid grid, Fourier fourier) {
        FourierTransform transform = fourier.transform(grid);
        Rk4ip rk4ip = new Rk4ip(new LinearSymbol(equation, transform, grid), equation.nonlinearTerm(fourier));
        OneStepMethod method = (z, h, from, to) -> {
            rk4ip.begin(z, from);
            rk4ip.step(z, h, from, to);
        };
        return new ScheduledStepper(transform, equation.components(), method, StepSchedule.equal(values));
    }

    /** Evaluates N(z, u), which every step from this point shares. */
    public void begin(double z, Field u) {
        nonlinear.evaluate(z, u, slope);
    }

    /** N(z, u) as {@link #begin} left it. */
    public Field slope() {
        return slope;
    }

    /** Steps from the point given to {@link #begin}. The result must be another field than u. */
    public void step(double z, double h, Field u, Field result) {
        length = h;
        linear.factors(h / 2);
        second.apply(u, result);
        nonlinear.evaluate(z + h / 2, result, k2);
        third.apply(u, result);
        nonlinear.evaluate(z + h / 2, result, k3);
        fourth.apply(u, result);
        nonlinear.evaluate(z + h, result, k4);
        finish.apply(u, result);
        sums.clear();
        for (StageSums part : parts) {
            sums.add(part);
        }
    }

    /** Those of the last step. */
    public StageSums sums() {
        return sums;
    }

    /** The last stage of the last step. An error estimate may overwrite it. */
    public Field k4() {
        return k4;
    }
}
