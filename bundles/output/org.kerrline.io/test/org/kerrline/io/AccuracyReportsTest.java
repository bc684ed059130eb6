package org.kerrline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Comparison;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.Figures;
import org.kerrline.tests.Links;
import org.kerrline.verification.compare.IntegratorComparison;

/** What a run says about its own error: exact sources, steps that are too long, and comparisons. */
class AccuracyReportsTest {
    private static final String SOLITON = physical(
            256,
            "50 ps",
            fiber("beta2=-20 ps^2/km", "gamma=2 /W/km") + "<exact><param name='t0' value='1 ps'/></exact>"
                    + span("50 m"));
    private static final String BREATHER =
            normalized(256, 24, fiber("beta2=-1", "gamma=1") + "<pulse shape='sech' peakPower='4' t0='1'/>" + span(1));

    private static Comparison compare(String link, BooleanSupplier cancelled, List<Comparison.Point> heard) {
        List<Integrator> chosen = Stream.of("rk4ip", "rk4ip-cqe", "lie-trotter")
                .map(id -> Catalog.find(catalog().integrators(), id).orElseThrow())
                .toList();
        return new IntegratorComparison(plan(link), chosen, Duration.ofHours(1)).run(heard::add, cancelled);
    }

    @Test
    void theErrorOfAnExactSourceIsKnownUntilLightLeavesItsFiber() {
        Result result = run(SOLITON, "solver.integrator=split-step", "solver.steps=50");
        double expected = error(result, t -> Complex.polar(Math.sqrt(10) / Math.cosh(t / PS), 0.5));
        assertEquals(expected, result.last().exactError(), 1e-9);
        assertTrue(result.samples().stream().allMatch(sample -> sample.exactError() < 1e-3));

        Result longer =
                run(SOLITON.replace("</link>", span("50 m") + "<attenuator loss='1 dB'/>" + span("1 m") + "</link>"));
        for (Sample sample : longer.samples()) {
            assertEquals(sample.z() > 100 || sample.after().equals("attenuator"), !(sample.exactError() < 1e-6));
        }
        assertTrue(Double.isNaN(run(SOLITON.replace("<exact>", "<cw power='1 mW'/><exact>"))
                .last()
                .exactError()));
    }

    @ParameterizedTest
    @CsvSource({
        "F.loss=0.2 dB/km, no loss", "F.beta3=1 ps^3/km, beyond beta2", "F.gamma=-2 /W/km, opposite signs",
                "F.raman=blow-wood, no Raman",
        "exact.solution=solitn, Did you mean", "exact.width=1, no parameter", "exact.t0=1, has no unit",
                "exact.t0=1 fs, shorter than the grid",
        "exact.detuning=100 rad/ps, reaches only"
    })
    void aSolutionThatDoesNotExistIsRefused(String edit, String reason) {
        assertContains(
                reason, check(catalog(), SOLITON, edit).problems().getFirst().message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4ip", "split-step", "crank-nicolson", "relaxation"})
    void stepsThatAreTooLongGetAWarning(String integrator) {
        assertTrue(warnings(run(BREATHER, "solver.integrator=" + integrator, "solver.steps=40"))
                .contains("step-size"));
        assertFalse(warnings(run(BREATHER, "solver.integrator=" + integrator, "solver.steps=1500"))
                .contains("step-size"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crank-nicolson", "relaxation", "implicit-midpoint", "mpa"})
    void anIterationThatDoesNotConvergeFailsTheRun(String integrator) {
        Result result = new Simulation(
                        plan(BREATHER, "solver.integrator=" + integrator, "solver.steps=1", "pulse.peakPower=40"))
                .run(Progress.NONE);
        assertEquals(Result.Status.FAILED, result.status());
        assertContains("does not converge", result.failureMessage());
    }

    /** For weak light the pair's own estimate is blind. To first order the idler is 2γP^(3/2) |sin(Δk z/2)| / Δk. */
    @Test
    void theEmbeddedPairResolvesWeakMixing() {
        String link = normalized(
                16,
                1,
                fiber("beta2=-1", "gamma=1") + "<cw power='2e-5'/><cw power='2e-5' frequencyOffset='1'/>" + span(10));
        double mismatch = 4 * Math.PI * Math.PI;
        double idler = 2 * Math.pow(2e-5, 1.5) * Math.abs(Math.sin(mismatch * 5)) / mismatch;
        Figures output = Figures.of(run(link, "solver.integrator=erk43ip", "solver.tolerance=1e-10"));
        assertEquals(idler, Math.sqrt(output.spectral(w -> Math.abs(w + 2 * Math.PI) < 1 ? 1 : 0)), 0.05 * idler);
    }

    @Test
    void aComparisonReportsTheErrorsThatRunsHave() {
        List<Comparison.Point> heard = new ArrayList<>();
        Comparison comparison = compare(BREATHER.replace("256", "1024").replace("24.0", "48"), () -> false, heard);
        assertEquals(heard, comparison.points());
        assertEquals(
                List.of("rk4ip", "rk4ip-cqe"), List.copyOf(comparison.curves().keySet()));
        Comparison.Point point = comparison.curves().get("rk4ip").get(3);
        Result repeated = run(
                BREATHER, "grid.points=1024", "grid.window=48", "solver.integrator=rk4ip", "solver." + point.setting());
        assertEquals(error(repeated, t -> Links.secondOrderSoliton(1, t)), point.error(), 0.05 * point.error());
    }

    @Test
    void aComparisonCanBeCancelledAndItsPlotEscapesText(@TempDir Path folder) throws IOException {
        List<Comparison.Point> heard = new ArrayList<>();
        Comparison comparison =
                compare(SOLITON.replace("<link ", "<link name='&lt;b>&amp;' "), () -> heard.size() == 2, heard);
        assertEquals(Result.Status.CANCELLED, comparison.status());
        assertEquals(2, comparison.points().size());
        FolderKind.COMPARE.at(folder, ProtectedFiles.NONE).replace(ComparisonFiles.of(comparison));
        assertContains(
                ">&lt;b&gt;&amp;, against the exact solution</text>", Files.readString(folder.resolve("compare.svg")));
    }
}
