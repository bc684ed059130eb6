package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tables.Readings.codes;
import static org.kerrline.tables.Readings.silica;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.tests.DataFiles;

class FiberTableTest {

    private static final double C = Constants.SPEED_OF_LIGHT;
    private static final String PULSE = "<pulse shape='sech' peakPower='1 W' t0='1 ps'/>";

    @TempDir
    Path folder;

    private DataFiles files() {
        return new DataFiles(folder);
    }

    /** β₂ and β₃ of a propagation constant, by differences. */
    private static double[] orders(DoubleUnaryOperator beta) {
        double h = 2e12;
        double[] b = IntStream.rangeClosed(-2, 2)
                .mapToDouble(k -> beta.applyAsDouble(k * h))
                .toArray();
        return new double[] {(b[1] - 2 * b[2] + b[3]) / (h * h), (b[4] - 2 * b[3] + 2 * b[1] - b[0]) / (2 * h * h * h)};
    }

    private static String link(String... settings) {
        return physical(512, "20 ps", fiber(settings) + PULSE + span("1 m"));
    }

    private static Equation equation(Plan plan) {
        return plan.line().fibers().getFirst().equation();
    }

    @ParameterizedTest
    @CsvSource({"121, 15, 1e-5, 1e-4", "15, 15, 2e-3, 5e-3", "121, 6, 3e-3, 0.02", "2001, 5, 0.01, 0.05"})
    void anIndexTableGivesTheSecondAndThirdOrder(int rows, int decimals, double second, double third) {
        double scale = Math.pow(10, decimals);
        String file = files().csv(
                        "n.csv", "Wavelength (nm),neff", 800, 2000, rows, nm -> Math.rint(scale * silica(nm)) / scale);
        Plan plan = plan(link("indexTable=" + file));
        double carrier = plan.grid().carrier();
        double[] expected =
                orders(omega -> (silica(2e9 * Math.PI * C / (carrier + omega)) - 1.444) * (carrier + omega) / C);
        double[] found = orders(omega -> equation(plan).linear(0, omega).im());
        assertEquals(-27.9e-27, expected[0], 0.1e-27);
        assertEquals(1, found[0] / expected[0], second);
        assertEquals(1, found[1] / expected[1], third);
        assertEquals(0, equation(plan).linear(0, 0).im());
        assertEquals(List.of(), codes(plan));
    }

    @Test
    void anIndexWithTooFewDigitsIsDoubted() {
        String file =
                files().csv("n.csv", "Wavelength (nm),neff", 1440, 1680, 13, nm -> Math.rint(1e4 * silica(nm)) / 1e4);
        assertEquals(List.of("table-precision"), codes(plan(link("indexTable=" + file))));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 9, 200})
    void aDispersionTableAgreesWithTheDatasheetFormula(int rows) {
        String file = files().csv(
                        "d.csv",
                        "Wavelength (nm),D (ps/nm/km)",
                        1400,
                        1700,
                        rows,
                        nm -> 0.092 / 4 * (nm - Math.pow(1313, 4) / Math.pow(nm, 3)));
        Equation tabulated = equation(plan(link("dispersionTable=" + file)));
        Equation datasheet = equation(plan(link("zeroDispersionWavelength=1313 nm", "slope=0.092 ps/(nm^2 km)")));
        double[] expected = orders(omega -> datasheet.linear(0, omega).im());
        double[] found = orders(omega -> tabulated.linear(0, omega).im());
        assertEquals(1, found[0] / expected[0], 1e-4);
        assertEquals(1, found[1] / expected[1], 2e-3);
    }

    @Test
    void pastItsTableTheDispersionIsHeldAndWarnedOf() {
        String file =
                files().csv("b.csv", "Frequency (THz),beta2 (ps^2/km)", 192, 195, 7, f -> -20 + Math.pow(f - 193, 3));
        Plan plan = plan(link("dispersionTable=" + file));
        assertEquals(List.of("table-range"), codes(plan));
        assertContains("1537.4 nm to 1561.4 nm", plan.warnings().getFirst().message());
        assertEquals(
                -12e-27, orders(omega -> equation(plan).linear(0, omega + 6e13).im())[0], 1e-33);
        assertEquals(
                -21e-27, orders(omega -> equation(plan).linear(0, omega - 6e13).im())[0], 1e-33);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gnlse", "c-gnlse"})
    void aWaveMeetsTheLossAndTheAreaOfItsOwnFrequency(String model) {
        double carrier = C / 1550e-9 / 1e12;
        String loss = files().csv("l.csv", "f (THz),Loss (dB/km)", 170, 220, 6, f -> 1 + (f - carrier) / 25);
        String area = files().csv("a.csv", "f (THz),Aeff (um2)", 170, 220, 6, f -> 80 - 2 * (f - carrier));
        String fiber =
                fiberOf(model, "lossTable=" + loss, "areaTable=" + area, "n2=2.6e-20 m^2/W", "selfSteepening=true");
        Result result = run(physical(32, "1 ps", fiber + "<cw power='1 W' frequencyOffset='5 THz'/>" + span("1 km")));
        double alpha = 1.2e-3 * Math.log(10) / 10;
        double gamma = 2 * Math.PI * (carrier + 5) * 1e12 * 2.6e-20 / (C * 70e-12);
        Complex change = result.last()
                .field()
                .component(0)
                .get(3)
                .over(result.input().field().component(0).get(3));
        assertEquals(Math.exp(-alpha * 500), change.abs(), 1e-7);
        assertEquals(gamma * -Math.expm1(-alpha * 1000) / alpha, change.arg(), 1e-6);
    }

    @Test
    void aVaryingAreaConservesPhotons() {
        String area = files().csv("a.csv", "Wavelength (um),MFD (um)", 1, 3, 21, um -> 2 * um);
        String body = fiber(
                        "areaTable=" + area,
                        "gamma=0.1 1/(W m)",
                        "selfSteepening=true",
                        "raman=blow-wood",
                        "beta2=-20 ps^2/km")
                + "<pulse shape='sech' peakPower='500 W' t0='50 fs'/>" + span("20 cm");
        Result result = run(physical(512, "4 ps", body));
        assertBelow(1e-7, result.last().conservationError());
        assertBelow(0.999, output(result).energy() / input(result).energy());
    }

    @Test
    void aPeakOfLossNeverRingsIntoGain() {
        String loss = files().csv(
                        "l.csv", "Wavelength (nm),Attenuation (dB/km)", 1400, 1700, 31, nm -> nm == 1500 ? 500 : 0.2);
        Equation equation = equation(plan(link("lossTable=" + loss)));
        for (double omega = -1e14; omega < 1e14; omega += 1e11) {
            assertBelow(
                    -0.1999e-3 * Math.log(10) / 20, equation.linear(0, omega).re());
        }
    }

    /** Only the gain is tabulated, so agreement with the closed form also checks the Kramers-Kronig part. */
    @ParameterizedTest
    @CsvSource({
        "gnlse, 'Shift (THz),Gain (a.u.)', 1, 7",
        "c-gnlse, 'Raman shift (cm-1),g (1/(W km))', 33.35641, 0.468",
        "gnlse, 'Offset (THz),Gain (10^-13 m/W)', -1, 0.3744"
    })
    void aTabulatedRamanGainActsAsItsClosedForm(String model, String headings, double perTerahertz, double scale) {
        DoubleUnaryOperator gain = x -> {
            double omega = 2e12 * Math.PI * x / perTerahertz;
            double resonance = Math.pow(12.2e-15, -2) + Math.pow(32e-15, -2);
            return scale
                    * new Complex(resonance, 0)
                            .over(new Complex(resonance - omega * omega, -2 * omega / 32e-15))
                            .im();
        };
        String file = files().csv("g.csv", headings, 0, 80 * perTerahertz, 401, gain);
        // With 80 µm² this n2 makes γ 1.3/(W km), so the gain is 2γ·0.18·Im H, or 80 µm² times that.
        String link = physical(
                512,
                "6 ps",
                fiberOf(model, "beta2=-20 ps^2/km", "effectiveArea=80 um^2", "n2=2.565578e-20 m^2/W")
                        + "<pulse shape='sech' peakPower='6 kW' t0='50 fs'/>" + span("1 m"));
        Result closed = run(link, "F.raman=blow-wood");
        Result tabulated = run(link, "F.ramanTable=" + file);
        assertEquals(1, output(tabulated).frequencyShift() / output(closed).frequencyShift(), 3e-3);
        assertBelow(
                3e-3, tabulated.last().field().relativeDistance(closed.last().field()));
        assertTrue(run(link).last().field().relativeDistance(closed.last().field()) > 0.1);
    }

    @Test
    void columnsWithNoHeadingsAreReadByTheirNumbersAndSaidSo() {
        String file = files().csv("bare.txt", "", 2e-6, 1e-6, 51, m -> silica(1e9 * m), m -> 1.2 + 4e5 * m, _ -> 0);
        String link = link("indexTable=" + file, "areaTable=" + file, "n2=2.6e-20 m^2/W");
        Plan guessed = plan(link);
        assertEquals(List.of("assumed-columns", "assumed-columns"), codes(guessed));
        assertContains(
                "; wavelength=1 [m]; area=3 [µm^2]",
                guessed.warnings().getLast().message());
        double gamma =
                equation(guessed).capability(KerrMedium.class).orElseThrow().gamma();
        assertEquals(2 * Math.PI * 2.6e-20 / (1550e-9 * 1.82e-12), gamma, 1e-7);
        Plan stated = plan(
                link,
                "F.indexTable=" + file + "; wavelength=1 [m]; index=2",
                "F.areaTable=" + file + "; wavelength=1 [m]; area=3 [um2]");
        assertEquals(List.of(), codes(stated));
        assertEquals(guessed.line(), stated.line());
    }

    @Test
    void aChangedTableIsAnotherFiber() {
        String link = link("lossTable=" + files().csv("l.csv", "nm,dB/km", 1000, 2000, 2, _ -> 1));
        Plan before = plan(link);
        files().csv("l.csv", "nm,dB/km", 1000, 2000, 2, _ -> 2);
        assertNotEquals(before.line(), plan(link).line());
    }

    @Test
    void whatCannotBeKnownOrCannotBeMeantIsRefused() {
        String bare = files().csv("bare.csv", "", 1400, 1700, 7, _ -> 17);
        assertContains("no heading names the D or beta2", refusal(link("dispersionTable=" + bare)));
        assertContains("the unit of column 2 is not known", refusal(link("lossTable=" + bare)));
        String wrong = files().csv("um.csv", "Wavelength (um),n", 1400, 1700, 7, Readings::silica);
        assertContains("line 2 gives the wavelength as 1400 µm", refusal(link("indexTable=" + wrong)));
        String index = files().csv("n.csv", "Wavelength (nm),n,Area (um^2)", 1400, 1700, 7, Readings::silica, _ -> 80);
        assertContains("indexTable and D are both given", refusal(link("indexTable=" + index, "D=17 ps/(nm km)")));
        assertContains("areaTable needs n2", refusal(link("areaTable=" + index)));
        assertContains("relative to the link file", refusal(link("lossTable=absent.csv")));
        String gain = files().csv("g.csv", "Shift (THz),Gain (1/(W m))", 0, 30, 31, f -> f * (30 - f) / 500);
        assertContains("Raman fraction", refusal(link("ramanTable=" + gain, "gamma=1.3 1/(W km)")));
    }
}
