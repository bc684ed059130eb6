package org.kerrline.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.io.Npy;
import org.kerrline.study.report.StudyReport;
import org.kerrline.tests.Links;
import org.kerrline.tests.Studies;

/** Ensembles and tolerances against closed forms. */
class StudyStatisticsTest {
    @TempDir
    Path folder;

    private Field written(StudyOutcome outcome, String name) throws IOException {
        Studies.write(StudyReport.of(outcome), folder);
        return Npy.readField(folder.resolve(name), outcome.plan().nominal().grid());
    }

    private double error(StudyOutcome outcome, String name, DoubleFunction<Complex> exact) throws IOException {
        return written(outcome, name)
                .relativeDistance(Links.sampled(outcome.plan().nominal().grid(), exact));
    }

    @ParameterizedTest
    @ValueSource(strings = {"galerkin", "collocation"})
    void xiesMeanAndVarianceAreExact(String method) throws IOException {
        StudyOutcome outcome =
                Studies.run(Studies.sample("xie"), "", folder, "study.method=" + method, "study.order=2");
        double[] errors = {
            error(outcome, "mean.npy", t -> Complex.polar(Math.sin(t), -2)),
            error(outcome, "variance.npy", t -> new Complex(2 * Math.pow(Math.sin(t), 2), 0)),
            error(outcome, "pseudo-variance.npy", t -> Complex.polar(2 * Math.pow(Math.sin(t), 2), -4))
        };
        assertArrayEquals(new double[3], errors, 1e-9);
        // The energy is 6πf², and f has the mean 1 and the variance 2.
        assertEquals(6 * Math.PI * 3, Studies.figure(outcome, "mean"), 1e-8);
        assertEquals(6 * Math.PI * 4, Studies.figure(outcome, "deviation"), 1e-8);
        assertEquals("", StudyReport.of(outcome).caveat());
    }

    @Test
    void monteCarloFindsXiesMeanWithinItsStandardError() throws IOException {
        StudyOutcome outcome = Studies.run(
                Studies.sample("xie"), "", folder, "study.method=monte-carlo", "study.runs=200", "span.length=0.1");
        Links.assertBelow(3 * Math.sqrt(2.0 / 200), error(outcome, "mean.npy", t -> Complex.polar(Math.sin(t), -0.2)));
    }

    /** A Gaussian phase of deviation s leaves exp(−s²/2) of the mean field. */
    @ParameterizedTest
    @ValueSource(strings = {"galerkin", "collocation"})
    void anUncertainNonlinearPhaseFadesTheMeanField(String method) throws IOException {
        String link = Links.normalized(
                128,
                16,
                Links.fiber("gamma=1") + "<pulse shape='gaussian' peakPower='1' t0='1'/>" + Links.span(0.5)
                        + "<attenuator loss='3 dB'/>" + Links.span(1));
        double kept = Math.pow(10, -0.3);
        for (String path : List.of("F.gamma", "span[2].length")) {
            StudyOutcome outcome = Studies.run(
                    link,
                    "<study kind='tolerance' order='6' field='true' method='" + method + "'><variable path='" + path
                            + "' deviation='0.15'/></study>",
                    folder);
            double reach = path.equals("F.gamma") ? 0.5 + kept : kept;
            Links.assertBelow(1e-5, error(outcome, "mean.npy", t -> {
                double power = Math.exp(-t * t);
                return Complex.polar(
                        Math.sqrt(kept * power) * Math.exp(-Math.pow(0.15 * reach * power, 2) / 2),
                        (0.5 + kept) * power);
            }));
        }
    }

    @Test
    void galerkinAgreesWithCollocationOnASolitonAndWarnsOfALowOrder() throws IOException {
        String link = Links.normalized(
                128,
                40,
                Links.fiber("beta2=-1", "gamma=1") + "<pulse shape='sech' peakPower='1' t0='1'/>" + Links.span(1));
        String study = """
                <study kind='tolerance' method='collocation' order='3' field='true'><variable path='F.beta2' deviation='5 %'/>
                <variable path='pulse.peakPower' deviation='5 %'/><correlation between='F.beta2' and='pulse.peakPower' coefficient='0.5'/></study>""";
        Field expected = written(Studies.run(link, study, folder), "variance.npy");
        Links.assertBelow(
                1e-4,
                written(Studies.run(link, study, folder, "study.method=galerkin"), "variance.npy")
                        .relativeDistance(expected));
        StudyOutcome rough = Studies.run(link, study, folder, "study.method=galerkin", "study.order=1");
        Links.assertContains("chaos-order", StudyReport.of(rough).caveat());
    }

    /** The power in dBm is a sum of Gaussians, of variance 0.3² + 0.4² − 2·0.5·0.3·0.4 = 0.13. */
    @ParameterizedTest
    @ValueSource(strings = {"collocation", "monte-carlo"})
    void correlatedTolerancesGiveVarianceSharesAndOutage(String method) throws IOException {
        String link = Links.physical(16, "100 ps", "<cw power='0 dBm'/><attenuator loss='5 dB'/>");
        boolean random = method.equals("monte-carlo");
        StudyOutcome outcome = Studies.run(
                link, "<study kind='tolerance' method='" + method + (random ? "' runs='600'>" : "'>") + """
                <variable name='laser' path='cw.power' deviation='0.3 dB'/><variable name='plug' path='attenuator.loss' deviation='8 %'/>
                <correlation between='laser' and='plug' coefficient='0.5'/><measure metric='power' below='-5.3605551 dBm'/></study>""", folder);
        double error = 3 / Math.sqrt(600);
        assertEquals(-5, Studies.figure(outcome, "mean"), random ? error * Math.sqrt(0.13) : 1e-9);
        assertEquals(0.13, Studies.figure(outcome, "variance"), random ? error * 0.13 * Math.sqrt(2) : 1e-9);
        // Alone, the laser explains (0.3 − 0.2)² and the plug (0.4 − 0.15)².
        assertEquals((0.01 + 0.13 - 0.0625) / 2 / 0.13, Studies.figure(outcome, "laser"), 1e-8);
        assertEquals(
                0.1587, Studies.figure(outcome, "outage"), 3 * Math.sqrt(0.1587 * 0.8413 / (random ? 600 : 20_000)));
    }

    @Test
    void shotNoiseIsOnePhotonInEachModeAndHasNoCoherence() throws IOException {
        StudyOutcome outcome = Studies.run(
                Links.physical(256, "100 ps", "<cw power='0 W'/>"),
                "<study kind='ensemble' runs='40' shotNoise='true' coherence='true'><measure metric='energy' unit='aJ'/></study>",
                folder);
        double photon = 6.62607015e-34 * 299_792_458 / 1550e-9 * 1e18;
        assertEquals(256 * photon, Studies.figure(outcome, "mean"), 0.01 * photon);
        // |Σ|²/N is exponentially distributed, and so the mean of | |Σ|² − N | is 2N/e.
        assertEquals(2 / Math.E / 39, Studies.figure(outcome, "mean_coherence"), 0.004);
        assertEquals("", StudyReport.of(outcome).caveat());
    }

    /** At the input ⟨t²⟩ is ½. */
    @Test
    void anEnsembleOverPmdBroadensAsTheoryHasIt() throws IOException {
        String link = Links.normalized(
                128,
                40,
                Links.fiberOf("manakov", "pmd=1", "pmdPlates=20") + "<pulse shape='gaussian' peakPower='1' t0='1'/>"
                        + Links.span(1));
        StudyOutcome outcome = Studies.run(
                link,
                "<study kind='ensemble' runs='200'><measure metric='rmsWidth'/><measure metric='delay'/></study>",
                folder);
        double[] widths = Studies.values(outcome, 0);
        double[] delays = Studies.values(outcome, 1);
        double growth = IntStream.range(0, 200)
                .mapToDouble(k -> widths[k] * widths[k] + delays[k] * delays[k] - 0.5)
                .average()
                .orElseThrow();
        // A mean DGD of 1 is a mean square of 3π/8, of which ⟨t²⟩ gains a quarter. DGD² scatters by √(2/3).
        assertEquals(1, growth / (3 * Math.PI / 32), 3 * Math.sqrt(2.0 / 3 / 200));
    }

    /** Dudley, Genty and Coen, Rev. Mod. Phys. 78, 1135 (2006). */
    @Test
    void aShortPumpMakesACoherentSupercontinuumAndALongOneDoesNot() throws IOException {
        double[] coherence = new double[2];
        for (int k = 0; k < 2; k++) {
            StudyOutcome outcome = Studies.run(
                    Studies.sample("coherence"),
                    "",
                    folder,
                    "study.runs=4",
                    "grid.points=4096",
                    "grid.window=4 ps",
                    "pulse.delay=-0.5 ps",
                    "span.length=5 cm",
                    "pulse.fwhm=" + (50 + 100 * k) + " fs");
            coherence[k] = Studies.figure(outcome, "mean_coherence");
            assertEquals("", StudyReport.of(outcome).caveat());
        }
        assertTrue(coherence[0] > 0.98 && coherence[1] < 0.6, Arrays.toString(coherence));
    }
}
