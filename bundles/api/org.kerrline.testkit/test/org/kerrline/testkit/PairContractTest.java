package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;

import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.step.FixedStepIntegrator;
import org.kerrline.planner.Catalog;

/** The contract suite on a time window tells a sound method from one that promises too much. */
class PairContractTest {
    @Test
    void theSuiteCatchesAnOverstatedOrder() {
        Integrator honest =
                Catalog.find(catalog().integrators(), "crank-nicolson").orElseThrow();
        Integrator boastful = new FixedStepIntegrator(honest.description(), 3) {

            @Override
            public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                return honest.stepper(values, equation, grid, fourier);
            }
        };
        Check order = Contract.of(Catalog.find(catalog().models(), "gnlse").orElseThrow(), boastful)
                .getFirst();
        assertContains(
                "The order is 2, not 3",
                assertThrows(AssertionError.class, order::run).getMessage());
    }
}
