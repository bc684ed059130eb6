package org.kerrline.route.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.route.Routes.check;
import static org.kerrline.route.Routes.comb;
import static org.kerrline.route.Routes.link;
import static org.kerrline.tests.Links.assertContains;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.route.RouteException;

class LimitCheckTest {
    private static final String SPAN = "<span fiber='SSMF' length='100 km'/>";
    private static final String AMPLIFIER = "<amplifier name='A' gain='20 dB' noiseFigure='5 dB'/>";

    /** hν · 12.5 GHz at 1550 nm, in dBm. */
    private static final double QUANTUM = -57.953;

    private static List<String> breaches(String body) throws IOException, RouteException {
        return check(link(body)).breaches().stream().map(Breach::message).toList();
    }

    /** The reddest of three channels is 0.802 nm from the centre, and has (17 + 0.057 · 0.802) · 100 ps/nm. */
    @Test
    void aBreachNamesTheSiteAndTheWorstChannel() throws Exception {
        assertEquals(
                List.of(
                        "At End, channel 1 has 1704.6 ps/nm. That is 6.6 ps/nm above the site window, -100..1698 ps/nm. One more channel fails too."),
                breaches(
                        "<limits siteWindow='-100..1698 ps/nm'/>" + comb(3) + SPAN + AMPLIFIER + "<site name='End'/>"));
    }

    @Test
    void ageingAndRepairsTakeTheirLossFromTheMargin() throws Exception {
        String line = comb(1) + SPAN + AMPLIFIER + SPAN + AMPLIFIER;
        double fresh = 0 - 20 - 5 - QUANTUM - 10 * Math.log10(2);
        assertEquals(fresh - 20, check(link("<limits osnr='20 dB'/>" + line)).margin(), 0.02);
        assertEquals(
                fresh - 20 - 3,
                check(link("<limits osnr='20 dB' ageing='0.02 dB/km' repairs='1 dB'/>" + line))
                        .margin(),
                0.02);
        assertContains(
                "and needs 8 dB, by the budget",
                breaches("<limits osnr='20 dB' margin='8 dB' repairs='3 dB'/>" + line)
                        .getFirst());
    }

    @Test
    void theSpreadAddsInQuadratureAndSparesWhatWasMeasured() throws Exception {
        String measured = "<span fiber='SSMF' length='100 km' dispersion='1650 ps/nm'/>";
        LimitCheck checked =
                check(link("<limits spread='3 %'/>" + comb(1) + String.join(AMPLIFIER, SPAN, measured, SPAN)));
        assertEquals(0.03 * 1700 * Math.sqrt(2), checked.sites().getLast().spread(), 0.01);
        assertEquals(2 * 1700 + 1650, checked.channels().getFirst().dispersion(), 0.01);
    }

    @Test
    void anAmplifierIsHeldToTheRatingsOfThePartWhoseNameItBears() throws Exception {
        String part =
                "<part name='A' kind='amplifier' cost='7' minGain='10 dB' maxGain='21 dB' noiseFigure='5 dB' maxPower='8 dBm'/>";
        assertEquals(List.of(), breaches(part + comb(4) + SPAN + AMPLIFIER));
        assertContains(
                "gives 9.03 dBm. Its greatest output power is 8 dBm",
                breaches(part + comb(8) + SPAN + AMPLIFIER).getFirst());
        assertContains(
                "needs 2 dB more in its life",
                breaches(part + "<limits repairs='2 dB'/>" + comb(4) + SPAN + AMPLIFIER)
                        .getFirst());
        assertEquals(
                21,
                check(link(part + comb(4) + "<dispersionMap repeat='3'>" + SPAN + AMPLIFIER + "</dispersionMap>"))
                        .materials()
                        .cost());
    }

    /** Ten photons in each bit at 10 Gb/s are −48.92 dBm. */
    @Test
    void aDarkLineFailsThoughItHasNoNoise() throws Exception {
        assertContains(
                "11.08 dB below the least received power",
                breaches("<limits osnr='15 dB'/>" + comb(1) + SPAN.repeat(3)).getFirst());
    }

    @Test
    void aDroppedChannelIsJudgedAtItsSite() throws Exception {
        String line = comb(3) + SPAN + AMPLIFIER + "<site name='Middle' drop='1-2'/>" + SPAN + AMPLIFIER
                + "<site name='End'/>";
        assertEquals(
                List.of("End 3"),
                check(link("<limits finalWindow='0..2000 ps/nm'/>" + line)).breaches().stream()
                        .map(breach -> breach.site() + " " + breach.channel())
                        .toList());
    }

    @Test
    void whatWasMeasuredOfASpanTakesThePlaceOfItsTypes() throws Exception {
        LimitCheck checked =
                check(link(comb(3) + "<span fiber='SSMF' length='100 km' loss='23.5 dB' dispersion='1600 ps/nm'/>"));
        assertEquals(-23.5, checked.channels().get(1).power(), 1e-6);
        assertEquals(1600, checked.channels().get(1).dispersion(), 1e-3);
        assertEquals(1600 + 5.7 * 0.802, checked.channels().getFirst().dispersion(), 0.1);
    }

    @Test
    void aCompensatorHasItsValuesAtItsOwnWavelength() throws Exception {
        String module = "<compensator dispersion='-1000 ps/nm' slope='-3 ps/nm^2' wavelength='1548 nm'/>";
        assertEquals(-1006, check(link(comb(1) + module)).channels().getFirst().dispersion(), 0.05);
    }
}
