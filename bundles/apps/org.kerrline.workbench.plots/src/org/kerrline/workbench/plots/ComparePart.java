package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.editing.Solvers;
import org.kerrline.figures.ComparisonFigure;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.results.Comparison;
import org.kerrline.verification.compare.IntegratorComparison;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** Error against time for the integrators that suit the front link, with the fastest one for each error a click away. */
public final class ComparePart {
    private static final int PANEL_WIDTH = 340;
    private static final double[] TARGETS = {1e-2, 1e-3, 1e-4, 1e-6};

    private final Workspace workspace;
    private final Map<Document, ComparisonJob> jobs = new HashMap<>();
    private final Composite page;
    private final PlotGrid plot;
    private final Sheet panel;
    private final Button start;

    @Inject
    public ComparePart(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        page = Controls.page(parent);
        ((GridLayout) page.getLayout()).numColumns = 2;
        plot = new PlotGrid(page);
        GridDataFactory.fillDefaults().grab(true, true).span(1, 2).applyTo(plot);
        start = Controls.named(new Button(page, SWT.PUSH), "Compare");
        GridDataFactory.swtDefaults().indent(12, 8).hint(190, SWT.DEFAULT).applyTo(start);
        start.addListener(SWT.Selection, _ -> workspace.active().ifPresent(this::startOrStop));
        panel = new Sheet(page);
        GridDataFactory.fillDefaults().grab(false, true).hint(PANEL_WIDTH, 0).applyTo(panel);
        workspace.listen(page, change -> {
            if (change == Change.ACTIVE || change == Change.CHECK || change == Change.ENVIRONMENT) {
                update();
            }
        });
        page.addListener(SWT.Dispose, _ -> jobs.values().forEach(ComparisonJob::stop));
        update();
    }

    @Focus
    public void focus() {
        start.setFocus();
    }

    private void startOrStop(Document document) {
        ComparisonJob job = jobs.get(document);
        if (job != null && job.isRunning()) {
            job.stop();
        } else if (document.isChecked()) {
            // Two at once would distort each other's times.
            jobs.values().forEach(ComparisonJob::stop);
            document.check()
                    .plan()
                    .ifPresent(plan ->
                            jobs.put(document, new ComparisonJob(document, plan, workspace.catalog(), this::update)));
        }
        update();
    }

    private void update() {
        if (page.isDisposed()) {
            return;
        }
        for (Document closed : List.copyOf(jobs.keySet())) {
            if (!workspace.documents().contains(closed) && jobs.remove(closed) instanceof ComparisonJob job) {
                job.stop();
            }
        }
        Optional<Document> front = workspace.active();
        ComparisonJob job = front.isPresent() ? jobs.get(front.get()) : null;
        boolean running = job != null && job.isRunning();
        boolean runnable = front.flatMap(document -> document.check().plan())
                .filter(plan -> plan.setup().length() > 0)
                .isPresent();
        start.setText(running ? "Stop" : "Compare integrators");
        start.setEnabled(running || runnable);
        panel.clear(2);
        if (job != null) {
            show(front.get(), job);
        } else {
            plot.show(List.of(ComparisonFigure.of(Comparison.NONE)));
            say(
                    runnable
                            ? "Runs the link with every integrator that suits it, more and more finely, for up to "
                                    + IntegratorComparison.DEFAULT_LIMIT.toSeconds() + " s."
                            : "A comparison needs a link with a span and no errors.",
                    Theme::muted);
        }
        panel.reflow();
    }

    private void show(Document document, ComparisonJob job) {
        Comparison comparison = job.result();
        Figure figure = ComparisonFigure.of(comparison);
        plot.show(List.of(figure.withNote(job.belongsTo(document, workspace.catalog()) ? "" : Figure.OUT_OF_DATE)));
        if (!comparison.reference().isEmpty()) {
            say("Measured against " + comparison.reference() + ".", Theme::muted);
        } else if (job.isRunning()) {
            say("Computing a reference…", Theme::muted);
        }
        for (double target : TARGETS) {
            comparison.fastest(target).ifPresent(point -> offer(document, target, point));
        }
        comparison.notes().forEach(note -> say(note, Theme::warning));
        for (Line line : figure.lines()) {
            say((line.dashed() ? "╍╍ " : "━━ ") + line.name(), theme -> theme.series(line.colour()));
        }
    }

    private void offer(Document document, double target, Comparison.Point point) {
        String error = Quantity.format(target, 1);
        Control use = Controls.action(
                panel.body(),
                "Use for " + error,
                () -> document.history().execute(Solvers.use(document.edits(), point.integrator(), point.settings())));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(use);
        Controls.named(use, "Use for " + error).setToolTipText(Controls.literal(point.setting()));
        Label which = Controls.label(
                panel.body(),
                point.label() + ", " + Quantity.format(point.seconds(), 2) + "\u00a0s",
                Fonts.BODY,
                Theme::ink);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(which);
    }

    private void say(String text, Function<Theme, Color> ink) {
        panel.wide(Controls.label(panel.body(), text, Fonts.SMALL, ink));
    }
}
