package org.kerrline.integrator.rk4ip.cqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.Rk4ip;
import org.kerrline.results.Result;

/** The experiments of Balac et al., ESAIM: Math. Model. Numer. Anal. (2015), and independently computed figures. */
class BalacTest {
    private static String experiment(String beta2, String pulse, String length) {
        return fiber(
                        "loss=0.046 /km",
                        "gamma=4.3 /W/km",
                        "beta2=" + beta2 + " ps^2/km",
                        "beta3=0.031 ps^3/km",
                        "raman=blow-wood",
                        "ramanFraction=0.245",
                        "selfSteepening=true")
                + "<pulse shape='gaussian' " + pulse + "/>" + span(length);
    }

    private static String carrier(double radiansPerPicosecond) {
        return "grid.wavelength=" + 2 * Math.PI * Constants.SPEED_OF_LIGHT / (radiansPerPicosecond / PS) + " m";
    }

    /** The paper keeps the loss out of L, which changes the error of a long step by up to 1%. */
    private record LossInNonlinearTerm(Equation equation) implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return new Complex(0, equation.linear(component, omega).im());
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            NonlinearTerm term = equation.nonlinearTerm(fourier);
            return (z, spectrum, result) -> {
                term.evaluate(z, spectrum, result);
                Pointwise.addScaled(result, equation.linear(0, 0).re(), spectrum, result);
            };
        }
    }

    /** The output spectrum after equal steps of RK4IP. */
    private static Field fixedSteps(Plan plan, int steps) {
        Stage.Span span = (Stage.Span) plan.line().body().getFirst();
        Equation equation = span.fiber().equation();
        FourierTransform transform = plan.fourier().transform(plan.grid().points());
        Equation lossInN = new LossInNonlinearTerm(equation);
        Rk4ip method = new Rk4ip(
                new LinearSymbol(lossInN, transform.omegas(plan.grid())), lossInN.nonlinearTerm(plan.fourier()));
        Field u = plan.launch().field(plan.grid());
        transform.toSpectrum(u, u);
        Field next = u.blank();
        double h = span.length() / steps;
        for (int n = 0; n < steps; n++) {
            method.begin(n * h, u);
            method.step(n * h, h, u, next);
            u.copyFrom(next);
        }
        return u;
    }

    @Test
    void telecomLink() {
        String body = experiment("-19.83", "peakPower='5 mW' t0='6.8 ps'", "20 km");
        Plan plan = plan(physical(2048, "1000 ps", body), carrier(2 * Math.PI * 193));
        double error = fixedSteps(plan, 200).relativeDistance(fixedSteps(plan, 4000));
        assertEquals(1.4957e-9, error, 0.15 * 1.4957e-9, "against their Table 4.1");
        assertEquals(1.6735e-9, error, 0.002e-9, "against the recomputed value");

        Result result = run(plan);
        assertEquals(0.39851904, output(result).energy() / input(result).energy(), 1e-8);
        assertEquals(0.2375537e-3, output(result).peakPower(), 1e-9);
        assertEquals(40.54952, output(result).rmsWidth() / PS, 1e-4);
        assertEquals(-0.641272, result.last().field().component(0).get(1024).arg(), 2e-6);
    }

    @Test
    void convergenceOfOrderFour() {
        String body = experiment("19.83", "peakPower='1 W' t0='2.8365 ps'", "100 m");
        Plan plan = plan(physical(512, "100 ps", body), carrier(1770));
        Field reference = fixedSteps(plan, 2048);
        double[] expected = {4.01e-4, 2.70e-5, 1.74e-6, 1.11e-7, 6.98e-9, 4.38e-10, 2.74e-11};
        double[] errors = new double[expected.length];
        for (int k = 0; k < expected.length; k++) {
            errors[k] = fixedSteps(plan, 1 << k).relativeDistance(reference);
            assertEquals(expected[k], errors[k], 0.005 * expected[k]);
        }
        assertEquals(4, Math.log(errors[5] / errors[6]) / Math.log(2), 0.02);

        Metrics output = output(run(plan));
        assertEquals(0.891806, output.peakPower(), 1e-6);
        assertEquals(2.138315, output.rmsWidth() / PS, 1e-6);
    }

    @Test
    void signsOfRamanAndSelfSteepening() {
        String link = physical(
                2048,
                "20 ps",
                fiber("beta2=-20 ps^2/km", "gamma=2 /W/km", "raman=blow-wood", "selfSteepening=true")
                        + "<pulse shape='sech' peakPower='1 kW' t0='0.1 ps'/>" + span("10 m"));
        Result result = run(link, carrier(2 * Math.PI * 193), "solver.tolerance=1e-14");
        assertEquals(-1.65275, 2 * Math.PI * output(result).frequencyShift() * PS, 5e-6);
        assertEquals(0.182074, output(result).delay() / PS, 5e-7);
        assertEquals(199.72742, output(result).energy() / 1e-12, 5e-6);
        assertBelow(1e-10, result.last().conservationError());

        Metrics unsteepened = output(run(link, "F.selfSteepening=false", "solver.tolerance=1e-14"));
        assertEquals(0.166242, unsteepened.delay() / PS, 5e-7);
        assertEquals(200, unsteepened.energy() / 1e-12, 1e-5);
    }
}
