package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sampled;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.Progress;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.verification.CheckedRun;

class GridChoiceTest {

    private static final String[] OPEN = {"grid.points=", "grid.window="};
    private static final String SPREADING =
            fiber("beta2=-20 ps^2/km") + "<pulse shape='gaussian' peakPower='1 W' t0='1 ps'/>" + span("10 km");
    private static final String BROADENING = fiber("raman=none", "gamma=0.1 1/(W m)")
            + "<pulse shape='gaussian' peakPower='100 W' fwhm='1 ps'/>" + span("10 m");

    /** Its Raman shift, which no forecast knows of, carries it out of the window. */
    private static final String DRIFTING = fiber("beta2=-20 ps^2/km", "gamma=1.3 1/(W km)", "raman=blow-wood")
            + "<pulse shape='sech' peakPower='9 kW' t0='40 fs'/>" + span("4 m");

    private static Result applied(String link, Result warned) {
        Grid grid = warned.warnings().getFirst().remedy().orElseThrow();
        assertContains(GridAdvice.describe(grid), warned.warnings().getFirst().message());
        return checked(link, "grid.points=" + grid.points(), "grid.window=" + GridAdvice.windowText(grid));
    }

    @Test
    void aWarningSaysWhereItBeganAndItsGridDoes() {
        String narrow = physical(512, "40 ps", SPREADING);
        Result wrapped = checked(narrow);
        // 1e-5 of the energy lies beyond 3.12 widths, and that is 18.75 ps after 296 m. The field is looked at every 50
        // m.
        assertContains("at 300 m", wrapped.warnings().getFirst().message());
        Result wide = applied(narrow, wrapped);
        assertEquals(List.of(), warnings(wide));
        assertEquals(333.0 * PS, output(wide).fwhm(), 0.1 * PS);

        String coarse = physical(256, "12.8 ps", BROADENING);
        Result fine = applied(coarse, checked(coarse));
        assertEquals(List.of(), warnings(fine));
        assertEquals(87.74, output(fine).rmsBandwidth() / input(fine).rmsBandwidth(), 0.01);

        String drifting = physical(512, "4 ps", DRIFTING);
        assertEquals(List.of(), warnings(applied(drifting, checked(drifting))));
    }

    @Test
    void aGridMayPassZeroFrequencyWhereThereIsNoLight() {
        String link =
                physical(8192, "12.5 ps", SPREADING.replace("10 km", "1 m").replace("1 ps", "0.1 ps"));
        assertEquals(List.of(), warnings(checked(link)));
    }

    @Test
    void lightAtNegativeFrequenciesIsPlaced() {
        Result result = checked(physical(
                1024,
                "0.4 ps",
                fiber("gamma=1 1/(W m)") + "<pulse shape='gaussian' peakPower='1 W' t0='20 fs'/>" + span("30 m")));
        Warning passing = result.warnings().getLast();
        assertEquals("negative-frequency", passing.code());
        double z = Double.parseDouble(
                passing.message().replaceFirst("Light passes zero optical frequency at (\\S+) m.*", "$1"));
        assertBelow(1e-5, negativeShare(result.grid(), z - 0.1));
        assertTrue(negativeShare(result.grid(), z) > 1e-5);
    }

    /** Of the exact field of that link, A exp(iγ|A|²z). */
    private static double negativeShare(Grid grid, double z) {
        Field exact = sampled(grid, t -> Complex.polar(Math.exp(-t * t / 8e-28), z * Math.exp(-t * t / 4e-28)));
        Curve spectrum = new Analyser(grid, catalog()).spectrum(exact);
        return IntStream.range(0, spectrum.size())
                        .filter(k -> 2 * Math.PI * spectrum.x()[k] <= -grid.carrier())
                        .mapToDouble(k -> spectrum.y()[k])
                        .sum()
                / Arrays.stream(spectrum.y()).sum();
    }

    @Test
    void theWavelengthAloneGivesTheKnownAnswers() {
        Result spread = checked(physical(2, "1 ps", SPREADING), OPEN);
        assertEquals(333.0 * PS, output(spread).fwhm(), 0.1 * PS);
        Result broadened = checked(physical(2, "1 ps", BROADENING), OPEN);
        assertEquals(87.74, output(broadened).rmsBandwidth() / input(broadened).rmsBandwidth(), 0.01);
        for (Result result : List.of(spread, broadened)) {
            assertEquals(List.of(), warnings(result));
            assertBelow(8193, result.grid().points());
        }
    }

    @Test
    void theChosenGridDoesNotDependOnHowManySamplesAreKept() {
        Plan plan = plan(physical(2, "1 ps", DRIFTING), OPEN);
        Result bare = new CheckedRun(plan, 0).run(Progress.NONE);
        assertTrue(bare.grid().window() > plan.grid().window());
        assertEquals(List.of(), warnings(bare));
        assertEquals(
                0,
                bare.last()
                        .field()
                        .relativeDistance(
                                new CheckedRun(plan).run(Progress.NONE).last().field()));
    }

    @Test
    void whatIsGivenIsKept() {
        assertEquals(
                3e-9,
                checked(physical(2, "3 ns", SPREADING), "grid.points=").grid().window());
        assertEquals(
                3000,
                checked(physical(3000, "1 ps", SPREADING), "grid.window=")
                        .grid()
                        .points());
        assertEquals(List.of("time-window"), warnings(checked(physical(2, "40 ps", SPREADING), "grid.points=")));
    }

    @Test
    void anOpenGridGrowsUntilTheRunIsClean() {
        String link = normalized(
                2,
                1,
                fiberOf("cubic-quintic", "beta2=-1", "quintic=-100")
                        + "<pulse shape='gaussian' peakPower='0.6' t0='1'/>" + span(1));
        Result result = checked(link, OPEN);
        assertTrue(result.grid().points() > plan(link, OPEN).grid().points()
                || result.grid().window() > plan(link, OPEN).grid().window());
        assertEquals(List.of(), warnings(result));
        Result vast = run(link, "grid.points=4096", "grid.window=200");
        assertEquals(1, output(result).rmsWidth() / output(vast).rmsWidth(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 fs", "1 ps", "300 ps"})
    void anExactSolutionOfAnySizeFindsItsGrid(String t0) {
        double length = 3 * Math.pow(Quantity.parse(t0).si(), 2) / 20e-27;
        String body = fiber("beta2=-20 ps^2/km", "gamma=2 1/(W km)", "raman=none") + "<exact><param name='t0' value='"
                + t0 + "'/></exact>" + span(length + " m");
        Result result = checked(physical(2, "1 ps", body), OPEN);
        assertEquals(List.of(), warnings(result));
        assertBelow(1e-4, result.last().exactError());
    }

    @Test
    void wavesGetAWindowInWhichAllArePeriodic() {
        String waves = "<cw power='0.1 W' frequencyOffset='50 GHz'/><cw power='0.1 W' frequencyOffset='-37.5 GHz'/>";
        Result result = checked(physical(2, "1 ps", fiber("gamma=1.3 1/(W km)") + waves + span("20 km")), OPEN);
        assertEquals(List.of(), warnings(result));
        assertEquals(0, Math.IEEEremainder(result.grid().window() * 12.5e9, 1), 1e-9);
    }

    /** Lines at ±2 and ±6 GHz fold onto each other on this grid, and none falls near its edge at 8 GHz. */
    @Test
    void linesThatStepOverTheEdgeAreNoticed() {
        String waves = "<cw power='1 W' frequencyOffset='2 GHz'/><cw power='1 W' frequencyOffset='-2 GHz'/>";
        String link = physical(64, "4 ns", fiber("gamma=1 1/(W km)") + waves + span("1 km"));
        Result folded = checked(link);
        assertEquals(List.of("aliasing"), warnings(folded));
        assertEquals(List.of(), warnings(applied(link, folded)));
        assertEquals(List.of(), warnings(checked(link, "F.gamma=", "grid.points=32")));
    }

    @Test
    void noiseAloneEnlargesNothing() {
        String link = physical(
                2,
                "1 ps",
                SPREADING.replace("1 W", "1 uW") + "<amplifier gain='30 dB' noiseFigure='6 dB'/>" + span("1 km"));
        Result result = checked(link, OPEN);
        assertEquals(plan(link, OPEN).grid(), result.grid());
        assertEquals(List.of(), warnings(result));
    }

    @Test
    void anOpenGridStillReportsEachErrorOnce() {
        assertEquals(
                1,
                refusal(physical(2, "1 ps", SPREADING.replace("t0='1 ps'", "")), OPEN)
                        .lines()
                        .count());
        assertContains("bare samples", refusal(physical(2, "1 ps", "<field file='x.npy'/>"), OPEN));
    }

    @Test
    void theGridCheckMeasuresWhatTheEdgesHide() {
        String soliton =
                fiber("beta2=-1", "gamma=1") + "<pulse shape='sech' peakPower='9' t0='1'/>" + span(Math.PI / 2);
        Result converged = checked(normalized(1025, 48, soliton), "solver.checkGrid=true");
        assertBelow(1e-4, converged.errors().grid().orElseThrow());
        assertEquals(List.of(), warnings(converged));
        Result coarse = checked(normalized(384, 48, soliton), "solver.checkGrid=true", "solver.accuracy=1e-5");
        // After its period the soliton is back, with the phase π/4.
        double error = error(coarse, t -> Complex.polar(3 / Math.cosh(t), Math.PI / 4));
        assertEquals(1, coarse.errors().grid().orElseThrow() / error, 0.05);
        assertEquals(768, coarse.warnings().getLast().remedy().orElseThrow().points());
    }
}
