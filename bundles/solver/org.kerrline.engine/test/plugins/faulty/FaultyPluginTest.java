package plugins.faulty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.catalogWith;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.link.Problem;
import org.kerrline.link.Tag;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.tests.Home;
import org.kerrline.tests.Links;
import org.kerrline.verification.CheckedRun;

/** A plug-in that throws, returns NaN or hangs costs one run, and is named. It is in a package of its own, as a user's is. */
class FaultyPluginTest {
    private static final String LINK =
            normalized(64, 20, fiberOf("custom") + "<pulse shape='sech' peakPower='1' t0='1'/>" + span(1));
    private static final Complex NAN = new Complex(Double.NaN, 0);

    private record Faulty(Complex symbol, NonlinearTerm term) implements Equation {
        @Override
        public Complex linear(int component, double omega) {
            return omega > 3 ? symbol : Complex.ZERO;
        }

        @Override
        public NonlinearTerm nonlinearTerm(Fourier fourier) {
            return term;
        }
    }

    private static Model custom(Function<Grid, Equation> equation) {
        return new Model() {
            @Override
            public Description description() {
                return Description.of("custom", "Custom", "Made by a test.");
            }

            @Override
            public Equation equation(Values values, Grid grid, Warnings warnings) {
                return equation.apply(grid);
            }
        };
    }

    private static CheckedRun simulation(Complex symbol, NonlinearTerm term, String integrator) {
        return new CheckedRun(
                plan(catalogWith(custom(_ -> new Faulty(symbol, term))), LINK, "solver.integrator=" + integrator));
    }

    private static String failure(Complex symbol, NonlinearTerm term, String integrator) {
        Result result = simulation(symbol, term, integrator).run(Progress.NONE);
        assertEquals(Result.Status.FAILED, result.status());
        return result.failureMessage();
    }

    static List<String> integrators() {
        Equation plain = new Faulty(Complex.ZERO, null);
        return Catalog.ids(Links.windowIntegrators()).stream()
                .filter(id -> check(catalogWith(custom(_ -> plain)), LINK, "solver.integrator=" + id)
                        .plan()
                        .isPresent())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void nanIsTracedToTheTermThatMadeIt(String integrator) {
        assertContains(
                "The model custom returns NaN or infinity from its nonlinear term",
                failure(
                        Complex.ZERO,
                        (z, _, result) -> result.component(0).set(0, z > 0.5 ? NAN : Complex.ZERO),
                        integrator));
        assertContains(
                "The model custom returns NaN or infinity from its linear term",
                failure(NAN, (_, _, result) -> result.component(0).clear(), integrator));
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void aThrowNamesTheModelAloneAndItsLine(String integrator) {
        assertContains(
                ": the model custom has a fault (java.lang.AssertionError: no, at FaultyPluginTest.java:",
                failure(
                        Complex.ZERO,
                        (_, _, _) -> {
                            throw new AssertionError("no");
                        },
                        integrator));
    }

    @Test
    void anIntegratorThatReturnsNanIsNotRefinedForEver() {
        Integrator spoiled =
                new FixedStepIntegrator(
                        Description.of("spoiled", "Spoiled", "Made by a test.").withParameters(FixedSteps.PARAMETERS),
                        2) {

                    @Override
                    public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                        return new ScheduledStepper(
                                fourier.transform(grid.points()),
                                1,
                                (_, _, _, to) -> to.component(0).set(0, NAN),
                                StepSchedule.equal(values));
                    }
                };
        Catalog catalog = catalog().plus(new Catalog(List.of(spoiled)));
        String failure = new Simulation(plan(catalog, LINK, "F.model=gnlse", "solver.integrator=spoiled"))
                .run(Progress.NONE)
                .failureMessage();
        assertContains("the integrator returns NaN or infinity however short its step", failure);
        assertContains("the integrator spoiled", failure);
    }

    @Test
    void aFaultIsAValueWithItsCulpritAndItsTraceIsInTheLogThatTheMessageNames(@TempDir Path folder) throws IOException {
        IllegalStateException thrown = new IllegalStateException("for the log");
        try (Home _ = new Home(folder)) {
            Failure failure = simulation(
                            Complex.ZERO,
                            (_, _, _) -> {
                                throw thrown;
                            },
                            "rk4ip-cqe")
                    .run(Progress.NONE)
                    .failure()
                    .orElseThrow();
            assertEquals(Failure.Kind.PLUGIN, failure.kind());
            assertEquals("model custom", failure.culprit());
            assertEquals(Optional.of(thrown), failure.cause());
            Path log = Path.of(failure.message().replaceFirst(".*stack trace in (.*)\\.$", "$1"));
            assertTrue(log.startsWith(folder));
            assertContains("for the log", Files.readString(log));
            assertContains("at plugins.faulty.FaultyPluginTest", Files.readString(log));
        }
    }

    @Test
    void aLackOfMemoryIsKnownByItsKind() {
        NonlinearTerm greedy = (_, _, _) -> {
            throw new OutOfMemoryError();
        };
        Result result = simulation(Complex.ZERO, greedy, "rk4ip-cqe").run(Progress.NONE);
        assertEquals(Failure.Kind.MEMORY, result.failure().orElseThrow().kind());
    }

    private static int recurse(int depth) {
        return recurse(depth + 1) + 1;
    }

    @Test
    void aStackOverflowIsOnlyAFailedRun() {
        assertContains(
                "the model custom has a fault (java.lang.StackOverflowError",
                failure(Complex.ZERO, (_, _, _) -> recurse(0), "rk4ip-cqe"));
    }

    @Test
    void aFaultBeforeTheRunIsAProblemOfItsFiber() {
        Problem problem = check(
                        catalogWith(custom(_ -> {
                            throw new IllegalStateException("no");
                        })),
                        LINK)
                .problems()
                .getFirst();
        assertContains("The model custom has a fault (java.lang.IllegalStateException: no", problem.message());
        assertEquals(Tag.FIBER, Tag.of(problem.node()));
        assertContains(
                "model custom",
                check(catalogWith(custom(_ -> null)), LINK)
                        .problems()
                        .getFirst()
                        .message());
    }

    @Test
    @Timeout(120)
    void aStepThatNeverEndsIsAbandonedOnCancel() {
        Semaphore release = new Semaphore(0);
        CheckedRun simulation = simulation(Complex.ZERO, (_, _, _) -> release.acquireUninterruptibly(), "rk4ip-cqe");
        Result result = simulation.runWatched(new Progress() {
            @Override
            public boolean isCancelled() {
                return release.hasQueuedThreads();
            }
        });
        assertTrue(release.hasQueuedThreads());
        assertEquals(Result.Status.CANCELLED, result.status());
        release.release(1_000_000);
    }
}
