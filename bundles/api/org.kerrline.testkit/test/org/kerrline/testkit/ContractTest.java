package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planning;
import org.kerrline.results.Result;

/** The contract suite over every installed model and integrator, and the engine's part of the same promises. */
class ContractTest {
    private static Stream<DynamicTest> tests(List<Check> checks) {
        return checks.stream()
                .map(check -> DynamicTest.dynamicTest(check.name(), () -> assertAll(check.name(), check::run)));
    }

    @TestFactory
    Stream<DynamicTest> everyModel() {
        return catalog().models().stream().flatMap(model -> tests(Contract.of(model)));
    }

    @TestFactory
    Stream<DynamicTest> everyValidPair() {
        return catalog().models().stream()
                .flatMap(model -> tests(Contract.of(model, catalog().integrators())));
    }

    private static String params(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(entry -> "<param name='" + entry.getKey() + "' value='" + entry.getValue() + "'/>")
                .collect(Collectors.joining());
    }

    private static String link(Model model, Example example, Integrator integrator, Variant variant) {
        return normalized(
                128,
                30,
                "<solver integrator='" + integrator.description().id() + "'>" + params(variant.settings())
                        + "</solver><fiber name='F' model='"
                        + model.description().id() + "'>" + params(example.fiber())
                        + "</fiber><pulse shape='gaussian' peakPower='1' t0='1.5'/>" + span(1));
    }

    /** With no step given, a pair is either refused before the run, or accurate and able to stop. */
    @TestFactory
    Stream<DynamicTest> everyPairAtItsDefaults() {
        Integrator standard = Catalog.find(catalog().integrators(), "rk4ip-cqe").orElseThrow();
        return catalog().models().stream()
                .filter(model -> model.objection(Grid.normalized(128, 30)).isEmpty())
                .map(model -> DynamicTest.dynamicTest(model.description().id(), () -> {
                    Example example = model.examples().getLast();
                    Plan reference = plan(link(model, example, standard, Variant.DEFAULT), "solver.tolerance=1e-14");
                    Field expected = run(reference).last().field();
                    for (Integrator integrator : catalog().integrators()) {
                        for (Variant variant : integrator.variants()) {
                            Plan.Method method =
                                    new Plan.Method(integrator, variant.values(integrator, UnitSystem.NORMALIZED));
                            Planning planning = check(catalog(), link(model, example, integrator, variant));
                            if (method.suits(reference.line().fibers().getFirst())) {
                                assertAll(
                                        model.description().id() + " by "
                                                + integrator.description().id() + variant,
                                        () -> runsAndStops(planning.plan().orElseThrow(), expected));
                            } else {
                                assertTrue(planning.plan().isEmpty());
                                assertContains(
                                        "rk4ip-cqe",
                                        planning.problems().getFirst().message());
                            }
                        }
                    }
                }));
    }

    private static void runsAndStops(Plan plan, Field expected) {
        Result result = run(plan);
        assertBelow(1e-3, result.last().field().relativeDistance(expected));
        assertEquals(List.of(), warnings(result));
        AtomicInteger asked = new AtomicInteger();
        Result stopped = Simulation.unsampled(plan).run(new Progress() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 2;
            }
        });
        assertEquals(Result.Status.CANCELLED, stopped.status());
        assertBelow(20, asked.get());
    }

    @Test
    void theSuiteCatchesAnOverstatedOrder() {
        Integrator honest =
                Catalog.find(catalog().integrators(), "crank-nicolson").orElseThrow();
        Integrator boastful = new FixedStepIntegrator(honest.description(), 3) {

            @Override
            public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                return honest.stepper(values, equation, grid, fourier);
            }
        };
        Check order = Contract.of(Catalog.find(catalog().models(), "gnlse").orElseThrow(), boastful)
                .getFirst();
        assertContains(
                "The order is 2, not 3",
                assertThrows(AssertionError.class, order::run).getMessage());
    }
}
