package org.kerrline.design;

import static org.kerrline.tests.Links.catalog;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;
import org.kerrline.link.LinkResource;
import org.kerrline.planner.Planner;
import org.kerrline.tests.Links;

/** What the forms work out for a span. */
class DerivationTest {

    @Test
    void aPulseOffTheGridsCentreGetsTheFiberAtItsOwnWavelength() throws IOException {
        LinkResource resource = LinkResource.read(Links.SAMPLES.resolve("supercontinuum.link"));
        Budget budget = Budget.of(Planner.plan(resource, catalog()).plan().orElseThrow());

        String shown = Derivation.of(resource.link().getElements().getFirst(), resource.link(), budget.plan(), budget)
                .toString();

        // D = −2πcβ₂/λ², and the nonlinear length is 1/(γP).
        Links.assertContains("835 nm", shown);
        Links.assertContains("31.96", shown);
        Links.assertContains("909.1", shown);
    }
}
