package org.kerrline.integrator.lietrotter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.paper;
import static org.kerrline.tests.Links.unsampled;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;
import org.kerrline.tests.BundleContract;

/** Against Berg, Cohen and Dujardin, J. Sci. Comput. 88, 6 (2021). */
class LieTrotterTest extends BundleContract {
    private static final String UNIT_NOISE = "F.pmd=" + Math.sqrt(32 / Math.PI);

    @Test
    void lieTrotterHasStrongOrderOneHalf() {
        String link = paper("berg").replace("</fiber>", "<param name='pmdPlates' value='4096'/></fiber>");
        double[] squares = new double[2];
        for (int seed = 0; seed < 24; seed++) {
            String path = "link.seed=" + seed;
            Field reference = unsampled(link, UNIT_NOISE, path, "solver.steps=4096", "solver.verify=false")
                    .last()
                    .field();
            for (int k = 0; k < 2; k++) {
                Result result =
                        unsampled(link, UNIT_NOISE, path, "solver.steps=" + (32 << 4 * k), "solver.verify=false");
                squares[k] += Math.pow(result.last().field().relativeDistance(reference), 2);
            }
        }
        assertEquals(0.5, Math.log(squares[0] / squares[1]) / 2 / Math.log(16), 0.1);
    }
}
