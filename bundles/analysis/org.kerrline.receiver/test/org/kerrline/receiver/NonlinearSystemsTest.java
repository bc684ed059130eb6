package org.kerrline.receiver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.GnEstimate;

/** Whole systems in which noise and the Kerr effect act together. */
class NonlinearSystemsTest {
    /** The optimum and 2 dB to either side of it. */
    @ParameterizedTest
    @ValueSource(doubles = {-2, 0, 2})
    void theSnrOfAnUncompensatedLinkFollowsTheGnModel(double fromOptimum) {
        String link = system("<solver integrator='rk4ip-cqe'><param name='tolerance' value='1e-7'/></solver>"
                + fiberOf("manakov", "loss=0.2 dB/km", "D=17 ps/(nm km)", "gamma=1.3 1/(W km)")
                + "<transmitter format='16qam' symbolRate='32 GBd' symbols='1024' power='0 dBm' polarisations='2' channels='3' spacing='37.5 GHz'/>"
                + "<dispersionMap repeat='10'>" + span("100 km")
                + "<amplifier restoreLoss='true' noiseFigure='5 dB'/></dispersionMap>");
        GnEstimate model = Budget.of(plan(link)).estimates().get(1);
        double power = model.optimum() * Math.pow(10, fromOptimum / 10);
        double snr = ReceiverTest.coherent(link, "transmitter.power=" + power + " W", "grid.points=8192")
                .snr();
        assertEquals(model.snrAt(power), snr, 1);
    }

    /**
     * Noise of density S shifts a soliton of energy E and width t₀ by a frequency of variance 2S/(3E t₀²), and dispersion
     * turns each shift into a delay. For amplifiers l apart that gives σ² = 2Sβ₂²L³/(9E t₀² l): Gordon and Haus, Opt.
     * Lett. 11, 665 (1986). E is taken after an amplifier, where it is G ln G/(G − 1) times that of the average soliton.
     */
    @Test
    void solitonsJitterAsGordonAndHausFound() {
        double gain = Math.pow(10, 0.5);
        double t0 = 20e-12 / 1.7627;
        double energy = 2 * 0.6e-27 / (2e-3 * t0) * gain * Math.log(gain) / (gain - 1);
        double density = (Math.pow(10, 0.5) * gain - 1) * 6.62607015e-34 * 299792458 / 1550e-9 / 2;
        String link = system("<solver integrator='rk4ip-cqe'><param name='tolerance' value='1e-7'/></solver>"
                + fiber("loss=0.2 dB/km", "beta2=-0.6 ps^2/km", "gamma=2 1/(W km)")
                + "<transmitter format='soliton' symbolRate='5 GBd' symbols='512' pattern='1' fwhm='20 ps' energy='"
                + energy + " J'/>"
                + "<dispersionMap repeat='240'>" + span("25 km")
                + "<amplifier restoreLoss='true' noiseFigure='5 dB'/></dispersionMap>"
                + "<receiver electricalBandwidth='15 GHz'/>");
        double expected =
                Math.sqrt(2 * density * Math.pow(0.6e-27, 2) * Math.pow(6e6, 3) / (9 * energy * t0 * t0 * 25e3));
        double jitter = ReceiverTest.direct(link).jitter();
        assertEquals(expected, jitter, 0.15 * expected);
    }
}
