package org.kerrline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.BeamFigures;
import org.kerrline.figures.Figure;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.View;
import org.kerrline.results.Result;
import org.kerrline.tests.Links;

/** The figures and files of a beam that starts at (1, −2) and moves along x. Its axes differ, so no transposition can hide. */
class BeamOutputTest {
    private static final String XML =
            "<link xmlns='urn:kerrline:link:1' units='normalized'><grid><axis name='x' points='64' to='8'/>"
                    + "<axis name='y' points='48' from='-10' to='6'/></grid>" + fiberOf("beam-nls")
                    + "<formula value='exp(-((x-1)^2+(y+2)^2)/2+i*pi/2*x)'/>" + span(2 / Math.PI) + "</link>";

    private static Plan plan;
    private static Result result;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnce() {
        plan = Links.plan(XML);
        result = Links.run(plan);
    }

    @Test
    void figuresShowTheBeamWhereItIs() {
        BeamFigures figures = new BeamFigures(
                new PlotData(result, catalog(), View.DEFAULT, Optional.empty()), Optional.empty(), View.DEFAULT);
        int last = result.samples().size() - 1;
        double peak = 1 / (1 + 4 / (Math.PI * Math.PI));
        Figure plane = figures.planes(last).getFirst();
        assertEquals(List.of("x", "y"), List.of(plane.x().name(), plane.y().name()));
        assertEquals(peak, plane.map().orElseThrow().valueAt(2, -2), 1e-6);
        assertEquals("Intensity at x = 2", figures.cuts(last).getLast().title());
        assertEquals(peak, figures.cuts(last).getLast().lines().getFirst().valueAt(-2), 1e-6);
        assertEquals(1, figures.evolution().getFirst().map().orElseThrow().valueAt(1, 0), 1e-6);
        assertEquals(
                0, figures.spectraAndPhases(last).getFirst().lines().getFirst().valueAt(Math.PI / 2), 1e-9);
        assertEquals(2, figures.alongTheLink().get(2).lines().getFirst().valueAt(2 / Math.PI), 1e-6);
    }

    @Test
    void aSavedResultHasTheShapeOfItsAxesAndCanBeLaunchedAgain() throws IOException {
        new SavedResult(result, plan.provenance()).writeFolder(folder, catalog());
        assertContains(
                "(1, 64, 48)",
                Files.readString(folder.resolve("field.npy"), StandardCharsets.ISO_8859_1)
                        .substring(0, 100));
        assertTrue(Files.exists(folder.resolve("y.npy")));
        Result read = SavedResult.read(folder).result();
        assertEquals(result.grid(), read.grid());
        assertEquals(0, read.last().field().relativeDistance(result.last().field()));
        String again = XML.replaceAll("<formula.*?/>", "<field file='" + folder.resolve("field.npy") + "'/>");
        assertEquals(
                0,
                Links.plan(again)
                        .launch()
                        .field(result.grid())
                        .relativeDistance(result.last().field()));
        assertContains(
                "the axes need (48, 64)",
                Links.check(catalog(), again, "x.points=48", "y.points=64")
                        .problems()
                        .toString());
    }

    @Test
    void everyExportThatSuitsABeamIsWritten() throws IOException {
        SavedResult saved = new SavedResult(result, plan.provenance());
        for (Export export : Export.values()) {
            Path file = folder.resolve(export.name());
            if (export == Export.AUTOCORRELATION || export == Export.SPECTROGRAM) {
                assertContains(
                        "needs a time window",
                        assertThrows(IOException.class, () -> export.write(saved, catalog(), file))
                                .getMessage());
            } else {
                export.write(saved, catalog(), file);
            }
        }
        List<String> rows = Files.readAllLines(folder.resolve("FIELD"));
        assertTrue(rows.getFirst().startsWith("x,y,Intensity,"), rows.getFirst());
        assertTrue(rows.get(1 + 40 * 48 + 24).startsWith("2.0,-2.0,0.7115"), rows.get(1 + 40 * 48 + 24));
        assertEquals(1 + 64 + 48, Files.readAllLines(folder.resolve("SPECTRUM")).size());
        assertContains(
                "Centre in y", Files.readAllLines(folder.resolve("DISTANCE")).getFirst());
    }
}
