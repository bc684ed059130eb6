package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.dragToOutput;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.follow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Nodes;
import org.kerrline.results.Result;

class AccuracyViewsTest extends WindowCase {
    @Test
    void integratorsAreComparedAndTheFastestIsChosen() {
        openSample("Third-order soliton");
        awaitResult();
        showTab("Integrators");
        click(within(find("Compare"), 0.5, 0.5));
        await(
                "several curves",
                () -> figure("Error of the output field").lines().size() > 3
                        && lookUp("Use for 0.01").isPresent());
        act(() -> {
            if (find("Compare") instanceof Button stop && stop.getText().equals("Stop")) {
                stop.notifyListeners(SWT.Selection, new Event());
            }
        });
        follow("Use for 0.01");
        await("the solver", () -> document().isChecked() && document().link().getSolver() != null);
        assertEquals("", figure("Error of the output field").note());
        press(SWT.F5);
        Result result = awaitResult();
        assertEquals(
                Nodes.text(document().link().getSolver(), OfSolver.INTEGRATOR),
                result.setup().integrator());
        // After one soliton period the pulse is back at its launch power.
        assertEquals(36, result.last().field().power(512), 2);
    }

    @Test
    void anExactSourceIsEditedAndItsErrorPlotted() {
        openSample("Third-order soliton");
        click(at(document().link().getSources().getFirst(), 0.5));
        press(SWT.DEL);
        await("the pulse to go", () -> document().link().getSources().isEmpty());
        dragToOutput("Exact solution");
        enter("exact.t0", "2 ps");
        press(SWT.F5);
        // The fundamental soliton has P = |β₂|/γt₀².
        assertEquals(4, awaitResult().last().field().power(512), 1e-4);
        showTab("Along");
        assertTrue(figure("Error against the exact field")
                        .lines()
                        .getFirst()
                        .curve()
                        .peak()
                < 1e-5);
    }
}
