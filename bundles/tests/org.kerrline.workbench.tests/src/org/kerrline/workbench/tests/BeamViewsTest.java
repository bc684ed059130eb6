package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.action;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.dragToOutput;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.follow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.showTab;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.link.Nodes;

/** Axes in the form, and the plots of a beam. */
class BeamViewsTest extends WindowCase {

    @Test
    void aBeamIsShownAcrossAndAlong() {
        openSample("Self-focusing in silica");
        awaitResult();
        showTab("Pulse");
        await(
                "the cuts",
                () -> lookUp("Intensity at y = 0 mm").isPresent()
                        && lookUp("Intensity at x = 0 mm").isPresent());
        showTab("Evolution");
        await("the maps", () -> lookUp("Intensity, highest over y").isPresent());
        // The input is 1.1e7 √W/m on the axis.
        assertEquals(
                12.1, figure("Intensity, highest over y").map().orElseThrow().valueAt(0, 0), 1e-4);
    }

    @Test
    void aTimeWindowIsTurnedIntoAxesAndBack() {
        follow("New normalized link");
        await("the form", () -> lookUp("grid.window").isPresent());
        assertTrue(action("Use axes, for a beam or walls").isEmpty());
        follow("More settings");
        follow("Use axes, for a beam or walls");
        await(
                "the axis",
                () -> lookUp("axis.to").isPresent() && lookUp("grid.window").isEmpty());
        follow("Fewer settings");
        enter("axis.to", "2*pi");
        await(
                "the value",
                () -> "2*pi"
                        .equals(document().link().getGrid().getAxes().getFirst().getTo()));
        dragToOutput("Formula");
        await(
                "a plan",
                () -> document().isChecked() && document().check().plan().isPresent());
        assertEquals(
                4 * Math.PI,
                ask(() -> document().check().plan().orElseThrow().grid().axis(0).length()),
                1e-12);
        act(() -> IntStream.range(0, 3).forEach(_ -> document().history().undo()));
        assertEquals(
                Map.of("points", "1024", "window", "80"),
                ask(() -> Nodes.attributes(document().link().getGrid())));
    }
}
