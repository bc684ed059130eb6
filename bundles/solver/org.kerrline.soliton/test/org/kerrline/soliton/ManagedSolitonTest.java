package org.kerrline.soliton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Analyser;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.tests.Links;

/** Periodic pulses. Each is tried with the link's own integrator, which the solver does not use. */
class ManagedSolitonTest {
    private static final String MAP = fiber("D=4 ps/(nm km)", "loss=0.21 dB/km", "gamma=1.8 1/(W km)")
            + fiber("D=-4 ps/(nm km)", "loss=0.21 dB/km", "gamma=2.2 1/(W km)").replace("'F'", "'N'")
            + "<managedSoliton energy='60 fJ'/><dispersionMap>" + span("25 km")
            + "<span fiber='N' length='24 km'/><amplifier restoreLoss='true'/></dispersionMap>";
    private static final String LINK = physical(256, "400 ps", MAP);

    private static Orbit orbit(Plan plan) {
        return ManagedSolitons.of(plan.launch()).getFirst().getFirst().orbit();
    }

    /** The distance between output and input, with the phase between them taken away. */
    private static double mismatch(Result result) {
        ComplexArray input = result.input().field().component(0);
        ComplexArray output = result.last().field().component(0);
        Complex overlap = Complex.ZERO;
        for (int k = 0; k < input.length(); k++) {
            overlap = overlap.plus(output.get(k).times(new Complex(input.re()[k], -input.im()[k])));
        }
        Complex turn = Complex.polar(1, overlap.arg());
        Field turned = new Field(
                List.of(ComplexArray.of(input.length(), k -> input.get(k).times(turn))));
        return new Field(List.of(output)).relativeDistance(turned);
    }

    @Test
    void itReturnsAfterOnePeriodAndHoldsItsShapeForAHundred() {
        Result once = run(LINK);
        assertEquals(60e-15, Links.input(once).energy(), 1e-25);
        assertBelow(1e-6, mismatch(once));
        Result hundred = run(LINK, "dispersionMap.repeat=100");
        assertBelow(1e-5, mismatch(hundred));
        assertEquals(List.of(), Links.warnings(hundred));
    }

    @Test
    void inAUniformFiberItIsTheFundamentalSoliton() {
        Plan plan =
                plan(normalized(256, 50, fiber("beta2=-1", "gamma=1") + "<managedSoliton energy='2'/>" + span(0.3)));
        assertBelow(
                1e-7,
                plan.launch()
                        .field(plan.grid())
                        .relativeDistance(Links.sampled(plan.grid(), t -> new Complex(1 / Math.cosh(t), 0))));
        assertEquals(0.15, orbit(plan).phase(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, 7})
    void itCanBeAskedForByItsLeastWidth(double fwhm) {
        Result result = run(LINK, "managedSoliton.energy=", "managedSoliton.fwhm=" + fwhm + " ps", "grid.points=2048");
        Analyser analyser = new Analyser(result.grid(), catalog());
        double least = result.samples().stream()
                .mapToDouble(sample -> analyser.metrics(sample.field()).fwhm())
                .min()
                .orElseThrow();
        assertEquals(fwhm, least / 1e-12, 0.02);
        assertBelow(1e-6, mismatch(result));
    }

    /** A strong map holds a pulse with no net dispersion, where a uniform fiber holds none. */
    @ParameterizedTest
    @ValueSource(doubles = {-1.02, -1, -0.999})
    void aStrongMapNeedsNoAnomalousAverage(double anomalous) {
        String link = normalized(
                512,
                60,
                fiber("beta2=" + anomalous, "gamma=1")
                        + fiber("beta2=1", "gamma=1").replace("'F'", "'N'") + "<managedSoliton energy='1'/>" + span(1)
                        + "<span fiber='N' length='2'/>" + span(1));
        Result result = run(link);
        assertBelow(1e-6, mismatch(result));
        assertEquals(0, Links.input(result).chirp(), 1e-5);
    }

    @Test
    void itPassesTapersPumpsCompensatorsAndTwoPolarisations() {
        String link = physical(
                256,
                "500 ps",
                Links.fiberOf("manakov", "D=5 ps/(nm km)", "loss=0.2 dB/km", "gamma=2 1/(W km)")
                        + Links.fiberOf("manakov", "D=2 ps/(nm km)", "loss=0.2 dB/km", "gamma=3 1/(W km)")
                                .replace("'F'", "'E'")
                        + "<managedSoliton energy='60 fJ'/><span fiber='F' endFiber='E' length='40 km' ramanGain='5 dB' ramanNsp='0' connectorLoss='1 dB'/>"
                        + "<compensator dispersion='-132 ps/nm' loss='2 dB'/><amplifier restoreLoss='true'/>");
        assertBelow(1e-6, mismatch(run(link)));
    }

    @Test
    void eachChannelOfATransmitterGetsTheSolitonOfItsOwnDispersion() {
        String source =
                "<transmitter format='managed-soliton' symbolRate='5 GBd' symbols='8' pattern='00001000' energy='60 fJ' frequencyOffset='-100 GHz'/>";
        Result result = run(
                Links.system(MAP.replace("<managedSoliton energy='60 fJ'/>", source)),
                "F.slope=0.07 ps/(nm^2 km)",
                "N.slope=0.07 ps/(nm^2 km)",
                "dispersionMap.repeat=10",
                "grid.points=4096");
        assertEquals(List.of(), Links.warnings(result));
        assertEquals(60e-15, Links.input(result).energy(), 1e-19);
        assertEquals(1, Links.output(result).rmsWidth() / Links.input(result).rmsWidth(), 1e-4);
        assertEquals(Links.input(result).chirp(), Links.output(result).chirp(), 1e-4);
    }

    @Test
    void aPulseThatCannotReturnIsReported() {
        Result result = new Simulation(plan(LINK, "F.raman=blow-wood", "N.raman=blow-wood")).run(Progress.NONE);
        assertEquals(List.of("soliton-inexact"), Links.warnings(result));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "amplifier.restoreLoss= | amplifier.gain=10 dB | net gain of -0.29 dB",
                "F.D=-4 ps/(nm km) | link.seed=1 | no periodic pulse",
                "F.gamma= | N.gamma= | no periodic pulse",
                "amplifier.tilt=1 dB/THz | link.seed=1 | out of the map",
                "grid.window=40 ps | link.seed=1 | cannot hold"
            })
    void aMapWithNoSuchPulseIsExplained(String first, String second, String message) {
        assertContains(
                message,
                check(catalog(), LINK, first, second).problems().getFirst().message());
    }
}
