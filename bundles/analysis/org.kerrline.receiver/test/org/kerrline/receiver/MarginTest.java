package org.kerrline.receiver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Curve;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Field;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Margin;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.signal.Channel;

/** Error rates, information and margins, against closed forms and against counting. */
class MarginTest {
    private static final String LOADER = "<element type='noise-loader'><param name='osnr' value='%s dB'/></element>";

    private static Reception reception(Plan plan, Result result) {
        return new Reception(Budget.of(plan), result);
    }

    private static Detection detect(String link, String... overrides) {
        Plan plan = plan(link, overrides);
        Result result = run(plan);
        return reception(plan, result).chosen(result.last()).detection().orElseThrow();
    }

    private static Margins margins(String link, String... overrides) {
        Plan plan = plan(link, overrides);
        Result result = run(plan);
        return reception(plan, result).margins(result.last());
    }

    private static String transmitter(String format, String more) {
        return "<transmitter format='" + format + "' symbolRate='10 GBd' power='0 dBm' " + more + "/>";
    }

    private static Constellation constellation(String format, String more) {
        return new Constellation(
                Channel.of(plan(system(transmitter(format, more))).launch())
                        .getFirst()
                        .keying());
    }

    /** The figures come from Gauss-Hermite quadrature, and OptiCommPy confirms them. */
    @ParameterizedTest
    @CsvSource({
        "qpsk, '', 0, 0.9719, 0.9719, 0.4859",
        "qpsk, '', 5, 1.7184, 1.7184, 0.8592",
        "16qam, '', 5, 1.9732, 1.9316, 0.4829",
        "16qam, '', 10, 3.1639, 3.1636, 0.7909",
        "64qam, '', 10, 3.2686, 3.1685, 0.5281",
        "64qam, '', 15, 4.6814, 4.6780, 0.7797",
        "64qam, '', 20, 5.8015, 5.8015, 0.9669",
        "64qam, 5.5, 15, 4.8795, 4.8795, 0.8966",
        "64qam, 5, 15, 4.7111, 4.7111, 0.9518"
    })
    void informationRatesAreThoseOfTheGaussianChannel(
            String format, String entropy, double snr, double mutual, double gmi, double ngmi) {
        String shaping = entropy.isEmpty() ? "" : "entropy='" + entropy + "'";
        Information exact = Information.inGaussianNoise(constellation(format, shaping), Math.pow(10, snr / 10));
        assertArrayEquals(
                new double[] {mutual, gmi, ngmi},
                new double[] {exact.mutual(), exact.generalised(), exact.normalised()},
                2e-4);
        Detection.Coherent received = (Detection.Coherent)
                detect(system(transmitter(format, shaping + " symbols='32768' snr='" + snr + " dB'")));
        assertEquals(gmi, received.information().generalised(), 0.025);
    }

    @ParameterizedTest
    @CsvSource({
        "qpsk, '', -1",
        "16qam, '', -0.68",
        "64qam, '', -0.619",
        "64qam, entropy=\"5.5\", -0.266",
        "64qam, entropy=\"5\", -0.107"
    })
    void shapingRaisesTheKurtosis(String format, String shaping, double kurtosis) {
        assertEquals(kurtosis, constellation(format, shaping).excessKurtosis(), 1e-3);
    }

    /**
     * Gray-coded PAM4 has BER = [3Q(x) + 2Q(3x) − Q(5x)]/4 with x = OMA/6σ = √(SNR/5). A fast photodiode has the noise bandwidth
     * 1.0464 of its Bessel filter's.
     */
    @ParameterizedTest
    @CsvSource({"10, 5.899e-2", "16, 1.791e-3", "17.655, 2.4e-4", "20, 2.904e-6"})
    void pam4HasTheErrorRateOfItsLevels(double snr, double rate) {
        double amplitude = 2 * 1e-3 * (4 - 1) / (4 + 1);
        double noise = amplitude / (6 * Math.sqrt(Math.pow(10, snr / 10) / 5)) / Math.sqrt(1.0464 * 20e9);
        Detection found =
                detect(system(transmitter("pam4", "symbols='16384' riseTime='15 ps' extinctionRatio='6.0206 dB'")
                        + "<receiver opticalBandwidth='400 GHz' electricalBandwidth='20 GHz' thermalNoise='" + noise
                        + " W/√Hz'/>"));
        assertEquals(Math.log(rate), Math.log(found.estimated()), 0.12);
        assertEquals(
                rate * found.counted().bits(),
                found.counted().errors(),
                1 + 4 * Math.sqrt(rate * found.counted().bits()));
    }

    /** The figures are sums over all patterns of a noise-free waveform, from an independent solver. Q alone gives 1e-6 and 6e-6. */
    @ParameterizedTest
    @CsvSource({"-16, 5e-22", "-18, 1.6e-10"})
    void anOpenEyeShowsNoFalseFloor(double dBm, double rate) {
        String link = system(fiber("D=17 ps/(nm km)") + transmitter("nrz", "symbols='4096'") + span("100 km")
                + "<receiver thermalNoise='15 pW/√Hz'/>");
        assertEquals(
                Math.log10(rate),
                Math.log10(detect(link, "transmitter.power=" + dBm + " dBm").estimated()),
                0.03 * -Math.log10(rate));
    }

    /** The required OSNR comes from one run with little noise. A run at that OSNR must then count the limit's errors. */
    @ParameterizedTest
    @CsvSource({
        "nrz, '', 0, ''",
        "nrz, extinctionRatio=\"10 dB\", 900, ''",
        "rz, '', 0, ''",
        "csrz, '', 300, ''",
        "dpsk, '', 500, ''",
        "rz-dpsk, '', 0, ''",
        "duobinary, '', 2000, opticalBandwidth=\"12 GHz\"",
        "pam4, extinctionRatio=\"8 dB\", 500, ffeTaps=\"5\"",
        "qpsk, polarisations=\"2\" snr=\"14 dB\", 0, ''",
        "16qam, '', 0, ''"
    })
    void theRequiredOsnrIsWhereCountedErrorsReachTheLimit(
            String format, String more, double dispersion, String receiver) {
        String link = system(transmitter(format, more + " symbols='2048'") + "<compensator dispersion='" + dispersion
                + " ps/nm'/>" + LOADER + "<receiver fecLimit='1e-2' " + receiver + "/>");
        Margin margin = margins(String.format(Locale.ROOT, link, 30)).margin(0);
        assertEquals(30, margin.osnr(), 1e-6);
        // An error rate of 1e-2 changes by a fifth or more in 0.3 dB, and 650 errors are counted to 4%.
        Detection loaded = detect(String.format(Locale.ROOT, link, margin.requiredOsnr()), "transmitter.symbols=65536");
        assertEquals(1e-2, loaded.counted().rate(), 2e-3);
        assertEquals(1e-2, loaded.estimated(), 2e-3);
    }

    /** QPSK reaches 1e-3 at an SNR of 9.80 dB, and with 1/SNR = 1/SNR_optical + 1/SNR_electronics. */
    @Test
    void aCoherentChannelNeedsTheOsnrOfItsFormat() {
        String link = system(transmitter("qpsk", "polarisations='2' symbols='16384' snr='15 dB'")
                + String.format(Locale.ROOT, LOADER, 15) + "<receiver fecLimit='1e-3'/>");
        double required = -10 * Math.log10(Math.pow(10, -0.98) - Math.pow(10, -1.5)) + 10 * Math.log10(10 / 12.5);
        assertEquals(required, margins(link).margin(0).requiredOsnr(), 0.1);
        assertEquals(0, margins(link).penalty(0), 0.1);
        assertEquals(15 - required, Budget.of(plan(link)).margin(0).margin(), 0.01);
    }

    /** Shot noise leaves an SNR of η photons a symbol. Thermal noise NEP² counts over half the oscillator's power. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 30e-12})
    void anUnamplifiedCoherentLinkHasTheNoiseOfItsReceiver(double thermal) {
        String link = system(transmitter("qpsk", "polarisations='2' symbols='16384'") + "<attenuator loss='35 dB'/>"
                + "<receiver oscillatorPower='10 mW' quantumEfficiency='0.8' thermalNoise='" + thermal + " W/√Hz'/>");
        double density = Constants.PLANCK * Constants.SPEED_OF_LIGHT / 1550e-9 / 0.8 + thermal * thermal / 5e-3;
        double snr = 10 * Math.log10(Math.pow(10, -6.5) / 2 / (density * 10e9));
        assertEquals(snr, ((Detection.Coherent) detect(link)).snr(), 0.1);
        assertEquals(snr, Budget.of(plan(link)).estimate(0).snr(), 1e-3);
    }

    /** With thermal noise alone, Q = P/σ for a mean power P, and 1e-9 takes Q = 6. Less the margin, a run has just that. */
    @Test
    void aLinkWithNoAmplifierHasItsMarginInPowerAndItsReach() {
        String link = system(
                fiber("loss=0.25 dB/km") + transmitter("nrz", "riseTime='15 ps'") + span("40 km")
                        + "<receiver opticalBandwidth='400 GHz' electricalBandwidth='20 GHz' thermalNoise='15 pW/√Hz' fecLimit='1e-9'/>");
        double margin = -10 - 10 * Math.log10(1e3 * 5.998 * 15e-12 * Math.sqrt(1.0464 * 20e9));
        assertEquals(margin, margins(link).margin(0).margin(), 0.15);
        assertEquals(40e3 + margin / 0.25e-3, margins(link).reach(0), 600);
        assertEquals(0, margins(link).penalty(0), 0.01);
    }

    /** Where the window ends, a run of the link that is trimmed so has no margin left. */
    @Test
    void theDispersionWindowIsThatOfTrimmedLinks() {
        String link = system(transmitter("nrz", "") + "<compensator gdd='0 ps^2'/>"
                + String.format(Locale.ROOT, LOADER, 16) + "<receiver fecLimit='1e-3'/>");
        Curve window = margins(link).dispersionWindow(0).orElseThrow();
        for (int k : new int[] {window.size() / 4, window.size() / 2, 2 * window.size() / 3}) {
            assertEquals(
                    margins(link, "compensator.gdd=" + window.x()[k] + " s^2")
                            .margin(0)
                            .margin(),
                    window.y()[k],
                    0.4);
        }
    }

    @Test
    void duobinaryStandsTwiceTheDispersionOfNrz() {
        String link = system(transmitter("%s", "") + "<compensator dispersion='%d ps/nm'/>"
                + String.format(Locale.ROOT, LOADER, 25) + "<receiver fecLimit='1e-3'/>");
        assertBelow(
                margins(String.format(Locale.ROOT, link, "nrz", 1100)).penalty(0),
                margins(String.format(Locale.ROOT, link, "duobinary", 2200)).penalty(0));
    }

    /** A filter that passes half the field's swing and all of its mean closes an eye of small depth by half. */
    @Test
    void theEyePenaltyIsThatOfTheOpening() {
        String link = system(transmitter("nrz", "pattern='10' extinctionRatio='0.2 dB' riseTime='100 ps'")
                + "<filter bandwidth='7.0711 GHz'/>");
        assertEquals(10 * Math.log10(2), margins(link).eyePenalty(0), 0.02);
    }

    @Test
    void anEqualiserUndoesASlowPhotodiode() {
        String link = system(transmitter("pam4", "symbols='4096'")
                + "<receiver electricalBandwidth='2.8 GHz' thermalNoise='100 pW/√Hz'/>");
        assertTrue(detect(link).counted().errors() > 100);
        assertEquals(0, detect(link, "receiver.ffeTaps=9").counted().errors());
    }

    /** On a mark, intensity noise has the variance RIN · P² · B. With dark spaces Q is 1/√(RIN · B). */
    @Test
    void intensityNoiseLimitsQ() {
        String link = system(transmitter("nrz", "symbols='8192' riseTime='10 ps' rin='-125 dB/Hz'")
                + "<receiver opticalBandwidth='400 GHz' electricalBandwidth='20 GHz'/>");
        double q = 1 / Math.sqrt(Math.pow(10, -12.5) * 1.0464 * 20e9);
        assertEquals(q, ((Detection.Direct) detect(link)).q(), 0.05 * q);
    }

    /** Weak modulation at f comes through as cos θ − α sin θ, with θ = πλ²DLf²/c (Devaux et al., J. Lightwave Technol. 11, 1937). */
    @ParameterizedTest
    @CsvSource({
        "0, 340, 13.546, 0.9772",
        "1, 340, 9.579, 0.7648",
        "3, 340, 6.131, 0.3401",
        "-0.7, 340, 15.964, 1.1258",
        "3, -340, 18.150, 1.6143"
    })
    void aChirpedModulatorMovesTheNotch(double alpha, double dispersion, double notch, double atFive) {
        DoubleUnaryOperator response = gigahertz -> {
            Result result = run(system("<transmitter format='nrz' symbolRate='" + 2 * gigahertz
                    + " GBd' symbols='8' pattern='10' power='0 dBm'" + " extinctionRatio='0.1 dB' chirp='" + alpha
                    + "'/><compensator dispersion='" + dispersion + " ps/nm'/>"));
            return tone(result.last().field()) / tone(result.input().field());
        };
        assertEquals(atFive, response.applyAsDouble(5), 1e-3);
        assertEquals(0, response.applyAsDouble(notch), 1e-3);
    }

    private static double tone(Field field) {
        return IntStream.range(0, field.points())
                .mapToDouble(k -> field.power(k) * Math.sin(8 * Math.PI * k / field.points()))
                .sum();
    }

    /** Each span adds γ P L_eff = 0.0275 rad, so the 36th passes 1 rad, long before the noise would end the link. */
    @Test
    void aPhotodiodesReachEndsWhereTheKerrEffectIsNoLongerSmall() {
        String link = system(fiber("loss=0.2 dB/km", "gamma=1.3 1/(W km)") + transmitter("nrz", "symbols='128'")
                + "<dispersionMap repeat='4'>" + span("80 km")
                + "<amplifier restoreLoss='true' noiseFigure='5 dB'/></dispersionMap><receiver fecLimit='1e-3'/>");
        assertEquals(80e3 / (1.3e-3 * 21.17), margins(link).reach(0), 2e3);
    }
}
