package org.kerrline.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.system;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Cancellation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.results.Result;

/** The one line that answers a link's question, and the order of a table. */
class VerdictTest {
    private static Verdict ofData(String power) {
        Plan plan = plan(system("<transmitter format='qpsk' symbolRate='32 GBd' symbols='4096' power='" + power + "'/>"
                + "<amplifier gain='30 dB' noiseFigure='5 dB'/><receiver fecLimit='0.02'/>"));
        Result result = run(plan);
        return new ReceiverReport(Budget.of(plan), result).verdict(result.last());
    }

    /** QPSK meets a BER of 0.02 at an SNR of 6.25 dB. The SNR is P/(Fhν/2 · R): 11.9 dB at −40 dBm, and 3.9 dB at −48 dBm. */
    @Test
    void dataIsHeldToItsLimit() {
        assertEquals(Verdict.Tone.GOOD, ofData("-40 dBm").tone());
        assertContains("Fails the FEC limit", ofData("-48 dBm").text());
        assertEquals(
                Verdict.Tone.DOUBTFUL,
                ofData("-40 dBm").withCaveat("Out of date").tone());
    }

    /** A Gaussian spreads by √5 over twice its dispersion length. */
    @Test
    void aPulseIsToldByItsWidthAndWhatItCompressesTo() {
        String text = Verdict.of(
                        run(physical(
                                512,
                                "60 ps",
                                fiber("beta2=-20 ps^2/km") + "<pulse shape='gaussian' peakPower='1 W' t0='1 ps'/>"
                                        + span("100 m"))),
                        catalog())
                .text();
        assertContains("FWHM 3.72 ps, peak 447 mW, 1.77 pJ", text);
        assertContains("compresses to 1.67 ps", text);
    }

    @Test
    void aTableSortsQuantitiesByTheirSizeAndPutsBlanksLast() {
        Report.Listing listing = new Report.Listing(
                "",
                List.of("Power"),
                Stream.of("2 W", "–", "900 mW", "10 W").map(List::of).toList());
        assertEquals(
                "[[900 mW], [2 W], [10 W], [–]]",
                listing.sortedBy(0, true).rows().toString());
        assertEquals(
                "[[10 W], [2 W], [900 mW], [–]]",
                listing.sortedBy(0, false).rows().toString());
    }

    @Test
    void theSearchForAManagedSolitonStopsWhenItIsCancelled() {
        Plan plan = plan(sample("transoceanic-soliton"));
        assertTrue(Cancellation.unless(() -> true, () -> SolitonReport.of(plan, ColourMap.MAGMA))
                .isEmpty());
    }
}
