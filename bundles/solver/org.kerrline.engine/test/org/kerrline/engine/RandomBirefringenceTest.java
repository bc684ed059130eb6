package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.PS;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.withoutSolver;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;
import org.kerrline.tests.Figures;

/** Polarisation-mode dispersion, against theory and Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021). */
class RandomBirefringenceTest {
    private static final String BERG = withoutSolver(paper("berg"));
    private static final String UNIT_NOISE = "F.pmd=" + Math.sqrt(32 / Math.PI);

    private static Result bare(String link, String... overrides) {
        return Simulation.unsampled(plan(link, overrides)).run(Progress.NONE);
    }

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
            Field output = bare(link, "link.seed=" + seed).last().field();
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
                .mapToObj(
                        seed -> Figures.of(bare(BERG, UNIT_NOISE, "F.gamma=0", "F.pmdPlates=64", "link.seed=" + seed)))
                .mapToDouble(output -> (output.moment(0, t -> t * t) + output.moment(1, t -> t * t)) / 2)
                .average()
                .orElseThrow();
        assertEquals(Math.PI * Math.PI / 12 + 1.0 / 3 + 3, mean, 0.25);
    }

    @Test
    void everyIntegratorAndStepMeetsTheSameFiber() {
        Field expected = bare(BERG).last().field();
        assertBelow(
                1e-7,
                bare(BERG, "solver.integrator=rk4ip", "solver.steps=700")
                        .last()
                        .field()
                        .relativeDistance(expected));
        assertBelow(
                1e-5,
                bare(BERG, "solver.integrator=split-step", "solver.steps=1024")
                        .last()
                        .field()
                        .relativeDistance(expected));
        Result trotter = bare(paper("berg"));
        assertBelow(1e-3, trotter.last().field().relativeDistance(expected));
        assertBelow(1e-10, trotter.last().conservationError());
        assertTrue(bare(BERG, "link.seed=2").last().field().relativeDistance(expected) > 0.05);
    }

    @Test
    void lieTrotterHasStrongOrderOneHalf() {
        String link = paper("berg").replace("</fiber>", "<param name='pmdPlates' value='4096'/></fiber>");
        double[] squares = new double[2];
        for (int seed = 0; seed < 24; seed++) {
            String path = "link.seed=" + seed;
            Field reference = bare(link, UNIT_NOISE, path, "solver.steps=4096", "solver.verify=false")
                    .last()
                    .field();
            for (int k = 0; k < 2; k++) {
                Result result = bare(link, UNIT_NOISE, path, "solver.steps=" + (32 << 4 * k), "solver.verify=false");
                squares[k] += Math.pow(result.last().field().relativeDistance(reference), 2);
            }
        }
        assertEquals(0.5, Math.log(squares[0] / squares[1]) / 2 / Math.log(16), 0.1);
    }

    @Test
    void eachSpanIsAnotherFiberAndUpstreamOnesAreReused() {
        String link = BERG.replace("</link>", span(1) + span(0.5) + "</link>");
        Simulation earlier = new Simulation(plan(link));
        earlier.run(Progress.NONE);
        Simulation later = new Simulation(plan(link, "span[3].length=0.6"));
        assertEquals(2, later.reuse(earlier));
        assertEquals(
                0,
                later.run(Progress.NONE)
                        .last()
                        .field()
                        .relativeDistance(run(link, "span[3].length=0.6").last().field()));
        Result second = bare(link, "span[1].length=0", "span[3].length=0");
        assertTrue(second.last().field().relativeDistance(bare(BERG).last().field()) > 0.05);
    }
}
