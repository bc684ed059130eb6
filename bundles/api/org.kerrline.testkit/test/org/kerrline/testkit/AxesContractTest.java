package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.Description;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.Rk4ip;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.kerrline.planner.Catalog;

/** The contract suite on axes tells a sound method from one that is slightly wrong. */
class AxesContractTest {
    /** A method of the catalog that overstates its orders, or solves the model's equation with one other value. */
    private record Spoiled(Integrator sound, Variant variant, int inZ, int inSpace, Map<String, String> mistake)
            implements Integrator {
        @Override
        public Description description() {
            return sound.description();
        }

        @Override
        public int order(Values values) {
            return sound.order(values) + inZ;
        }

        @Override
        public OptionalInt orderInSpace(Values values, Grid grid) {
            return sound.orderInSpace(values, grid).stream()
                    .map(order -> order + inSpace)
                    .findFirst();
        }

        @Override
        public Optional<String> objection(Values values, Equation equation, Grid grid) {
            return sound.objection(values, equation, grid);
        }

        @Override
        public Optional<Refinement> refinement(Values values) {
            return sound.refinement(values);
        }

        @Override
        public List<Variant> variants() {
            return List.of(variant);
        }

        @Override
        public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
            Map<String, String> fiber =
                    new HashMap<>(model().examples().getFirst().fiber());
            fiber.putAll(mistake);
            Values wrong = Values.of(model().description().parameters(), fiber, UnitSystem.NORMALIZED);
            return sound.stepper(values, model().equation(wrong, grid, (_, _) -> {}), grid, fourier);
        }
    }

    /** Its first example is the plain NLS equation, with gamma = 1. */
    private static Model model() {
        return Catalog.find(catalog().models(), "gnlse").orElseThrow();
    }

    private static Check check(Integrator integrator, String boundary, String promise) {
        return Contract.of(model(), integrator).stream()
                .filter(check -> check.name().endsWith("[" + boundary + " t]: " + promise))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            finite-difference,       0, 1, 0, loss,  0,     dirichlet, order
            finite-difference,       1, -1, 0, loss, 0,     dirichlet, order
            conservative-difference, 0, 1, 0, loss,  0,     dirichlet, order
            finite-difference,       0, 0, 1, loss,  0,     dirichlet, accuracy in space
            finite-difference,       1, 0, 1, loss,  0,     dirichlet, accuracy in space
            finite-difference,       2, 0, 2, loss,  0,     dirichlet, accuracy in space
            conservative-difference, 0, 0, 1, loss,  0,     dirichlet, accuracy in space
            cip-bs,                  0, 0, 1, loss,  0,     dirichlet, accuracy in space
            cip-bs,                  0, 0, 0, gamma, 1.00002, periodic, accuracy in space
            fourier-bessel,          0, 0, 0, gamma, 1.0002, periodic, accuracy in space
            fourier-bessel,          0, 0, 0, gamma, 1.005, dirichlet, accuracy in space
            fourier-bessel,          0, 0, 0, loss,  2e-5,  dirichlet, invariant
            finite-difference,       0, 0, 0, loss,  2e-5,  dirichlet, invariant
            """)
    void aWrongMethodFailsWhereTheSoundOnePasses(
            String id, int form, int inZ, int inSpace, String key, String value, String boundary, String promise) {
        Integrator sound = Catalog.find(catalog().integrators(), id).orElseThrow();
        Variant variant = sound.variants().get(form);
        check(new Spoiled(sound, variant, 0, 0, Map.of()), boundary, promise).run();
        Check spoiled = check(new Spoiled(sound, variant, inZ, inSpace, Map.of(key, value)), boundary, promise);
        assertThrows(AssertionError.class, spoiled::run);
    }

    /** It objects to no periodic grid, but tabulates L as if there were one axis. */
    @Test
    void aMethodThatForgetsTheOtherAxesFails() {
        Integrator sound = Catalog.find(catalog().integrators(), "rk4ip").orElseThrow();
        Integrator forgetful = new FixedStepIntegrator(sound.description(), 4) {
            @Override
            public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                FourierTransform transform = fourier.transform(grid);
                Rk4ip method =
                        new Rk4ip(new LinearSymbol(equation, transform.omegas(grid)), equation.nonlinearTerm(fourier));
                OneStepMethod step = (z, h, from, to) -> {
                    method.begin(z, from);
                    method.step(z, h, from, to);
                };
                return new ScheduledStepper(transform, equation.components(), step, StepSchedule.equal(values));
            }
        };
        Function<Integrator, Check> onASquare = integrator -> Contract.all(List.of(integrator)).stream()
                .filter(check -> check.name().endsWith("periodic y]: accuracy in space"))
                .findFirst()
                .orElseThrow();
        onASquare.apply(sound).run();
        assertThrows(AssertionError.class, onASquare.apply(forgetful)::run);
    }
}
