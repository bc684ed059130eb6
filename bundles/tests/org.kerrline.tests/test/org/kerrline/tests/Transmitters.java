package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.system;

import java.util.List;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;

/** Links of one transmitter, with 128 symbols at 10 GBd and 1 mW. */
public final class Transmitters {
    private Transmitters() {}

    public static String transmitter(String settings) {
        return system("<transmitter symbolRate='10 GBd' symbols='128' power='1 mW' " + settings + "/>");
    }

    public static Field light(Plan plan) {
        return plan.launch().field(plan.grid());
    }

    public static void assertPowerOnAGridThatHoldsIt(String format) {
        Plan plan = plan(transmitter("format='" + format + "'"));
        assertEquals(12.8e-9, plan.grid().window(), 1e-20);
        assertEquals(1e-3, light(plan).squaredNorm() / plan.grid().points(), 1e-8);
        assertEquals(List.of(), Links.warnings(Links.run(plan)));
    }
}
