package org.kerrline.integrator.splitstep;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;

/** Takes the steps that {@link EqualError} counts for the whole field. */
final class EqualErrorStepper implements Stepper {
    private final EqualError law;
    private final Stepper steps;
    private final FourierTransform transform;
    private final NonlinearTerm nonlinear;
    private final double[] omegas;
    private final Field spectrum;
    private final Field slope;

    EqualErrorStepper(Splitting method, Equation equation, Grid grid, Fourier fourier, double scale) {
        law = new EqualError(equation, scale);
        steps = method.scheduled(law.schedule());
        transform = method.transform();
        nonlinear = equation.nonlinearTerm(fourier);
        omegas = transform.omegas(grid);
        spectrum = new Field(equation.components(), grid.points());
        slope = spectrum.blank();
    }

    @Override
    public void start(Field input, double length) {
        startSection(input, 0, length, length);
    }

    @Override
    public void startSection(Field input, double from, double to, double spanLength) {
        if (from == 0) {
            count(input, spanLength);
        }
        steps.startSection(input, from, to, spanLength);
    }

    private void count(Field input, double length) {
        transform.toSpectrum(input, spectrum);
        nonlinear.evaluate(0, spectrum, slope);
        double total = Math.max(Double.MIN_NORMAL, spectrum.squaredNorm());
        double mean = 0;
        double square = 0;
        for (int bin = 0; bin < omegas.length; bin++) {
            double moment = omegas[bin] * spectrum.power(bin);
            mean += moment;
            square += moment * omegas[bin];
        }
        mean /= total;
        law.count(
                length,
                Math.sqrt(slope.squaredNorm() / total),
                mean,
                Math.sqrt(12 * Math.max(0, square / total - mean * mean)));
    }

    @Override
    public double step() {
        return steps.step();
    }

    @Override
    public void fieldAt(double z, Field output) {
        steps.fieldAt(z, output);
    }
}
