package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.catalogWith;
import static org.kerrline.tests.Links.custom;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Result;
import org.kerrline.tests.Links;

/** The places where a step control that watches one conserved quantity could go blind. */
class StepControlTest {
    private static final String SOLITON =
            normalized(1024, 64, fiber("beta2=-1", "gamma=1") + "<pulse shape='sech' peakPower='4' t0='1'/>" + span(1));
    private static final String CUSTOM = "<fiber name='F' model='custom'/>";

    /** dA/dz = L(ω) A + rate · |A|²A, with no capabilities. */
    record Cubic(Grid grid, DoubleFunction<Complex> symbol, Complex rate) implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return symbol.apply(omega);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            FourierTransform transform = fourier.transform(grid.points());
            return (z, spectrum, result) -> {
                transform.toTime(spectrum, result);
                ComplexArray a = result.component(0);
                for (int k = 0; k < a.length(); k++) {
                    a.set(k, a.get(k).times(rate).times(a.power(k)));
                }
                transform.toSpectrum(result, result);
            };
        }
    }

    @Test
    void theErrorFallsAsTheFourthPowerOfTheSteps() {
        Result coarse = run(SOLITON, "solver.tolerance=1e-11");
        Result fine = run(SOLITON, "solver.tolerance=1e-14");
        double gain =
                error(coarse, t -> Links.secondOrderSoliton(1, t)) / error(fine, t -> Links.secondOrderSoliton(1, t));
        assertEquals(
                4,
                Math.log(gain)
                        / Math.log(
                                (double) fine.effort().steps() / coarse.effort().steps()),
                0.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -1})
    void theToleranceBoundsTheMeasuredChangeOfEnergyInEachStep(double alpha) {
        Plan plan = plan(SOLITON, "F.loss=" + alpha, "solver.tolerance=1e-9");
        Equation equation = ((Stage.Span) plan.line().body().getFirst()).fiber().equation();
        Stepper stepper =
                plan.method().integrator().stepper(plan.method().values(), equation, plan.grid(), plan.fourier());
        Field field = plan.launch().field(plan.grid());
        stepper.start(field, 1);
        double worst = 0;
        double z = 0;
        while (z < 1) {
            double before = field.squaredNorm() * Math.exp(alpha * z);
            z = stepper.step();
            stepper.fieldAt(z, field);
            worst = Math.max(worst, Math.abs(field.squaredNorm() * Math.exp(alpha * z) / before - 1));
        }
        assertBelow(2.001e-9, worst);
        assertTrue(worst > 0.3e-9, "the steps are needlessly short");
    }

    @Test
    void aToleranceBelowRoundOffStillEnds() {
        String link = normalized(64, 10, fiber("gamma=1") + "<cw power='1'/>" + span(1));
        assertBelow(1e-11, error(run(link, "solver.tolerance=1e-18"), t -> Complex.polar(1, 1)));
    }

    /** The energy hardly feels a weak idler. To first order its amplitude is 2γP^(3/2) |sin(Δk z/2)| / Δk. */
    @Test
    void weakMismatchedMixingIsResolved() {
        String waves = "<cw power='2e-5'/><cw power='2e-5' frequencyOffset='1'/>";
        Result result = run(normalized(16, 1, fiber("beta2=-1", "gamma=1") + waves + span(10)));
        double mismatch = 4 * Math.PI * Math.PI;
        double idler = 2 * Math.pow(2e-5, 1.5) * Math.abs(Math.sin(mismatch * 5)) / mismatch;
        Curve spectrum =
                new Analyser(result.grid(), catalog()).spectrum(result.last().field());
        assertEquals(idler, Math.sqrt(spectrum.y()[8 - 1]), 1e-5 * Math.sqrt(4e-5));
    }

    @Test
    void aModelThatConservesNothingIsStillControlled() {
        Model twoPhoton = custom(grid -> new Cubic(grid, omega -> Complex.ZERO, new Complex(-0.5, 0)));
        Result result = run(plan(catalogWith(twoPhoton), normalized(16, 1, CUSTOM + "<cw power='3'/>" + span(5))));
        assertBelow(1e-7, error(result, t -> new Complex(Math.sqrt(3.0 / (1 + 3 * 5)), 0)));
        assertTrue(Double.isNaN(result.last().conservationError()));
    }

    /** With L = 1/2 − ω²/2 and N = −|A|²A, gain, filtering and absorption balance for A = √(1 − ω²)/√2 · exp(−iωt). */
    @Test
    void aLossSpectrumIsFollowed() {
        Model laser =
                custom(grid -> new Cubic(grid, omega -> new Complex(0.5 - omega * omega / 2, 0), new Complex(-1, 0)));
        String wave = "<cw power='0.01' frequencyOffset='0.0625'/>";
        Result result = run(plan(catalogWith(laser), normalized(32, 16, CUSTOM + wave + span(6))));
        double omega = Math.PI / 8;
        double gain = 1 - omega * omega;
        double power = gain / (2 + (gain / 0.01 - 2) * Math.exp(-gain * 6));
        assertBelow(1e-7, error(result, t -> Complex.polar(Math.sqrt(power), -omega * t)));
    }

    @Test
    void aBinAtZeroOpticalFrequencyIsHarmless() {
        String steep = fiber("beta2=-1", "gamma=1", "selfSteepening=true", "shockTime=" + 64 / (2 * Math.PI * 200));
        Result result = run(normalized(1024, 64, steep + "<pulse shape='sech' peakPower='1' t0='1'/>" + span(2)));
        assertEquals(2, output(result).energy(), 1e-7);
        assertBelow(500, result.effort().steps());
    }
}
