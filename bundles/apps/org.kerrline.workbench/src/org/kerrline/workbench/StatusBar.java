package org.kerrline.workbench;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.link.Problem;
import org.kerrline.results.Errors;
import org.kerrline.results.Result;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** One line on the state of the front link's run. */
public final class StatusBar {
    private record Status(String text, Function<Theme, Color> ink) {}

    @PostConstruct
    void create(Composite parent, Workspace workspace) {
        Canvas line = Controls.named(new Canvas(parent, SWT.DOUBLE_BUFFERED), "Status");
        GridLayoutFactory.fillDefaults().applyTo(parent);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 22).applyTo(line);
        workspace.listen(line, _ -> line.redraw());
        line.addListener(SWT.Paint, event -> {
            GC gc = event.gc;
            Theme theme = Theme.current();
            Status status = workspace.active().map(StatusBar::status).orElse(new Status("", Theme::muted));
            int width = line.getSize().x;
            gc.setBackground(theme.accent());
            gc.fillRectangle(
                    0,
                    0,
                    (int) (width
                            * workspace
                                    .active()
                                    .map(front -> front.runs().progress())
                                    .orElse(0.0)),
                    3);
            gc.setFont(Fonts.BODY.get());
            gc.setForeground(status.ink.apply(theme));
            gc.drawString(Controls.fit(gc, status.text, width - 16), 8, 4, true);
        });
    }

    private static Status status(Document document) {
        Runs runs = document.runs();
        Optional<Problem> error =
                document.check().problems().stream().filter(Problem::isError).findFirst();
        if (document.link().getSources().isEmpty()) {
            return new Status("The link has no source yet. Drag one from the palette.", Theme::muted);
        }
        if (error.isPresent()) {
            return new Status(error.get().message(), Theme::error);
        }
        if (runs.isRunning()) {
            return new Status(
                    (runs.purpose().isEmpty() ? "Running" : runs.purpose()) + ": " + Math.round(100 * runs.progress())
                            + "%. Shift+F5 stops it.",
                    Theme::muted);
        }
        if (runs.isStale()) {
            return new Status(
                    "The result is out of date: the link or a plug-in has changed. F5 runs it again.", Theme::warning);
        }
        return runs.plotData()
                .map(plotData -> status(
                        plotData.result(),
                        runs.plan()
                                .filter(plan -> plan.origin().hasFreePoints())
                                .isPresent()))
                .orElse(new Status("F5 runs the link.", Theme::muted));
    }

    private static Status status(Result result, boolean chosenGrid) {
        if (result.status() == Result.Status.FAILED) {
            return new Status(result.failureMessage(), Theme::error);
        }
        if (!result.warnings().isEmpty()) {
            String errors = result.errors().describe();
            return new Status(
                    (errors.isEmpty() ? "" : Character.toUpperCase(errors.charAt(0)) + errors.substring(1) + ". ")
                            + result.warnings().getFirst().message(),
                    Theme::warning);
        }
        if (result.setup().length() == 0) {
            return new Status("The link has no fiber yet. Drag one from the palette.", Theme::muted);
        }
        String reached =
                Measure.DISTANCE.format(result.last().z(), result.grid().units());
        if (result.status() != Result.Status.DONE) {
            return new Status("Stopped at " + reached + ".", Theme::warning);
        }
        return new Status(
                reached + " in " + result.effort().steps() + (result.effort().steps() == 1 ? " step of " : " steps of ")
                        + result.setup().integrator() + (chosenGrid ? " on " + GridAdvice.describe(result.grid()) : "")
                        + ", "
                        + Quantity.format(result.effort().seconds(), 2) + " s"
                        + (result.errors().equals(Errors.UNKNOWN)
                                ? ""
                                : ", " + result.errors().describe()) + ". No warnings.",
                Theme::muted);
    }
}
