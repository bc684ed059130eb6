package org.kerrline.numerics.step;

import java.util.function.Consumer;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.numerics.Pointwise;

/**
 * Solves (u₁ − u₀)/h = Lm + iVm for u₁, where m = (u₀ + u₁)/2. L is inverted exactly and the rest iterated, m ← (u₀ +
 * (h/2) F[iVm]) / (1 − hL/2), which converges while h·max|V| is well below 2. Without loss, any real V keeps the energy.
 */
public final class MidpointSolver {
    private final FourierTransform transform;
    private final LinearSymbol symbol;
    private final Iteration iteration;
    private final Field resolvent;
    private final Field middle;
    private double distance = Double.NaN;

    public MidpointSolver(FourierTransform transform, LinearSymbol symbol, Iteration iteration) {
        this.transform = transform;
        this.symbol = symbol;
        this.iteration = iteration;
        resolvent = new Field(symbol.components(), symbol.points());
        middle = resolvent.blank();
    }

    /**
     * Steps from spectrum to spectrum.
     *
     * @param potential multiplies the samples of m in time by iV, in place
     * @throws org.kerrline.api.integrator.IntegrationException if the iteration does not converge
     */
    public void step(double h, Field from, Consumer<Field> potential, Field to) {
        if (h != distance) {
            prepare(h);
        }
        Pointwise.multiply(resolvent, from, middle);
        int sweep = 0;
        double change;
        do {
            transform.toTime(middle, to);
            potential.accept(to);
            transform.toSpectrum(to, to);
            Pointwise.addScaled(from, h / 2, to, to);
            Pointwise.multiply(resolvent, to, to);
            change = middle.relativeDistance(to);
            middle.copyFrom(to);
        } while (!iteration.hasConverged(++sweep, change));
        Pointwise.reflect(from, middle, to);
    }

    private void prepare(double h) {
        for (int c = 0; c < resolvent.components(); c++) {
            ComplexArray factor = resolvent.component(c);
            for (int k = 0; k < factor.length(); k++) {
                double re = 1 - h / 2 * symbol.growth(c)[k];
                double im = h / 2 * symbol.wavenumber(c)[k];
                factor.re()[k] = re / (re * re + im * im);
                factor.im()[k] = im / (re * re + im * im);
            }
        }
        distance = h;
    }
}
