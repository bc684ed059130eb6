package org.kerrline.numerics.fiber;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.RealFilter;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.numerics.Pointwise;

/** Ñ = iγ(1 + ω/ω₀) m F[C · (R ∗ |C|²)], with C̃ = mÃ for the {@link ModeArea}: two transforms, and a real convolution with Raman. */
final class ScalarTerm implements NonlinearTerm {
    private final FourierTransform transform;
    private final double[] strength;

    /** m by bin; none if the area is constant. */
    private final double[] confinement;

    private final RealFilter response;
    private final double[] index;
    private final double gamma;
    private final double absorption;

    /** γ(R ∗ P) + i · absorption · P/2. It is empty with no two-photon absorption, and γ is then part of the strength. */
    private final ComplexArray lossy;

    ScalarTerm(ScalarFiber equation, FourierTransform transform) {
        this.transform = transform;
        double[] omegas = transform.omegas(equation.grid());
        strength = Arrays.stream(omegas)
                .map(omega -> (equation.absorption() > 0 ? 1 : equation.gamma())
                        * equation.steepening().factor(omega)
                        * equation.area().amplitude(omega))
                .toArray();
        confinement = equation.area().varies()
                ? Arrays.stream(omegas).map(equation.area()::amplitude).toArray()
                : new double[0];
        Raman raman = equation.raman();
        response = raman.fraction() == 0
                ? _ -> {}
                : transform.realFilter(ComplexArray.of(omegas.length, bin -> raman.copolarised(omegas[bin])));
        gamma = equation.gamma();
        absorption = equation.absorption();
        lossy = new ComplexArray(absorption > 0 ? omegas.length : 0);
        index = new double[omegas.length];
    }

    @Override
    public void evaluate(double z, Field spectrum, Field result) {
        ComplexArray field = result.component(0);
        if (confinement.length == 0) {
            transform.toTime(spectrum.component(0), field);
        } else {
            Pointwise.multiply(confinement, spectrum.component(0), field);
            transform.toTime(field, field);
        }
        Pointwise.power(field, index);
        for (int k = 0; k < lossy.length(); k++) {
            lossy.im()[k] = absorption / 2 * index[k];
        }
        response.apply(index);
        for (int k = 0; k < lossy.length(); k++) {
            lossy.re()[k] = gamma * index[k];
        }
        if (absorption > 0) {
            Pointwise.multiply(lossy, field, field);
        } else {
            Pointwise.multiply(index, field, field);
        }
        transform.toSpectrum(field, field);
        Pointwise.multiplyImaginary(strength, field, field);
    }
}
