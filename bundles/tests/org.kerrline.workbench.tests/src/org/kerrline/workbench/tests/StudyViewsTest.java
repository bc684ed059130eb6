package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.follow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;
import static org.kerrline.workbench.tests.Window.workspace;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Figure;
import org.kerrline.link.LinkWriter;
import org.kerrline.results.Result;
import org.kerrline.workbench.plots.PlotView;

class StudyViewsTest extends WindowCase {
    static void openStudy(String name) {
        openSample(name);
        awaitResult();
        find("Run study");
    }

    static void runStudy() {
        await(
                "a study that can run",
                () -> lookUp("Run study").filter(Control::isEnabled).isPresent());
        click(within(find("Run study"), 0.5, 0.5));
        await(
                "the study to end",
                () -> lookUp("Export table…").isPresent()
                        && ((Button) find("Run study")).getText().equals("Run study"));
    }

    @Test
    void aSweepIsMadeAndAClickOpensItsRun() {
        openSample("Third-order soliton");
        awaitResult();
        showTab("Edit study");
        follow("Add a study");
        enter("variable.from", "1 W");
        enter("variable.to", "4 W");
        enter("variable.points", "many");
        await("the mistake", () -> ((Label) find("variable problems")).getText().contains("cannot be read"));
        enter("variable.points", "4");
        runStudy();
        Figure figure = figure("FWHM");
        Curve curve = figure.lines().getFirst().curve();
        assertArrayEquals(new double[] {1, 2, 3, 4}, curve.x());
        // At 4 W the pulse is the fundamental soliton, and keeps its width of 1.763 t₀.
        assertEquals(1.7627 * 2, curve.y()[3], 0.01);

        Control area = ask(((PlotView) find("FWHM"))::area);
        click(within(area, figure.x().share(2), 1 - figure.y().share(curve.y()[1])));
        await("the run", () -> document().title().equals("Run at 2 W"));
        Result result = awaitResult();
        assertEquals(
                curve.y()[1],
                new Analyser(result.grid(), workspace().catalog())
                                .metrics(result.last().field())
                                .fwhm()
                        * 1e12,
                1e-12);
    }

    @Test
    void anOptimumIsAppliedInOneStepAndThePlotsGoOutOfDate() {
        openStudy("Shortest compressed pulse");
        enter("study.runs", "12");
        runStudy();
        String before = ask(() -> LinkWriter.write(document().link()));
        double best = figure("Peak power (W)").lines().getFirst().curve().peak();
        click(within(find("Apply optimum"), 0.5, 0.5));
        await(
                "the mark",
                () -> ((PlotView) find("Peak power (W)")).figure().note().equals("Out of date"));
        press(SWT.F5);
        Result result = awaitResult();
        assertEquals(
                best,
                new Analyser(result.grid(), workspace().catalog())
                        .metrics(result.last().field())
                        .peakPower(),
                1e-9);
        act(() -> document().history().undo());
        assertEquals(before, ask(() -> LinkWriter.write(document().link())));
    }
}
