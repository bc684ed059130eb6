package org.kerrline.engine;

import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.custom;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sampled;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Origin;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.integrator.rk4ip.FixedRk4ip;
import org.kerrline.results.Setup;
import org.kerrline.testkit.PlainFourier;
import org.kerrline.tests.Fakes;

/** The engine runs a plan that was put together in code, with no document and no catalog. */
class StandalonePlanTest {
    /** dA/dz = −iω²A/2 + i|A|²A, whose soliton is sech(t) exp(iz/2). */
    private record Nls(Grid grid) implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return new Complex(0, -omega * omega / 2);
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            FourierTransform transform = fourier.transform(grid.points());
            return (_, spectrum, result) -> {
                transform.toTime(spectrum, result);
                ComplexArray samples = result.component(0);
                for (int k = 0; k < samples.length(); k++) {
                    samples.set(k, samples.get(k).times(new Complex(0, samples.power(k))));
                }
                transform.toSpectrum(result, result);
            };
        }
    }

    @Test
    void aSolitonGoesThroughASpanAndALoss() {
        Grid grid = Grid.normalized(256, 50);
        Values none = Values.of(List.of(), Map.of(), UnitSystem.NORMALIZED);
        Transfer quarter = Transfer.linear(Response.flat(Math.log(0.25), 0));
        Stage.Repeat line = new Stage.Repeat(
                "line",
                1,
                List.of(
                        new Stage.Span("fiber", new FiberType("F", custom(Nls::new), none, grid, new Nls(grid)), 2),
                        new Stage.Lumped("loss", Fakes.element("loss", (_, _) -> quarter), none, quarter)));
        Integrator integrator = new FixedRk4ip();
        Plan plan = new Plan(
                new Setup("", grid, 2, OptionalDouble.empty(), "rk4ip", "plain", 1),
                new Launch(List.of(Emitter.of(sampled(grid, t -> new Complex(1 / Math.cosh(t), 0)))), 1),
                line,
                none,
                new Plan.Method(
                        integrator,
                        Values.of(
                                integrator.description().parameters(), Map.of("steps", "200"), UnitSystem.NORMALIZED)),
                new PlainFourier(),
                List.of(),
                Origin.NONE);
        assertBelow(1e-7, error(run(plan), t -> Complex.polar(0.5 / Math.cosh(t), 1)));
    }
}
