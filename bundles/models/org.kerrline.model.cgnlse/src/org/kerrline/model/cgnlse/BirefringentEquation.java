package org.kerrline.model.cgnlse;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.ModeArea;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.SelfSteepening;

/**
 * The equation of one fiber. The field keeps the phases exp(±iΔβ₀z/2), so that N does not depend on z, and a span cut in
 * two gives the same field.
 *
 * @param deltaBetas the first axis minus the second, from order 0
 * @param imbalance the axes have γ(1 ± imbalance)
 */
record BirefringentEquation(
        Grid grid,
        Dispersion dispersion,
        Optional<Dispersion> secondAxis,
        List<Double> deltaBetas,
        double meanGamma,
        double imbalance,
        boolean coherent,
        ModeArea area,
        Raman raman,
        SelfSteepening steepening)
        implements Equation, ConservedQuantity, KerrMedium {

    @Override
    public int components() {
        return 2;
    }

    @Override
    public Complex linear(int component, double omega) {
        double difference = 0;
        for (int n = deltaBetas.size() - 1; n >= 0; n--) {
            difference = deltaBetas.get(n) + difference * omega / (n + 1);
        }
        Complex common = dispersion.symbol(omega);
        double own = component == 1 && secondAxis.isPresent()
                ? secondAxis.get().symbol(omega).im()
                : common.im();
        return new Complex(common.re(), own + sign(component) * difference / 2);
    }

    @Override
    public NonlinearTerm nonlinearTerm(Fourier fourier) {
        return new BirefringentTerm(this, fourier.transform(grid.points()));
    }

    @Override
    public double gamma() {
        return gamma(0);
    }

    double gamma(int component) {
        return meanGamma * (1 + sign(component) * imbalance);
    }

    boolean isIsotropic() {
        return secondAxis.isEmpty()
                && coherent
                && imbalance == 0
                && deltaBetas.stream().allMatch(difference -> difference == 0);
    }

    @Override
    public String quantityName() {
        return steepening.quantityName();
    }

    /** The axes trade photons at rates in proportion to their γ, so each is weighted by 1/γ. */
    @Override
    public double weight(int component, double omega) {
        return steepening.weight(component, omega) / (1 + sign(component) * imbalance);
    }

    private static int sign(int component) {
        return 1 - 2 * component;
    }
}
