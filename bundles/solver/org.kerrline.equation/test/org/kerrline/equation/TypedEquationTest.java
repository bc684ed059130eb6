package org.kerrline.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalogWith;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.library.Kerrline;
import org.kerrline.link.Nodes;
import org.kerrline.numerics.formula.Expression;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Links;

/** Typed equations against closed forms, and against the built-in models, which their papers' solutions hold. */
class TypedEquationTest extends BundleContract {
    private static final String CHIRPED = "<pulse shape='gaussian' peakPower='1.5' t0='1.5' chirp='0.3'/>";

    /** A fiber F, from settings such as "nonlinear: i*A". */
    private static String typed(String... settings) {
        return Arrays.stream(settings)
                .map(setting -> setting.split(": ", 2))
                .map(pair -> "<param name='" + pair[0] + "' value='" + pair[1] + "'/>")
                .collect(Collectors.joining("", "<fiber name='F' model='typed'>", "</fiber>"));
    }

    private static Catalog installing(String sample) throws IOException {
        return catalogWith(new TypedModel(
                new EquationFile(Files.readAllBytes(Links.SAMPLES.resolve("equations/" + sample + ".equation")))));
    }

    private static double distance(Result first, Result second) {
        return first.last().field().relativeDistance(second.last().field());
    }

    @ParameterizedTest
    @CsvSource({"hirota, beta2=-1 beta3=-0.3 gamma=1 s=0.3", "chen-lee-liu, beta2=-2 s=1"})
    void aSampleIsItsBuiltInModel(String model, String settings) throws IOException {
        String link = normalized(1024, 80, fiberOf(model, settings.split(" ")) + CHIRPED + span(2));
        Result typed = run(plan(installing(model), link, "F.model=typed-" + model));
        assertBelow(1e-9, distance(typed, run(link)));
        assertBelow(1e-6, typed.last().conservationError());
    }

    @Test
    void theRamanSampleIsTheBuiltInOneOverASolitonFission() throws IOException {
        String link = sample("supercontinuum").replaceAll("<param name=\"gammaWavelength[^>]*>", "");
        Plan typed = plan(
                installing("raman"),
                link,
                "span.length=1 cm",
                "fiber.model=typed-raman",
                "fiber.raman=",
                "fiber.selfSteepening=");
        assertBelow(1e-6, distance(run(typed), run(link, "span.length=1 cm")));
        assertEquals(
                0.11,
                typed.line()
                        .fibers()
                        .getFirst()
                        .equation()
                        .capability(KerrMedium.class)
                        .orElseThrow()
                        .gamma(),
                1e-9);
    }

    /** Steady light of unit power at a harmonic of the window, where ω = 1, after a length of 1. */
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            i·|A|²·A                                       | 1      | 1
            i*abs(A)^2*A                                   | 1      | 1
            i*A*conj(A)*A/(1 + abs(A)^2)                   | 1      | 0.5
            i*abs(2*A)^3*A                                 | 1      | 8
            i*(1 - exp(-abs(A)^4))*A                       | 1      | 0.6321205588285577
            -abs(A)^2*dt(A)                                | 1      | 1
            -dt(abs(A)^2*A)                                | 1      | 1
            i*dt(dt(A))                                    | 1      | -1
            i*im(conj(A)*dt(A))*A                          | 1      | -1
            i*z*A                                          | 1      | 0.5
            i*integral(abs(A)^2)*A/pi                      | 1      | 2
            conv(exp(-t)*step(t), A) - A/2                 | 1      | 0.5
            conv(1/(1 - i*w), A) - A/2                     | 1      | 0.5
            i*conv(exp(-(t - pi)^2/2), A)/sqrt(2*pi)       | 1      | -0.6065306597126334
            -1.5*abs(A)^2*A                                | 0.5    | 0
            """)
    void eachOperatorActsOnAPlaneWaveAsItShould(String formula, double amplitude, double phase) {
        Result result = run(
                normalized(
                        32,
                        2 * Math.PI,
                        typed("linear: 0", "nonlinear: " + formula) + "<formula value='exp(-i*t)'/>" + span(1)),
                Links.TIGHT);
        assertBelow(1e-8, error(result, t -> Complex.polar(amplitude, phase - t)));
    }

    /** The ground state of the harmonic oscillator turns at the rate −1/2. */
    @Test
    void aTermMayDependOnTime() {
        Result result = run(
                normalized(
                        128,
                        20,
                        typed("linear: -i*ω^2/2", "nonlinear: -i*t^2/2*A") + "<formula value='exp(-t^2/2)'/>"
                                + span(1)),
                Links.TIGHT);
        assertBelow(1e-7, error(result, t -> Complex.polar(Math.exp(-t * t / 2), -0.5)));
    }

    /** A linear coupler passes sin²(κz) across (Agrawal, Applications of Nonlinear Fiber Optics, 2.1.13). */
    @Test
    void twoComponentsExchangeTheirLight() {
        Field output = run(
                        normalized(
                                16,
                                1,
                                typed("linear: 0", "nonlinear: i*κ*A2; i*κ*A1", "κ: 1") + "<cw power='1'/>" + span(1)),
                        "F.κ=0.7",
                        Links.TIGHT)
                .last()
                .field();
        assertEquals(Math.pow(Math.sin(0.7), 2), output.component(1).power(3), 1e-9);
    }

    /** The response is 1e5 times shorter than the grid's step, or longer than its window, or has both scales. */
    @ParameterizedTest
    @CsvSource({"1e-6, 1e-6", "50, 50", "1e-6, 3"})
    void aResponseOfAnyLengthHasItsSpectrum(double first, double second) {
        ImpulseResponse response = new ImpulseResponse(
                Expression.parse(
                        Formulas.NONLINEAR,
                        "step(t)*(exp(-t/" + first + ")/" + first + " + exp(-t/" + second + ")/" + second + ")",
                        Map.of()),
                10);
        for (double omega : new double[] {0, 1e-9, -0.3, Math.PI, 40, 3e6}) {
            Complex exact = Complex.ONE
                    .over(new Complex(1, -omega * first))
                    .plus(Complex.ONE.over(new Complex(1, -omega * second)));
            assertBelow(1e-9, response.at(omega).minus(exact).abs());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nonlinear: i*gamma*abs(A)*A                    | is in m^-1, and must be in m^-1 W^0.5
            nonlinear: i*gamma*abs(A)^2*A - A              | adds a term that is in W^0.5 to one that is in m^-1 W^0.5
            nonlinear: i*gamma*exp(abs(A))*A               | has the argument of exp in W^0.5
            linear: i*gamma*w^2                            | gamma is in 1/(W km)
            nonlinear: i*s*A                               | s is missing
            nonlinear: i*gamma*A^3*w/w0                    | N is a function of time
            linear: dt(w)                                  | L is a function of w alone
            nonlinear: i*gamma*A2^3                        | There is no field A2
            nonlinear: i*gamma*conv(A, A)                  | The response in conv(h, x) comes first
            nonlinear: i*gamma*conv(w)                     | lacks an argument
            nonlinear: gamma*w0*conv(exp(-t*w0), A^3)      | needs the factor step(t)
            nonlinear: gamma*w0*conv(step(t), A^3)         | does not die away
            nonlinear: gamma*conv(w0/w, A^3)               | no finite value at w = 0
            nonlinear: exit(1)                             | has a bracket after "exit"
            nonlinear: i*name*A                            | has another meaning
            where: a = b; b = a                            | go in a circle
            where: A = 1                                   | does not define a new name
            where: a=A*A*A*A*A*A; b=a*a*a*a*a*a; c=b*b*b*b*b*b; d=c*c*c*c*c*c | more than 1000 parts
            """)
    void aWrongFormulaIsRefusedWithItsCause(String setting, String cause) {
        assertContains(
                cause,
                refusal(physical(
                        64, "10 ps", typed("gamma: 2 1/(W km)", setting) + "<cw power='1 W'/>" + span("1 m"))));
    }

    @Test
    void aValueThatNoFormulaUsesGetsAWarning() {
        assertEquals(
                List.of("unused-parameter"),
                warnings(run(normalized(16, 1, typed("s: 1") + "<cw power='1'/>" + span(1)))));
    }

    @Test
    void aFiberSavedAsAFileIsTheSameEquation() throws IOException {
        String link = sample("equations/saturable");
        Map<String, String> settings = Nodes.settings(Kerrline.onClassPath()
                .parse(link, Path.of("a.link"))
                .resource()
                .link()
                .getFibers()
                .getFirst());
        byte[] windows = ("\uFEFF"
                        + EquationFile.write("mine", settings)
                                .replace("\n", "\r\n")
                                .replace("*A", "\r\n  *A  # the field"))
                .getBytes(StandardCharsets.UTF_16LE);
        Result installed = run(plan(
                catalogWith(new TypedModel(new EquationFile(windows))),
                link.replaceAll("<param[^>]*>", ""),
                "Mine.model=mine"));
        assertEquals(0, distance(installed, run(link)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format = 2                                     | line 1 is wrong. It is in equation format 2
            nonlinear = 0                                  | It needs an id
            id = a~nonlinear = i*A +                       | line 2 is wrong. The formula for nonlinear lacks a value
            id = a~nonlinear = i*s*A                       | Add a line "parameter s
            id = a~nonlinear = 0~parameter s = 1 kmm       | line 3 is wrong. The value of s cannot be read
            id = a~nonlinear = 0~parameter s = 1           | No formula uses s
            id = a~nonlinear = 0~parameter beta2 = 1       | The fiber has beta2 already
            id = a~gamma = 1                               | line 2 is wrong. A line is
            id = a~id = b                                  | given twice
            """)
    void aWrongFileIsRefusedWithItsLine(String lines, String cause) {
        assertContains(
                cause,
                assertThrows(
                                IOException.class,
                                () -> new EquationFile(lines.replace('~', '\n').getBytes(StandardCharsets.UTF_8)))
                        .getMessage());
    }
}
