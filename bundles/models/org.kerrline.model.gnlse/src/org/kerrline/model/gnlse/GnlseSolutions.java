package org.kerrline.model.gnlse;

import java.util.List;
import java.util.function.BiFunction;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.exact.PlaneWave;
import org.kerrline.numerics.exact.Solitons;
import org.kerrline.numerics.fiber.DerivativeEquation;
import org.kerrline.numerics.fiber.ScalarFiber;

/** The exact solutions of the generalized NLS equation. Only the plane wave survives Raman scattering. */
final class GnlseSolutions {
    static final List<ExactSolution> ALL = List.of(
            solution(Solitons.BRIGHT, (equation, values) -> solitons(equation).bright(values)),
            solution(
                    Solitons.SECOND_ORDER,
                    (equation, values) -> solitons(equation).secondOrder(values)),
            solution(Solitons.DARK, (equation, values) -> solitons(equation).dark(values)),
            solution(PlaneWave.DESCRIPTION, GnlseSolutions::planeWave));

    private GnlseSolutions() {}

    private static ExactSolution solution(Description description, BiFunction<ScalarFiber, Values, Waveform> waveform) {
        return ExactSolution.of(description, ScalarFiber.class, waveform);
    }

    /** Self-steepening is the term −γτ ∂ₜ(|A|²A). */
    private static Solitons solitons(ScalarFiber equation) {
        ExactSolution.require(equation.raman().fraction() == 0, "a fiber with no Raman response");
        ExactSolution.require(equation.absorption() == 0, "a fiber with no two-photon absorption");
        ExactSolution.require(!equation.area().varies(), "a fiber with no table of the area");
        double s = equation.gamma() * equation.steepening().shockTime();
        return new DerivativeEquation(equation.grid(), equation.dispersion(), equation.gamma(), s, s).solitons();
    }

    private static Waveform planeWave(ScalarFiber equation, Values values) {
        ExactSolution.require(equation.absorption() == 0, "a fiber with no two-photon absorption");
        PlaneWave wave = PlaneWave.of(equation, equation.grid(), values);
        return wave.withKerrEffect(equation.gamma()
                * equation.steepening().factor(wave.omega())
                * equation.area().strength(wave.omega()));
    }
}
