package org.kerrline.numerics.step;

import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.model.Waveplates;
import org.kerrline.api.parameter.Values;

/**
 * Carries a field through {@link Waveplates} with any integrator. In a plate's own axes the birefringence is a diagonal
 * term ±iωδ of L, the same for every plate, and N does not notice the turn. So each plate is an ordinary section, the
 * birefringence is exact, and the integrator keeps its order.
 *
 * @hidden the engine and the contract suite put it round an integrator
 */
public final class PlateStepper implements Stepper {
    private final Waveplates plates;
    private final Stepper inner;
    private final Field work;
    private int plate;
    /** Within the plate. */
    private double reached;

    private double position;

    private record AlongAxes(Equation equation, double delayRate) implements Equation {
        @Override
        public int components() {
            return 2;
        }

        @Override
        public Complex linear(int component, double omega) {
            return equation.linear(component, omega).plus(new Complex(0, (1 - 2 * component) * delayRate * omega));
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return equation.nonlinearTerm(fourier);
        }

        @Override
        public <C extends Capability> Optional<C> capability(Class<C> type) {
            return equation.capability(type);
        }
    }

    private PlateStepper(Waveplates plates, Stepper inner, int points) {
        this.plates = plates;
        this.inner = inner;
        work = new Field(2, points);
    }

    /** The plates of one span, if its fiber has any. */
    public static Optional<Waveplates> draw(Equation equation, double length, long seed) {
        return equation.capability(RandomBirefringence.class)
                .filter(fiber -> fiber.noiseStrength() > 0)
                .map(fiber -> new Waveplates(fiber, length, seed));
    }

    /** A stepper for the one span that the plates belong to: the integrator's own, or else one of this class. */
    public static Stepper through(
            Waveplates plates, Integrator integrator, Values values, Equation equation, Grid grid, Fourier fourier) {
        return integrator
                .stepperThrough(plates, values, equation, grid, fourier)
                .orElseGet(() -> {
                    Equation alongAxes = new AlongAxes(equation, plates.delayRate());
                    return new PlateStepper(
                            plates, integrator.stepper(values, alongAxes, grid, fourier), grid.points());
                });
    }

    @Override
    public void start(Field input, double length) {
        work.copyFrom(input);
        position = 0;
        enter(0);
    }

    private void enter(int next) {
        plate = next;
        turn(work, -1);
        inner.startSection(work, plates.start(plate), plates.start(plate + 1), plates.start(plates.count()));
    }

    @Override
    public double step() {
        if (position == plates.start(plate + 1)) {
            fieldAt(position, work);
            enter(plate + 1);
        }
        double from = plates.start(plate);
        double to = plates.start(plate + 1);
        reached = inner.step();
        position = reached >= to - from ? to : Math.min(to, from + reached);
        return position;
    }

    @Override
    public void fieldAt(double z, Field output) {
        inner.fieldAt(z >= position ? reached : z - plates.start(plate), output);
        turn(output, 1);
    }

    @Override
    public long rejectedSteps() {
        return inner.rejectedSteps();
    }

    /**
     * Multiplies by [c, −s*; s, c], whose columns are the eigenvectors of n·σ, or for the direction −1 by its inverse.
     */
    private void turn(Field field, int direction) {
        double azimuth = Math.atan2(plates.axis(plate, 1), plates.axis(plate, 0));
        double c = Math.sqrt((1 + plates.axis(plate, 2)) / 2);
        double s = direction * Math.sqrt((1 - plates.axis(plate, 2)) / 2);
        double sr = s * Math.cos(azimuth);
        double si = s * Math.sin(azimuth);
        double[] xr = field.component(0).re();
        double[] xi = field.component(0).im();
        double[] yr = field.component(1).re();
        double[] yi = field.component(1).im();
        for (int k = 0; k < xr.length; k++) {
            double ar = xr[k];
            double ai = xi[k];
            double br = yr[k];
            double bi = yi[k];
            xr[k] = c * ar - sr * br - si * bi;
            xi[k] = c * ai - sr * bi + si * br;
            yr[k] = c * br + sr * ar - si * ai;
            yi[k] = c * bi + sr * ai + si * ar;
        }
    }
}
