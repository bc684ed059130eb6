package org.kerrline.engine.plan;

import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;

/**
 * Part of a tapered or pumped span, as an equation that any integrator can advance at its full order.
 *
 * <p>The true L varies with z. This equation has its mean for L, and is that of B = exp(−X) A, where X(z) = ∫ (L − mean)
 * dz is known in closed form: dB/dz = mean · B + exp(−X) N(z, exp(X) B). At both ends X is 0, and B is the field itself.
 *
 * <p>The gain of the Raman exchange counts by its mean alone, so a section must be short enough for that.
 */
public final class Section implements Equation, KerrMedium, RandomBirefringence {
    private final Medium medium;
    private final Equation start;
    private final Equation end;
    private final double from;
    private final double length;
    private final double meanShare;
    private final double meanGain;

    Section(Medium medium, double from, double to) {
        this.medium = medium;
        this.from = from;
        start = medium.fiber().equation();
        end = medium.end();
        length = to - from;
        meanShare = (medium.tapered(to) - medium.tapered(from)) / length;
        meanGain = (medium.pumped(to) - medium.pumped(from)) / length;
    }

    @Override
    public int components() {
        return start.components();
    }

    @Override
    public Complex linear(int component, double omega) {
        return start.linear(component, omega)
                .plus(change(component, omega).times(meanShare))
                .plus(new Complex(
                        (meanGain + (medium.exchanged(omega, from + length) - medium.exchanged(omega, from)) / length)
                                / 2,
                        0));
    }

    private Complex change(int component, double omega) {
        return isTapered() ? end.linear(component, omega).minus(start.linear(component, omega)) : Complex.ZERO;
    }

    private boolean isTapered() {
        return medium.profile().taper().isPresent();
    }

    /** Ideal distributed gain only changes the loss. */
    private boolean isUniform() {
        return !isTapered()
                && medium.profile().pump().filter(pump -> pump.decay() > 0).isEmpty();
    }

    /** X is this times the difference between the two fibers' L, plus half of {@link #excessPumping}. */
    private double excessTaper(double z) {
        return medium.tapered(from + z) - medium.tapered(from) - meanShare * z;
    }

    private double excessPumping(double z) {
        return medium.pumped(from + z) - medium.pumped(from) - meanGain * z;
    }

    /** The natural logarithm of the power of A over that of B, at the carrier. */
    public double excessLogGain(double z) {
        return excessPumping(z) + 2 * excessTaper(z) * change(0, 0).re();
    }

    /** Turns the samples of B at z into those of the field. */
    public void restore(double z, Field samples, FourierTransform transform, Grid grid) {
        if (z < length && !isUniform()) {
            transform.toSpectrum(samples, samples);
            new Excess(transform.omegas(grid)).apply(z, 1, samples, samples);
            transform.toTime(samples, samples);
        }
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        NonlinearTerm first = start.nonlinearTerm(fourier);
        if (isUniform()) {
            return (z, spectrum, result) -> first.evaluate(from + z, spectrum, result);
        }
        Grid grid = medium.fiber().grid();
        Excess excess = new Excess(fourier.transform(grid.points()).omegas(grid));
        NonlinearTerm last = isTapered() ? end.nonlinearTerm(fourier) : first;
        Field actual = new Field(components(), grid.points());
        Field other = isTapered() ? actual.blank() : actual;
        return (z, spectrum, result) -> {
            excess.apply(z, 1, spectrum, actual);
            first.evaluate(from + z, actual, result);
            if (isTapered()) {
                last.evaluate(from + z, actual, other);
                Pointwise.addScaled(other, -1, result, other);
                Pointwise.addScaled(result, medium.share(from + z), other, result);
            }
            excess.apply(z, -1, result, result);
        };
    }

    /** Multiplies spectra by exp(±X). */
    private final class Excess {
        private final Optional<LinearPropagator> taper;

        Excess(double[] omegas) {
            taper = medium.profile().taper().map(_ -> new LinearPropagator(new LinearSymbol(new Change(), omegas)));
        }

        void apply(double z, int sign, Field spectrum, Field result) {
            if (taper.isPresent()) {
                taper.get().apply(sign * excessTaper(z), spectrum, result);
            } else if (result != spectrum) {
                result.copyFrom(spectrum);
            }
            double gain = Math.exp(sign * excessPumping(z) / 2);
            for (int c = 0; gain != 1 && c < result.components(); c++) {
                Pointwise.scale(gain, result.component(c));
            }
        }
    }

    /** The linear equation whose L is the end fiber's less the first one's. */
    private final class Change implements Equation {
        @Override
        public int components() {
            return start.components();
        }

        @Override
        public Complex linear(int component, double omega) {
            return change(component, omega);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return (_, _, result) -> IntStream.range(0, components())
                    .forEach(c -> result.component(c).clear());
        }
    }

    /** A capability that describes N is lost where N is seen through X, unless it is known to survive that. */
    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        if (type == KerrMedium.class || type == RandomBirefringence.class) {
            return start.capability(type).map(_ -> type.cast(this));
        }
        boolean conserved = type == ConservedQuantity.class && quantity(start).equals(quantity(end));
        return conserved || isUniform() ? start.capability(type) : Optional.empty();
    }

    private static Optional<String> quantity(Equation equation) {
        return equation.capability(ConservedQuantity.class).map(ConservedQuantity::quantityName);
    }

    @Override
    public double gamma() {
        return medium.gamma(from + length / 2);
    }

    @Override
    public double noiseStrength() {
        return medium.birefringence(from, from + length);
    }

    /** Its share of the span's plates. */
    @Override
    public int platesPerSpan() {
        int all = start.capability(RandomBirefringence.class)
                .map(RandomBirefringence::platesPerSpan)
                .orElse(1);
        return (int) Math.max(1, Math.round(all * length / medium.length()));
    }
}
