package org.kerrline.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.Progress;
import org.kerrline.results.Result;
import org.kerrline.tests.Links;

class VerificationTest {

    /** A second-order soliton, whose exact field is known along the way. */
    private static final String SOLITON = normalized(
            1024,
            50,
            fiber("beta2=-1", "gamma=1") + "<exact solution='second-order-soliton'/>" + span(0.5) + span(0.9));

    /** The first-order method is for random birefringence, so it needs this model. */
    private static final String[] AS_MANAKOV = {"F.model=manakov", "exact.solution=soliton"};

    static Stream<Arguments> methods() {
        return Links.windowIntegrators().stream()
                .flatMap(integrator -> integrator.variants().stream()
                        .map(variant -> Arguments.of(
                                integrator.description().id(),
                                variant.settings(),
                                integrator.order(variant.values(integrator, UnitSystem.NORMALIZED)))));
    }

    private static void assertDelivers(double accuracy, String... overrides) {
        Result result = checked(
                SOLITON,
                Stream.concat(Stream.of("solver.accuracy=" + accuracy), Stream.of(overrides))
                        .toArray(String[]::new));
        double estimate = result.errors().steps().orElseThrow();
        double error = result.last().exactError();
        assertFalse(warnings(result).contains("accuracy"), result.warnings().toString());
        assertTrue(error <= estimate && estimate <= accuracy, error + " was estimated as " + estimate);
        assertBelow(100, estimate / error);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyIntegratorDeliversAndNeverUnderstatesItsError(String id, Map<String, String> settings, int order) {
        Stream<String> variant = Stream.concat(
                settings.entrySet().stream().map(setting -> "solver." + setting),
                order == 1 ? Stream.of(AS_MANAKOV) : Stream.empty());
        assertDelivers(
                order == 1 ? 1e-3 : order == 2 ? 2e-5 : 1e-6,
                Stream.concat(Stream.of("solver.integrator=" + id), variant).toArray(String[]::new));
    }

    @Test
    void stepsThatTheUserGaveAreOnlyTheStart() {
        assertDelivers(1e-6, "solver.integrator=rk4ip", "solver.steps=20");
        assertDelivers(1e-4, "solver.integrator=split-step", "solver.step=0.1");
        assertDelivers(1e-6, "solver.tolerance=1e-3");
        assertEquals(
                List.of(),
                warnings(checked(
                        SOLITON, "solver.accuracy=0.1", "solver.integrator=split-step", "solver.spanError=0.01")));
    }

    @Test
    void anAccuracyOutOfReachIsSaidSo() {
        Result roundOff =
                checked(SOLITON, "solver.accuracy=1e-15", "grid.points=128", "grid.window=16", "span[2].length=0");
        assertTrue(warnings(roundOff).contains("accuracy"));
        assertTrue(roundOff.errors().steps().orElseThrow() > 1e-15);
        Result slow = checked(
                SOLITON,
                "solver.accuracy=1e-10",
                "solver.integrator=lie-trotter",
                "solver.steps=1000",
                AS_MANAKOV[0],
                AS_MANAKOV[1]);
        assertContains(
                "choose an integrator of higher order",
                slow.warnings().getFirst().message());
        assertEquals(1, slow.errors().steps().orElseThrow() / slow.last().exactError(), 0.5);
    }

    @Test
    void aLinearLinkAndAnEmptyOneAreExact() {
        for (String line : List.of(span(5), "")) {
            Result result = checked(
                    normalized(256, 200, fiber("beta2=-1") + "<pulse shape='gaussian' peakPower='1' t0='3'/>" + line),
                    "solver.accuracy=1e-12");
            assertEquals(List.of(), warnings(result));
            assertBelow(1e-12, result.errors().steps().orElseThrow());
        }
    }

    @Test
    void noiseAndWaveplatesAreTheSameInEverySolution() {
        String link = physical(
                256,
                "400 ps",
                fiberOf("manakov", "D=4 ps/(nm km)", "gamma=1.3 1/(W km)", "pmd=0.5 ps/sqrt(km)")
                        + "<pulse shape='gaussian' peakPower='50 mW' t0='10 ps'/><amplifier gain='3 dB' noiseFigure='20 dB'/>"
                        + span("30 km"));
        Result result = checked(link, "solver.accuracy=1e-6");
        assertFalse(warnings(result).contains("accuracy"), result.warnings().toString());
        assertBelow(
                1e-6,
                result.last()
                        .field()
                        .relativeDistance(
                                run(link, "solver.integrator=rk4ip", "solver.steps=4000", "solver.verify=false")
                                        .last()
                                        .field()));
    }

    @Test
    void aStopDuringVerificationKeepsTheFirstSolutionAndClaimsNothing() {
        Result result = new CheckedRun(plan(SOLITON, "solver.accuracy=1e-9")).run(new Progress() {
            private boolean verifying;

            @Override
            public void begins(String purpose) {
                verifying = true;
            }

            @Override
            public boolean isCancelled() {
                return verifying;
            }
        });
        assertBelow(1e-4, result.last().exactError());
        assertTrue(result.errors().steps().isEmpty());
        assertContains("was not reached", result.warnings().getFirst().message());
    }
}
