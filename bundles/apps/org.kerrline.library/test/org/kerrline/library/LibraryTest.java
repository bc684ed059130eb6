package org.kerrline.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.io.SavedResult;

/** A Gaussian spreads by √(1 + (z/L_D)²) (Agrawal, Nonlinear Fiber Optics, 3.2.10). Here L_D is 50 m. */
class LibraryTest {
    private static final Kerrline KERRLINE = Kerrline.onClassPath();

    @TempDir
    Path folder;

    private FiberLink gaussian(LinkNode... more) {
        return KERRLINE.build(
                LinkNode.of("link")
                        .add(
                                LinkNode.of("grid").set("wavelength", "1550 nm"),
                                LinkNode.of("fiber")
                                        .set("name", "F")
                                        .set("model", "gnlse")
                                        .set("beta2", "-20 ps^2/km"),
                                LinkNode.of("pulse")
                                        .set("shape", "gaussian")
                                        .set("peakPower", "1 W")
                                        .set("t0", "1 ps"),
                                LinkNode.of("span").set("fiber", "F").set("length", "50 m"))
                        .add(more),
                folder.resolve("a.link"));
    }

    @Test
    void aLinkIsBuiltChangedSavedAndRun() throws IOException {
        gaussian().set("span.length", "100 m").save(folder.resolve("b.link"));
        LinkRun run = KERRLINE.load(folder.resolve("b.link")).run();
        assertEquals(1 / Math.sqrt(5), run.field().power(run.grid().points() / 2), 1e-9);
        assertEquals(1 / Math.sqrt(5), run.figures().number("output.peak_power"), 1e-9);
        assertEquals(100, run.distances()[run.distances().length - 1]);
        run.save(folder.resolve("b.npz"));
        assertEquals(
                0,
                SavedResult.read(folder.resolve("b.npz"))
                        .result()
                        .input()
                        .field()
                        .relativeDistance(run.fieldAt(0)));
    }

    @Test
    void itHasABudgetAndAStudy() throws IOException {
        assertEquals(0.05, gaussian().budget().number("distance_km"));
        Findings study = gaussian(LinkNode.of("study")
                        .add(
                                LinkNode.of("variable")
                                        .set("path", "span.length")
                                        .set("values", "50 m, 150 m"),
                                LinkNode.of("measure")
                                        .set("metric", "peakPower")
                                        .set("unit", "W")))
                .study(folder, Watcher.NONE);
        assertEquals(2, study.number("runs"));
        assertEquals(1 / Math.sqrt(10), study.number("table.Peak power (W)[1]"), 1e-9);
    }

    @Test
    void aRunThatIsStoppedHasNoOutput() {
        LinkRun run = gaussian().run(true, new Watcher() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });
        assertContains(
                "stopped early",
                assertThrows(KerrlineException.class, run::field).getMessage());
    }

    @Test
    void badInputNamesItsCause() {
        KerrlineException refusal = assertThrows(
                KerrlineException.class,
                () -> gaussian().set("span.length", "3").run());
        assertTrue(refusal.isBadInput());
        assertContains("a.link:7: error: length = \"3\" has no unit", refusal.getMessage());
        assertContains(
                "span",
                assertThrows(KerrlineException.class, () -> LinkNode.of("spam")).getMessage());
        assertContains(
                "distance_km",
                assertThrows(KerrlineException.class, () -> gaussian().budget().number("distance_m"))
                        .getMessage());
    }
}
