package org.kerrline.integrator.splitstep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.unsampled;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.engine.light.Level;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** A field for each channel, against closed forms and against the whole field. */
class CombStepperTest {
    private static final String FIBER = fiber("loss=0.2 dB/km", "beta2=-21 ps^2/km", "gamma=1.3 1/(W km)");

    private static Result apart(String link, double scale, String... more) {
        return unsampled(
                link,
                Stream.concat(
                                Stream.of(
                                        "solver.integrator=split-step",
                                        "solver.stepping=equal-error",
                                        "solver.stepScale=" + scale,
                                        "solver.verify=false",
                                        "solver.combChannels=4",
                                        "solver.combStart=-75 GHz",
                                        "solver.combSpacing=50 GHz"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Complex line(Result result, double frequency) {
        Field field = result.last().field();
        return IntStream.range(0, field.points())
                .mapToObj(k -> field.component(0)
                        .get(k)
                        .times(Complex.polar(
                                1.0 / field.points(),
                                2 * Math.PI * frequency * k * result.grid().step())))
                .reduce(Complex.ZERO, Complex::plus);
    }

    /** Two weak waves give γ²P³ exp(−αL) |1 − exp((iΔk − α)L)|²/(α² + Δk²) on each side (Hill et al., J. Appl. Phys. 49, 5098). */
    @Test
    void twoWavesMixAsHillsFormulaSays() {
        Result result = apart(
                physical(
                        1024,
                        "2 ns",
                        FIBER
                                + "<cw power='10 µW' frequencyOffset='25 GHz'/><cw power='10 µW' frequencyOffset='75 GHz'/>"
                                + span("20 km")),
                0.5);
        double alpha = 0.2e-3 / Level.DECIBELS;
        double mismatch = 21e-27 * Math.pow(2 * Math.PI * 50e9, 2);
        double loss = Math.exp(-alpha * 20e3);
        double power = 1.3e-3
                * 1.3e-3
                * 1e-15
                * loss
                * (1 - 2 * loss * Math.cos(mismatch * 20e3) + loss * loss)
                / (alpha * alpha + mismatch * mismatch);
        assertBelow(10, result.effort().steps());
        assertEquals(1, Math.pow(line(result, -25e9).abs(), 2) / power, 2e-3);
        assertEquals(1, Math.pow(line(result, 125e9).abs(), 2) / power, 2e-3);
    }

    private static String comb(String format) {
        return system(FIBER + "<transmitter format='" + format
                + "' symbolRate='10 GBd' symbols='64' channels='4' spacing='50 GHz' power='4 mW'/>" + span("80 km"));
    }

    /** The mixing has about 0.5% of the field, and its formula is good to a quarter of that. */
    @Test
    void dataMeetsTheNonlinearityOfTheWholeField() {
        Field whole = run(comb("nrz")).last().field();
        assertBelow(
                whole.relativeDistance(
                        run(comb("nrz"), "F.gamma=0 1/(W km)").last().field()),
                0.2);
        Result result = apart(comb("nrz"), 0.5);
        assertBelow(30, result.effort().steps());
        assertBelow(2e-3, result.last().field().relativeDistance(whole));
    }

    @ParameterizedTest
    @ValueSource(strings = {"F.beta2=-0.5 ps^2/km", "transmitter.symbolRate=40 GBd", "transmitter.power=200 mW"})
    void aSpanThatTheFormulasDoNotSuitGetsTheWholeField(String change) {
        Result whole = unsampled(
                comb("nrz"),
                "solver.integrator=split-step",
                "solver.stepping=equal-error",
                "solver.stepScale=0.5",
                "solver.verify=false",
                change);
        assertEquals(
                0,
                apart(comb("nrz"), 0.5, change)
                        .last()
                        .field()
                        .relativeDistance(whole.last().field()));
    }

    @Test
    void fieldsBetweenStepsAreThoseOfShorterSpans() {
        Sample inside = run(comb("nrz"), "solver.integrator=auto", "solver.accuracy=0.1 dB")
                .samples()
                .get(75);
        assertBelow(
                5e-3,
                inside.field()
                        .relativeDistance(run(comb("nrz"), "span.length=" + inside.z() + " m")
                                .last()
                                .field()));
    }
}
