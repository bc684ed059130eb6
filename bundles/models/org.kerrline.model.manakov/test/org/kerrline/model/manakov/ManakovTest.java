package org.kerrline.model.manakov;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.unsampled;
import static org.kerrline.tests.Links.withoutSolver;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.tests.BundleContract;
import org.kerrline.tests.Figures;

/** Polarisation-mode dispersion, against theory and Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021). */
class ManakovTest extends BundleContract {
    private static final String BERG = withoutSolver(paper("berg"));

    private static final String UNIT_NOISE = "F.pmd=" + Math.sqrt(32 / Math.PI);

    /** The delays are Maxwellian, with a deviation of 0.422 of their mean. */
    @Test
    void theMeanDelayIsTheCoefficientTimesTheRootOfTheLength() {
        String link = physical(
                4,
                "10 ns",
                fiberOf("manakov", "pmd=0.1 ps/√km") + "<cw power='1 W' frequencyOffset='0.1 GHz'/>" + span("100 km"));
        int fibers = 1500;
        double sum = 0;
        for (int seed = 0; seed < fibers; seed++) {
            Field output = unsampled(link, "link.seed=" + seed).last().field();
            // The Jones matrix is 1 + iω τ·σ/2, and its first column holds all three coordinates of τ.
            double sine = Math.hypot(
                    output.component(0).get(2).im(), output.component(1).get(2).abs());
            sum += 2 * sine / (2 * Math.PI * 1e8);
        }
        assertEquals(1, sum / fibers / PS, 3 * 0.422 / Math.sqrt(fibers));
    }

    @Test
    void aLinearPulseSpreadsAsTheItoCorrectionSays() {
        double mean = IntStream.range(0, 500)
                .mapToObj(seed ->
                        Figures.of(unsampled(BERG, UNIT_NOISE, "F.gamma=0", "F.pmdPlates=64", "link.seed=" + seed)))
                .mapToDouble(output -> (output.moment(0, t -> t * t) + output.moment(1, t -> t * t)) / 2)
                .average()
                .orElseThrow();
        assertEquals(Math.PI * Math.PI / 12 + 1.0 / 3 + 3, mean, 0.25);
    }
}
