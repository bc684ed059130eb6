package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sampled;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.Links;

/** What the engine does along a line, whatever the model: tolerances, samples, repeats and components. */
class LineTest {
    private static final String NLS = fiber("beta2=-1", "gamma=1");

    @Test
    void aLongSpanGetsATighterTolerance() {
        Result result = run(normalized(256, 40, NLS + "<pulse shape='sech' peakPower='1' t0='1'/>" + span(1000)));
        assertBelow(1e-4, error(result, t -> Complex.polar(1 / Math.cosh(t), 500)));
    }

    @Test
    void everySampleAlongTheSpanIsAsAccurateAsTheEnd() {
        Result result = run(normalized(1024, 64, NLS + "<pulse shape='sech' peakPower='4' t0='1'/>" + span(1.7)));
        assertTrue(result.samples().size() >= 200);
        for (Sample sample : result.samples()) {
            assertBelow(
                    1e-6,
                    sample.field()
                            .relativeDistance(sampled(result.grid(), t -> Links.secondOrderSoliton(sample.z(), t))));
        }
    }

    @Test
    void nestedMapsMultiplyOut() {
        String inner = "<dispersionMap repeat='3'>" + span("10 km") + "<attenuator loss='1 dB'/></dispersionMap>";
        String outer = "<dispersionMap repeat='2'>" + inner + "<amplifier gain='4 dB'/></dispersionMap>";
        Result result = run(physical(64, "1 ns", fiber("loss=0.2 dB/km") + "<cw power='0 dBm'/>" + outer));
        assertEquals(60e3, result.last().z());
        assertBelow(1e-14, error(result, t -> new Complex(Math.sqrt(1e-4), 0)));
    }

    @Test
    void newComponentsAreDarkAndDroppedOnesAreReported() {
        String fibers = fiberOf("manakov")
                + "<fiber name='One'/><fiber name='Three' model='coupled-nls'><param name='components' value='3'/></fiber>";
        String start = fibers + "<cw power='1' angle='60 deg'/>" + span(1);
        Result widened = run(normalized(16, 1, start + "<span fiber='Three' length='1'/>" + span(1)));
        assertEquals(3, widened.components());
        assertBelow(
                1e-15, widened.last().field().relativeDistance(widened.input().field()));
        assertEquals(List.of(), warnings(widened));

        Result narrowed = run(normalized(16, 1, start + "<span fiber='One' length='1'/>" + span(1)));
        assertEquals(0.25, narrowed.last().field().power(0), 1e-15);
        assertEquals(List.of("components-dropped"), warnings(narrowed));
        assertContains("75%", narrowed.warnings().getFirst().message());
    }
}
