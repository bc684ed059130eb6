package org.kerrline.integrator.etdrk4;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.integrator.etdrk4.Coefficients.Entry;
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
            Pointwise.multiply(main.get(Entry.R), k1, k1);
            Pointwise.multiply(main.get(Entry.R), k1, k1);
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
        step(main, z, h, from, to);
        nonlinear.evaluate(z + h, to, k5);
        double quadrature = h * quadratureError();
        Pointwise.addScaled(k4, -1, k5, k4);
        Pointwise.multiply(main.get(Entry.B4), k4, k4);
        double error = Math.max(Math.sqrt(squaredNorm(k4)), quadrature);
        return error == 0 ? 0 : error / Math.sqrt(squaredNorm(to)) / tolerance;
    }

    /** In the frame, 6d = k₁ − k₂ − k₃ + k₄, and half of k₄ − k₁ stands for the turn. */
    private double quadratureError() {
        Field turn = main.get(Entry.R);
        Pointwise.multiply(turn, k1, carried);
        Pointwise.addAndMultiply(turn, carried, -1, k2, k3);
        Pointwise.addScaled(k3, 1, k4, k3);
        Pointwise.multiplyAndAdd(turn, carried, -1, k4, carried);
        return StageSums.quadratureError(squaredNorm(k3) / 36, squaredNorm(carried) / 4);
    }

    private double squaredNorm(Field field) {
        return Pointwise.dot(ones, field, field);
    }

    @Override
    protected void sideStep(double z, double h, Field from, Field to) {
        step(side, z, h, from, to);
    }

    /** Leaves k₂ + k₃ in k₂. */
    private void step(Coefficients table, double z, double h, Field from, Field to) {
        table.prepare(h);
        Pointwise.multiply(table.halfStep(), from, carried);
        Pointwise.multiplyAndAdd(table.get(Entry.A21), k1, 1, carried, to);
        nonlinear.evaluate(z + h / 2, to, k2);
        Pointwise.multiplyAndAdd(table.get(Entry.A31), k1, 1, carried, to);
        Pointwise.multiplyAndAdd(table.get(Entry.A32), k2, 1, to, to);
        nonlinear.evaluate(z + h / 2, to, k3);
        Pointwise.multiply(table.halfStep(), carried, carried);
        Pointwise.multiplyAndAdd(table.get(Entry.A41), k1, 1, carried, to);
        Pointwise.multiplyAndAdd(table.get(Entry.A43), k3, 1, to, to);
        nonlinear.evaluate(z + h, to, k4);
        Pointwise.addScaled(k2, 1, k3, k2);
        Pointwise.multiplyAndAdd(table.get(Entry.B1), k1, 1, carried, to);
        Pointwise.multiplyAndAdd(table.get(Entry.B2), k2, 1, to, to);
        Pointwise.multiplyAndAdd(table.get(Entry.B4), k4, 1, to, to);
    }
}
