package org.kerrline.engine.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.model.RandomBirefringence;

/** The equation of one span whose loss, dispersion or PMD was measured, and differs from that of its type of fiber. */
public record MeasuredFiber(Equation nominal, Correction correction) implements Equation, RandomBirefringence {
    /**
     * What a span has beyond its type.
     *
     * @param alpha is added to the attenuation of power
     * @param beta2 is added at the carrier, and beta3 likewise
     * @param birefringence the strength ν, in place of the type's
     */
    public record Correction(double alpha, double beta2, double beta3, OptionalDouble birefringence) {
        static final Correction NONE = new Correction(0, 0, 0, OptionalDouble.empty());
    }

    /** The type of one span. */
    public static FiberType of(FiberType type, Correction correction) {
        return correction.equals(Correction.NONE) ? type : type.with(new MeasuredFiber(type.equation(), correction));
    }

    static Correction correctionOf(Equation equation) {
        return equation instanceof MeasuredFiber measured ? measured.correction : Correction.NONE;
    }

    @Override
    public int components() {
        return nominal.components();
    }

    @Override
    public Complex linear(int component, double omega) {
        return nominal.linear(component, omega)
                .plus(new Complex(
                        -correction.alpha / 2, (correction.beta2 / 2 + correction.beta3 * omega / 6) * omega * omega));
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return nominal.nonlinearTerm(fourier);
    }

    @Override
    public <C extends Capability> Optional<C> capability(Class<C> type) {
        return nominal.capability(type).map(own -> type == RandomBirefringence.class ? type.cast(this) : own);
    }

    @Override
    public double noiseStrength() {
        return correction.birefringence.orElse(nominal.capability(RandomBirefringence.class)
                .map(RandomBirefringence::noiseStrength)
                .orElse(0.0));
    }

    @Override
    public int platesPerSpan() {
        return nominal.capability(RandomBirefringence.class)
                .map(RandomBirefringence::platesPerSpan)
                .orElse(1);
    }
}
