package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planning;
import org.kerrline.results.Result;

/** The engine's part of the contract: with no step given, a pair is either refused before the run, or accurate and able to stop. */
final class DefaultRuns {
    private DefaultRuns() {}

    static boolean applyTo(Model model) {
        return model.objection(Grid.normalized(128, 30)).isEmpty();
    }

    /** Tries the model with each variant of each integrator. */
    static void verify(Model model) {
        Integrator standard = Catalog.find(catalog().integrators(), "rk4ip-cqe").orElseThrow();
        Example example = model.examples().getLast();
        Plan reference = plan(link(model, example, standard, Variant.DEFAULT), "solver.tolerance=1e-14");
        Field expected = run(reference).last().field();
        for (Integrator integrator : catalog().integrators()) {
            for (Variant variant : integrator.variants()) {
                Plan.Method method = new Plan.Method(integrator, variant.values(integrator, UnitSystem.NORMALIZED));
                Planning planning = check(catalog(), link(model, example, integrator, variant));
                if (method.suits(reference.line().fibers().getFirst())) {
                    assertAll(
                            model.description().id() + " by "
                                    + integrator.description().id() + variant,
                            () -> runsAndStops(planning.plan().orElseThrow(), expected));
                } else {
                    assertTrue(planning.plan().isEmpty());
                    assertContains("rk4ip-cqe", planning.problems().getFirst().message());
                }
            }
        }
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
}
