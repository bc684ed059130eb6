package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metrics;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Unit;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** Each test stands for a kind of mistake that fiber simulators have made. */
class KnownAnswersTest {
    private static final String KERR =
            fiber("gamma=0.1 /W/m", "raman=none") + "<pulse shape='gaussian' peakPower='100 W' fwhm='1 ps'/>";

    private static String gaussian(String t0, String length) {
        return fiber("beta2=-20 ps^2/km") + "<pulse shape='gaussian' peakPower='1 mW' t0='" + t0 + "'/>" + span(length);
    }

    private static double broadening(Result result) {
        return output(result).rmsBandwidth() / input(result).rmsBandwidth();
    }

    @Test
    void allOfTheDispersionIsApplied() {
        Result result = run(physical(4096, "200 ps", gaussian("10 ps", "5 km")));
        assertEquals(16.651, input(result).fwhm() / PS, 5e-4);
        assertEquals(23.548, output(result).fwhm() / PS, 5e-4);
    }

    @Test
    void theDefaultToleranceIsTight() {
        Result result = run(physical(1024, "10 ps", KERR + span("1 m")));
        assertEquals(106.447, output(result).energy() / 1e-12, 5e-4);
        assertEquals(
                10 - 4 * Math.PI, result.last().field().component(0).get(512).arg(), 5e-5);
        assertEquals(8.831, broadening(result), 5e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {512, 4096})
    void ramanDoesNotDependOnTheGrid(int points) {
        String body = fiber("beta2=-20 ps^2/km", "gamma=1.3 /W/km", "raman=blow-wood")
                + "<pulse shape='sech' peakPower='61.54 W' t0='0.5 ps'/>" + span("1 km");
        Metrics output = output(run(physical(points, "25.6 ps", body)));
        assertEquals(-39.8, output.frequencyShift() / 1e9, 0.05);
        assertEquals(2.50, output.delay() / PS, 0.005);
    }

    @ParameterizedTest
    @CsvSource({"none, false", "none, true", "blow-wood, false", "blow-wood, true"})
    void everyCombinationOfSwitchesWorks(String raman, boolean steepening) {
        Result result =
                run(physical(2048, "8 ps", KERR + span("1 m")), "F.raman=" + raman, "F.selfSteepening=" + steepening);
        double loss = 1 - output(result).energy() / input(result).energy();
        boolean both = steepening && !raman.equals("none");
        // With both effects it is the photons that are conserved, and they move to the red.
        assertTrue(both ? loss > 1e-5 : Math.abs(loss) < 1e-7, "energy lost: " + loss);
        if (steepening) {
            assertEquals(1, photons(result, result.last()) / photons(result, result.input()), 1e-7);
        }
        assertBelow(1e-7, result.last().conservationError());
        if (raman.equals("none")) {
            assertEquals(steepening ? 24.7 : 0, peakTime(result) / 1e-15, 0.05);
        }
    }

    private static double photons(Result result, Sample sample) {
        Curve spectrum = new Analyser(result.grid(), catalog()).spectrum(sample.field());
        double carrier = result.grid().carrier() / (2 * Math.PI);
        return IntStream.range(0, spectrum.size())
                .mapToDouble(k -> spectrum.y()[k] / (carrier + spectrum.x()[k]))
                .sum();
    }

    private static double peakTime(Result result) {
        Field field = result.last().field();
        int top = IntStream.range(0, field.points())
                .boxed()
                .max(Comparator.comparingDouble(field::power))
                .orElseThrow();
        double before = field.power(top - 1);
        double after = field.power(top + 1);
        return result.grid().time(top)
                + result.grid().step() * (before - after) / (2 * (before - 2 * field.power(top) + after));
    }

    @Test
    void negativeFrequenciesWithNoLightDoNoHarm() {
        String body = fiber("beta2=-11.83 ps^2/km", "gamma=0.11 /W/m", "raman=blow-wood", "selfSteepening=true")
                + "<pulse shape='sech' peakPower='500 W' t0='28.4 fs'/>" + span("2 cm");
        Result fine = run(physical(16384, "12.5 ps", body), "grid.wavelength=835 nm");
        Result plain = run(physical(8192, "12.5 ps", body), "grid.wavelength=835 nm");
        assertEquals(List.of(), warnings(fine));
        assertEquals(List.of(), warnings(plain));
        ComplexArray samples = fine.last().field().component(0);
        Field thinned = new Field(List.of(ComplexArray.of(8192, k -> samples.get(2 * k))));
        assertBelow(1e-6, thinned.relativeDistance(plain.last().field()));
        Curve spectrum =
                new Analyser(fine.grid(), catalog()).spectrum(fine.last().field());
        assertTrue(Arrays.stream(
                        SpectralAxis.WAVELENGTH.convert(spectrum, fine.grid()).x())
                .allMatch(x -> x > 0));
    }

    @Test
    void aPulseThatWrapsRoundWarns() {
        assertEquals(List.of("time-window"), warnings(run(physical(512, "40 ps", gaussian("1 ps", "10 km")))));
        Result wide = run(physical(16384, "4 ns", gaussian("1 ps", "10 km")));
        assertEquals(List.of(), warnings(wide));
        assertEquals(333.0, output(wide).fwhm() / PS, 0.05);
    }

    @Test
    void aSpectrumThatWrapsRoundWarns() {
        assertTrue(warnings(run(physical(256, "12.8 ps", KERR + span("10 m")))).contains("aliasing"));
        Result fine = run(physical(2048, "10.24 ps", KERR + span("10 m")));
        assertEquals(List.of(), warnings(fine));
        assertEquals(87.74, broadening(fine), 0.005);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "peakPower='10 kW' fwhm='50 fs'",
                "peakPower='70 dBm' t0='28.365 fs'",
                "energy='0.5673 nJ' fwhm='0.05 ps'"
            })
    void aPulseIsTheSameHoweverItIsEntered(String size) {
        Metrics pulse =
                input(run(physical(1024, "1.5 ps", "<pulse shape='sech' " + size + "/>"), "grid.wavelength=800 nm"));
        assertEquals(0.5673, pulse.energy() / 1e-9, 5e-5);
        assertEquals(10, pulse.peakPower() / 1e3, 1e-3);
        assertEquals(50, pulse.fwhm() / 1e-15, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"1024, 8 ps", "3000, 40 ps"})
    void spectrumLevelsDoNotDependOnTheGrid(int points, String window) {
        Result result = run(
                physical(points, window, "<pulse shape='gaussian' energy='1 nJ' fwhm='353.6 fs'/>"),
                "link.repetitionRate=100 MHz");
        double rate = result.setup().repetitionRate().orElseThrow();
        Curve spectrum =
                new Analyser(result.grid(), catalog()).spectrum(result.last().field());
        for (SpectralAxis axis : SpectralAxis.values()) {
            Curve curve = axis.convert(spectrum, result.grid());
            double area = IntStream.range(1, curve.size())
                    .mapToDouble(k -> (curve.x()[k] - curve.x()[k - 1]) * (curve.y()[k] + curve.y()[k - 1]) / 2)
                    .sum();
            assertEquals(0.1, area * rate, 1e-6);
        }
        Curve perLength = SpectralAxis.WAVELENGTH.convert(spectrum, result.grid());
        assertEquals(10, perLength.fullWidthAtHalfMaximum() / 1e-9, 0.02);
        assertEquals(9.73, Unit.of("dBm").fromSi(perLength.peak() * rate * 1e-9), 0.005);
    }

    @ParameterizedTest
    @CsvSource({"1, -32.97", "10, -22.97"})
    void amplifierNoiseHasTheRightDensity(int amplifiers, double dbmIn12500Mhz) {
        String period = span("100 km") + "<amplifier gain='20 dB' noiseFigure='5 dB'/>";
        String body = fiber("loss=0.2 dB/km") + "<cw power='0 W'/><dispersionMap repeat='" + amplifiers + "'>" + period
                + "</dispersionMap>";
        Result result = run(physical(1 << 18, "1 us", body));
        double meanPower = output(result).energy() / result.grid().window();
        double bothPolarisations = 2 * meanPower * 12.5e9 * result.grid().step();
        assertEquals(dbmIn12500Mhz, Unit.of("dBm").fromSi(bothPolarisations), 0.04);
        assertEquals(List.of(), warnings(result));
    }

    @ParameterizedTest
    @ValueSource(strings = {"span.length=0 m", "pulse.peakPower=0 W", "F.gamma=0 /W/m", "dispersionMap.repeat=0"})
    void aZeroGivesTheTrivialResult(String zero) {
        Result result = run(physical(512, "10 ps", KERR + "<dispersionMap>" + span("1 m") + "</dispersionMap>"), zero);
        assertBelow(1e-15, result.last().field().relativeDistance(result.input().field()));
        assertEquals(List.of(), warnings(result));
    }
}
