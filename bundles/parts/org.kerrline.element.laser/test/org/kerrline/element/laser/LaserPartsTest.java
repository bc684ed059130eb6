package org.kerrline.element.laser;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Compression;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Stage;
import org.kerrline.files.AtomicFile;
import org.kerrline.io.SavedResult;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

class LaserPartsTest extends BundleContract {
    private static String element(String type, String... settings) {
        return fiber(settings)
                .replace("<fiber name='F' model='gnlse'>", "<element type='" + type + "'>")
                .replace("</fiber>", "</element>");
    }

    private static Field steady(String source, String line) {
        return run(physical(64, "1 ns", fiber("gamma=1.3 1/(W km)") + source + line))
                .last()
                .field();
    }

    /** Treacy's closed forms at 1030 nm. */
    @ParameterizedTest
    @CsvSource({"1000, 31, 100, -0.61440, 1.7354e-3", "1250, 45, 50, -0.55989, 1.9534e-3"})
    void aGratingPairHasTreacysDispersion(double lines, double angle, double gap, double gdd, double tod) {
        String pair = element(
                "grating-pair",
                "lineDensity=" + lines + " 1/mm",
                "incidence=" + angle + " deg",
                "separation=" + gap + " mm");
        Stage stage = plan(physical(64, "10 ps", "<cw power='1 W'/>" + pair), "grid.wavelength=1030 nm")
                .line()
                .body()
                .getFirst();
        double h = 1e12;
        assertEquals(0, stage.phase(1e9) - stage.phase(-1e9), 1e-6);
        assertEquals(gdd, stage.phase(h) + stage.phase(-h), 2e-5);
        assertEquals(
                tod, (stage.phase(2 * h) - 2 * stage.phase(h) + 2 * stage.phase(-h) - stage.phase(-2 * h)) / 2, 2e-7);
    }

    /** A Gaussian of T₀ widens by √(1 + (GDD/T₀²)²). */
    @Test
    void aPhaseUndoesAPulsesDispersionAndTheBestCompressionFindsIt() {
        String pulse = "<pulse shape='gaussian' peakPower='1 W' t0='100 fs' gdd='0.05 ps^2'/>";
        Result chirped = run(physical(2048, "20 ps", pulse));
        assertEquals(166.511e-15 * Math.sqrt(26), output(chirped).fwhm(), 1e-18);
        Compression best = Compression.of(chirped.last().field(), chirped.grid(), catalog())
                .orElseThrow();
        assertEquals(-0.05 * PS * PS, best.gdd(), 1e-5 * PS * PS);
        assertEquals(166.511e-15, best.limitFwhm(), 1e-18);
        assertEquals(1, best.strehlRatio(), 1e-6);
        String third = pulse.replace("/>", " tod='0.002 ps^3'/>");
        assertEquals(
                1,
                output(run(physical(
                                2048,
                                "20 ps",
                                third + element("spectral-phase", "phi2=-50000 fs^2", "phi3=-2e6 fs^3"))))
                        .peakPower(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"super-gaussian", "parabolic"})
    void aPulseOfAnyShapeHasItsWidthAndItsMeanPower(String shape) {
        Metrics pulse = input(run(
                physical(8192, "20 ps", "<pulse shape='" + shape + "' meanPower='5 mW' fwhm='2 ps'/>"),
                "link.repetitionRate=50 MHz"));
        assertEquals(100 * PS, pulse.energy(), 1e-3 * PS);
        assertEquals(2 * PS, pulse.fwhm(), 1e-4 * PS);
    }

    @Test
    void platesAndPolarisersAreTheirJonesMatrices() {
        Field circular = steady("<cw power='2 W'/>", element("wave-plate", "angle=45 deg"));
        assertEquals(
                0,
                circular.component(1)
                        .get(0)
                        .minus(circular.component(0).get(0).times(new Complex(0, -1)))
                        .abs(),
                1e-12);
        Field turned = steady(
                "<cw power='1 W'/>",
                element("wave-plate", "retardance=180 deg", "angle=10 deg")
                        + element("rotator", "angle=15 deg")
                        + element("polariser", "angle=95 deg"));
        assertEquals(Math.pow(Math.cos(Math.toRadians(60)), 2), turned.power(0), 1e-12);
    }

    /** A phase of depth 1 leaves J₀(1)² of the power in the carrier. */
    @Test
    void modulatorsMakeTheirSidebands() {
        Field field = steady("<cw power='1 W'/>", element("phase-modulator", "frequency=2 GHz"));
        assertEquals(
                0.7651976866, Arrays.stream(field.component(0).re()).average().orElseThrow(), 1e-9);
        assertEquals(
                0.75,
                steady("<cw power='1 W'/>", element("amplitude-modulator", "frequency=2 GHz", "depth=0.5"))
                                .squaredNorm()
                        / 64,
                1e-12);
    }

    /** T = G[1 − 2ρ(1 − ρ)(1 + cos(φ + (ρG − 1 + ρ)γLP))], with γL = 0.13/W. */
    @ParameterizedTest
    @CsvSource({"0.6, 1, 0, 120.83", "0.6, 1, 0, 1e-6", "0.5, 10, 0, 5.37", "0.45, 4, 60, 7"})
    void aLoopMirrorHasTheTransmissionOfItsClosedForm(double share, double gain, double bias, double power) {
        String loop = "<dispersionMap><amplifier gain='" + 10 * Math.log10(gain) + " dB'/>" + span("100 m")
                + element("loop-coupler", "share=" + 100 * share + " %", "bias=" + bias + " deg") + "</dispersionMap>";
        double expected = gain
                * (1
                        - 2
                                * share
                                * (1 - share)
                                * (1 + Math.cos(Math.toRadians(bias) + (share * gain - 1 + share) * 0.13 * power)));
        String source = "<cw power='" + power + " W'/>";
        assertEquals(expected, steady(source, loop).power(0) / power, 1e-4 * gain);
        assertEquals(
                gain - expected,
                steady(source, loop.replace("</element>", "<param name='port' value='reflected'/></element>"))
                                .power(0)
                        / power,
                1e-4 * gain);
    }

    /** Two mirrors in a row, each of which begins with a map of its own. */
    @Test
    void aLoopIsEnteredOnceOnEachPassage() {
        String mirror = "<dispersionMap><dispersionMap repeat='4'>" + span("25 m") + "</dispersionMap>"
                + element("loop-coupler") + "</dispersionMap>";
        DoubleUnaryOperator through = power -> power * (1 - 0.48 * (1 + Math.cos(0.2 * 0.13 * power)));
        assertEquals(
                through.andThen(through).applyAsDouble(100),
                steady("<cw power='100 W'/>", "<dispersionMap repeat='2'>" + mirror + "</dispersionMap>")
                        .power(0),
                0.01);
    }

    /** The ring's figures hold with gnlse-python as its fiber. */
    @Test
    void aRingSettlesOnOnePulseWhichASavedResultKeeps(@TempDir Path folder) throws IOException {
        Result result = run(sample("lasers/ring"));
        assertEquals(BuildUp.Outcome.STEADY, result.cavities().getFirst().outcome());
        assertEquals(67.627, output(result).energy() / PS, 0.002);
        assertEquals(0.3653, output(result).fwhm() / PS, 1e-4);
        assertEquals(5, result.last().z());
        new SavedResult(result, plan(sample("lasers/ring")).provenance())
                .parts(catalog())
                .forEach((name, content) -> assertDoesNotThrow(() -> AtomicFile.write(folder.resolve(name), content)));
        assertArrayEquals(
                result.cavities().getFirst().energies(),
                SavedResult.read(folder).result().cavities().getFirst().energies());
    }

    private static Result ring(double gain, double saturation, double kept, int trips) {
        return run(
                sample("lasers/ring"),
                "element[1].gain=" + gain * Level.DECIBELS + " dB",
                "element[1].saturationEnergy=" + saturation + " pJ",
                "element[3].output=" + 100 * (1 - kept) + " %",
                "Ring.repeat=" + trips);
    }

    @Test
    void anyOtherOutcomeIsNamedAndWarnedOf() {
        Result doubled = ring(8, 1, 0.03, 1000);
        BuildUp found = doubled.cavities().getFirst();
        assertEquals(2, found.period());
        assertArrayEquals(
                new double[] {20.556, 63.708},
                Arrays.stream(found.energies())
                        .skip(found.energies().length - 2)
                        .map(energy -> energy / PS)
                        .sorted()
                        .toArray(),
                0.002);
        assertEquals(List.of("cavity"), warnings(doubled));
        assertEquals(
                BuildUp.Outcome.SEVERAL_PULSES,
                ring(3, 60, 0.5, 300).cavities().getFirst().outcome());
        assertEquals(
                BuildUp.Outcome.EXTINCT,
                ring(0.5, 30, 0.5, 1000).cavities().getFirst().outcome());
        assertEquals(
                BuildUp.Outcome.UNSETTLED,
                ring(3, 30, 0.5, 10).cavities().getFirst().outcome());
    }

    /** Kuizenga and Siegman: the modulator and the filter, with the amplitudes exp(−at²) and exp(−bω²), hold a pulse of t₀⁴ = b/a. */
    @Test
    void anActivelyLockedPulseStaysWithItsDrive() {
        String ring = "<pulse shape='gaussian' energy='1 pJ' fwhm='10 ps'/><dispersionMap repeat='5000'>"
                + element("saturable-gain") + element("amplitude-modulator", "delay=10 ps")
                + "<filter shape='gaussian' bandwidth='500 GHz'/>" + element("output-coupler") + "</dispersionMap>";
        Metrics pulse = output(run(physical(512, "100 ps", ring)));
        assertEquals(10 * PS, pulse.delay(), 0.01 * PS);
        double ratio = 2 * Math.log(2) / Math.pow(2 * Math.PI * 500e9, 2) / (Math.pow(2 * Math.PI * 10e9, 2) / 8);
        assertEquals(1, pulse.fwhm() / (1.66511 * Math.pow(ratio, 0.25)), 0.02);
    }

    @Test
    void aCouplerThatClosesNothingIsRefused() {
        assertContains(
                "Make it the last element",
                refusal(physical(64, "1 ns", "<cw power='1 W'/>" + element("output-coupler"))));
        assertContains(
                "both beams would saturate",
                refusal(physical(
                        64,
                        "1 ns",
                        "<cw power='1 W'/><dispersionMap>" + element("saturable-gain") + element("loop-coupler")
                                + "</dispersionMap>")));
    }

    /** The table has the phase of −5000 fs², and so undoes the pulse's dispersion. */
    @Test
    void aPhaseComesFromATable(@TempDir Path folder) throws IOException {
        String rows = IntStream.rangeClosed(1400, 1750)
                .filter(nm -> nm % 10 == 0)
                .mapToObj(nm -> nm + ","
                        + -2500e-30
                                * Math.pow(
                                        Constants.angularFrequency(nm * 1e-9) - Constants.angularFrequency(1550e-9), 2)
                        + "\n")
                .collect(Collectors.joining("", "Wavelength (nm),Phase (rad)\n", ""));
        String line = "<pulse shape='gaussian' peakPower='1 W' t0='50 fs' gdd='5000 fs^2'/>"
                + element("spectral-phase", "table=" + Files.writeString(folder.resolve("phase.csv"), rows));
        assertEquals(1, output(run(physical(512, "5 ps", line))).peakPower(), 1e-5);
    }
}
