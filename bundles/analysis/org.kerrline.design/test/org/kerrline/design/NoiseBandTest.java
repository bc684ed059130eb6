package org.kerrline.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;
import static org.kerrline.tests.Links.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.Constants;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/** Signal and noise are weighed over the same band, in the budget and at the receiver. */
class NoiseBandTest {
    private static final double PHOTON = Constants.PLANCK * Constants.SPEED_OF_LIGHT / 1550e-9;
    private static final String QPSK = "<transmitter format='qpsk' symbolRate='28 GBd' power='-10 dBm'/>";
    private static final String NOISY = "<amplifier gain='10 dB' noiseFigure='12 dB'/>";

    private static Budget budget(String body) {
        return Budget.of(plan(system(body)));
    }

    private static Level end(String body) {
        return budget(body).end().levels().getFirst();
    }

    private static Detection detected(String link, String... changes) {
        Plan plan = plan(link, changes);
        Result result = run(plan);
        return new Reception(Budget.of(plan), result)
                .chosen(result.last())
                .detection()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 18})
    void aFilterAfterTheNoiseLeavesTheOsnrAndSaysThatItDistorts(int offset) {
        String filters = ("<filter bandwidth='30 GHz' order='4' frequencyOffset='" + offset + " GHz'/>").repeat(6);
        assertEquals(end(QPSK + NOISY).osnr(), end(QPSK + NOISY + filters).osnr(), 1e-6);
        assertContains(
                "distorted by filters", budget(QPSK + NOISY + filters).notes().toString());
    }

    @Test
    void aChannelInAStopBandIsCalledBlocked() {
        String body = QPSK + NOISY + "<filter name='wss' bandwidth='20 GHz' order='3' frequencyOffset='40 GHz'/>";
        assertEquals(Double.NaN, end(body).osnr());
        assertContains("The signal is blocked at wss", budget(body).notes().toString());
        assertFalse(
                end(QPSK + NOISY + "<filter bandwidth='90 GHz' loss='40 dB'/>").isBlocked());
    }

    /**
     * With a flat optical band B and the noise bandwidth Bₑ, spaces have the variance 4S²B·Bₑ over both polarisations, and
     * marks 4PS·Bₑ more: Marcuse, J. Lightwave Technol. 8, 1816 (1990).
     */
    @ParameterizedTest
    @ValueSource(strings = {"200", "1600"})
    void aPhotodiodeSeesTheNoiseBeyondTheGrid(double gigahertz) {
        Detection.Direct found = (Detection.Direct)
                detected(system("<transmitter format='nrz' symbolRate='10 GBd' power='-36 dBm' symbols='8192'/>"
                        + "<amplifier gain='30 dB' noiseFigure='6 dB'/><receiver opticalOrder='100' opticalBandwidth='"
                        + gigahertz + " GHz' electricalBandwidth='12 GHz'/>"));
        double density = (Math.pow(10, 3.6) - 1) * PHOTON / 2;
        double electrical = 1.0464 * 12e9;
        double spaces = 4 * density * density * gigahertz * 1e9 * electrical;
        double mark = 2e-3 * Math.pow(10, -0.6);
        double q = mark / (Math.sqrt(spaces) + Math.sqrt(spaces + 4 * mark * density * electrical));
        assertEquals(q, found.q(), 0.04 * q);
    }

    @Test
    void theOtherPolarisationIsFilteredAsTheFirstIs() {
        String link = system(fiber() + "<transmitter format='nrz' symbolRate='10 GBd' power='-39 dBm' symbols='8192'/>"
                + span("1 m") + "<amplifier gain='30 dB' noiseFigure='5 dB'/><filter bandwidth='30 GHz' order='3'/>"
                + "<receiver opticalBandwidth='800 GHz'/>");
        Detection.Direct scalar = (Detection.Direct) detected(link);
        Detection.Direct vector = (Detection.Direct) detected(link, "F.model=manakov");
        assertEquals(vector.q(), scalar.q(), 3 * Math.hypot(scalar.qDeviation(), vector.qDeviation()));
    }

    /** Forty seeds give a standard deviation to 11%. */
    @ParameterizedTest
    @ValueSource(strings = {"nrz", "qpsk"})
    void theStatedUncertaintyIsTheSpreadOverSeeds(String format) {
        String link = system("<transmitter format='" + format + "' symbolRate='10 GBd' power='-36 dBm' symbols='512'/>"
                + "<amplifier gain='30 dB' noiseFigure='6 dB'/>");
        double[][] found = IntStream.range(0, 40)
                .mapToObj(seed -> switch (detected(link, "link.seed=" + seed)) {
                    case Detection.Direct direct -> new double[] {direct.q(), direct.qDeviation()};
                    case Detection.Coherent coherent -> new double[] {coherent.snr(), coherent.snrDeviation()};
                })
                .toArray(double[][]::new);
        double mean =
                Arrays.stream(found).mapToDouble(pair -> pair[0]).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(found)
                        .mapToDouble(pair -> Math.pow(pair[0] - mean, 2))
                        .sum()
                / (found.length - 1));
        assertEquals(
                1, Arrays.stream(found).mapToDouble(pair -> pair[1]).average().orElseThrow() / spread, 0.33);
    }

    @ParameterizedTest
    @CsvSource({"32, 48, 0", "27.95, 63.1, 0", "31.123456, 69.987654, 1"})
    void anyTwoSymbolRatesHaveABudgetAndAWindow(double first, double second, int warnings) {
        Plan plan = plan(system("<transmitter format='qpsk' symbolRate='" + first + " GBd' power='0 dBm'/>"
                + "<transmitter format='qpsk' symbolRate='" + second + " GBd' power='0 dBm' frequencyOffset='100 GHz'/>"
                + NOISY));
        assertEquals(warnings, plan.warnings().size());
        // The SNR is the signal over the noise in one symbol rate.
        double density = (Math.pow(10, 2.2) - 1) * PHOTON / 2;
        assertEquals(
                10 * Math.log10(1e-2 / (density * second * 1e9)),
                Budget.of(plan).estimates().getLast().snr(),
                1e-3);
    }

    @Test
    void aWindowThatIsTooShortIsAWarningOfTheRun() {
        String link = system(fiber("D=17 ps/(nm km)") + QPSK.replace("/>", " symbols='32'/>") + span("500 km"));
        assertEquals(List.of(Warning.SHORT_WINDOW), warnings(run(link)));
        assertEquals(List.of(), warnings(run(link, "transmitter.symbols=256")));
    }
}
