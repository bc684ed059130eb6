package org.kerrline.integrator.etdrk4;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.AdaptiveStepper;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.Rates;
import org.kerrline.numerics.step.StageSums;
import org.kerrline.numerics.step.Weights;

/** The fifth stage, N at the end of a step, gives the error and is the first stage of the next. */
final class EtdStepper extends AdaptiveStepper {
    /** New coefficients cost about as much as a step, so its length is changed less often than in other methods. */
    private static final double BAND = 0.06;

    /** The frame is corrected after this many steps. */
    private static final int FRAME_STEPS = 32;

    private final LinearSymbol symbol;
    private final NonlinearTerm nonlinear;
    private final Frame frame;
    private final Coefficients main;
    private final Coefficients side;
    private final double[][] ones;
    private final double nominal;
    private final boolean chosen;
    private final Field carried;
    private final Field turned;
    private final Field k2;
    private final Field k3;
    private final Field k4;
    private Field k1;
    private Field k5;
    private double tolerance;
    private double lastLength;
    private int sinceCorrection;

    /** @param chosen whether the user gave the tolerance, which then holds however long the span */
    EtdStepper(
            FourierTransform transform,
            Grid grid,
            Equation equation,
            NonlinearTerm nonlinear,
            double tolerance,
            boolean chosen) {
        super(transform, equation.components(), 4, BAND);
        double[] omegas = transform.omegas(grid);
        symbol = new LinearSymbol(equation, transform, grid);
        this.nonlinear = nonlinear;
        nominal = tolerance;
        this.chosen = chosen;
        frame = new Frame(equation.components(), omegas);
        main = new Coefficients(symbol, frame);
        side = new Coefficients(symbol, frame);
        ones = Weights.ones(equation.components(), omegas.length);
        carried = new Field(equation.components(), omegas.length);
        turned = carried.blank();
        k1 = carried.blank();
        k2 = carried.blank();
        k3 = carried.blank();
        k4 = carried.blank();
        k5 = carried.blank();
    }

    @Override
    protected double firstStep(Field spectrum, double spanLength) {
        nonlinear.evaluate(0, spectrum, k1);
        Rates rates = Rates.of(symbol, spectrum, k1);
        tolerance = chosen ? nominal : nominal * rates.tightening(spanLength);
        return rates.firstStep(spanLength);
    }

    @Override
    protected void prepare(double z, Field from) {
        if (isFirstStep()) {
            nonlinear.evaluate(z, from, k5);
            frame.fitToField(symbol, from, k5);
            sinceCorrection = 0;
        } else if (++sinceCorrection == FRAME_STEPS) {
            Pointwise.multiply(main.turn(), k1, k1);
            Pointwise.multiply(main.turn(), k1, k1);
            frame.correct(lastLength, k1, k5);
            sinceCorrection = 0;
        }
        if (sinceCorrection == 0) {
            main.discard();
            side.discard();
        }
        Field spare = k1;
        k1 = k5;
        k5 = spare;
    }

    @Override
    protected double attempt(double z, double h, Field from, Field to) {
        lastLength = h;
        step(z, h, from, to);
        // In the frame, 6d = d₄ − d₂ − d₃, and half of d₄ stands for the turn.
        Pointwise.addScaled(turned, -1, k2, k2);
        double quadrature = h * StageSums.quadratureError(squaredNorm(k2) / 36, squaredNorm(turned) / 4);
        nonlinear.evaluate(z + h, to, k5);
        Pointwise.addAndMultiply(main.lastWeight(), k4, -1, k5, k4);
        double error = Math.max(Math.sqrt(squaredNorm(k4)), quadrature);
        return error == 0 ? 0 : error / Math.sqrt(squaredNorm(to)) / tolerance;
    }

    private double squaredNorm(Field field) {
        return Pointwise.dot(ones, field, field);
    }

    /**
     * Integrates the step's own parabola for N over a share θ of the way, with no new stage. The differences that it would have
     * found are θ(d₄ + (θ − 2) 6d) and θ(d₄ + 2(θ − 1) 6d), turned back from the end of the step.
     */
    @Override
    protected void sideStep(double z, double h, Field from, Field to) {
        double share = h / lastLength;
        side.prepare(h);
        Pointwise.addScaled(turned, share - 2, k2, k3);
        Pointwise.addScaled(turned, 2 * (share - 1), k2, k4);
        Pointwise.multiply(side.middleWeight(), k3, k3);
        Pointwise.multiplyAndAdd(side.lastWeight(), k4, 1, k3, k3);
        for (int c = 0; c < k3.components(); c++) {
            Pointwise.rotate(frame.rate(c), h - lastLength, k3.component(c));
        }
        Pointwise.multiply(side.turn(), k1, carried);
        Pointwise.multiply(side.turn(), carried, carried);
        Pointwise.multiplyAndAdd(side.first(), carried, share, k3, k3);
        Pointwise.multiply(side.halfStep(), from, carried);
        Pointwise.multiplyAndAdd(side.halfStep(), carried, 1, k3, to);
    }

    /**
     * Works on dᵢ, the difference of stage i from k₁ as the frame has turned it by then. It leaves R(d₂ + d₃) in k₂, and d₄ in
     * {@link #turned}.
     */
    private void step(double z, double h, Field from, Field to) {
        main.prepare(h);
        Pointwise.multiply(main.turn(), k1, turned);
        Pointwise.multiply(main.halfStep(), from, carried);
        Pointwise.multiplyAndAdd(main.halfFirst(), turned, 1, carried, to);
        nonlinear.evaluate(z + h / 2, to, k2);
        Pointwise.addScaled(k2, -1, turned, k2);
        Pointwise.multiplyAndAdd(main.halfSecond(), k2, 1, to, to);
        nonlinear.evaluate(z + h / 2, to, k3);
        Pointwise.addAndMultiply(main.turn(), k3, -1, turned, k3);
        Pointwise.multiplyAndAdd(main.turn(), k2, 1, k3, k2);
        Pointwise.multiply(main.turn(), turned, turned);
        Pointwise.multiply(main.halfStep(), carried, carried);
        Pointwise.multiplyAndAdd(main.first(), turned, 1, carried, carried);
        Pointwise.multiplyAndAdd(main.second(), k3, 1, carried, to);
        nonlinear.evaluate(z + h, to, k4);
        Pointwise.addScaled(k4, -1, turned, turned);
        Pointwise.multiplyAndAdd(main.middleWeight(), k2, 1, carried, to);
        Pointwise.multiplyAndAdd(main.lastWeight(), turned, 1, to, to);
    }
}
