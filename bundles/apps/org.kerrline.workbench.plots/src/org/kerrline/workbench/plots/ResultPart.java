package org.kerrline.workbench.plots;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.BeamFigures;
import org.kerrline.figures.Figure;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.PulseFigures;
import org.kerrline.figures.View;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Deck;

/** A page of plots of the front document's result. Figures are made in the background, and only while the page is in sight. */
public abstract class ResultPart {
    /** What a page is drawn from. */
    protected record Scene(
            PlotData plotData,
            Optional<PlotData> pinned,
            View view,
            int cursor,
            boolean roomy,
            Optional<MeasuredSpectrum> measured,
            Optional<Plan> plan) {
        PulseFigures pulse() {
            return new PulseFigures(plotData, pinned, view, cursor);
        }

        BeamFigures beam() {
            return new BeamFigures(plotData, pinned, view);
        }

        Scene at(int sample) {
            return new Scene(plotData, pinned, view, sample, roomy, measured, plan);
        }
    }

    private static final int ROOMY_HEIGHT = 430;

    private final Workspace workspace;
    private final Worker worker = new Worker("Drawing the result");
    private final Deck page;
    private final PlotGrid grid;
    private final ResultBar bar;
    private Optional<Scene> asked = Optional.empty();
    private String askedCaveat = "";

    // These two belong to the worker.
    private Optional<Scene> fixedScene = Optional.empty();
    private List<Figure> fixed = List.of();

    protected ResultPart(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        page = new Deck(parent);
        grid = new PlotGrid(page.content());
        grid.onDistancePicked(this::pick);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        bar = new ResultBar(page.content(), workspace, () -> asked.ifPresent(this::animate));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        workspace.listen(page, change -> {
            if (change == Change.ACTIVE) {
                grid.forgetZooms();
            }
            asked = change == Change.ENVIRONMENT ? Optional.empty() : asked;
            update();
        });
        page.addListener(SWT.Resize, _ -> updateSoon());
        parent.addListener(SWT.Show, _ -> updateSoon());
        updateSoon();
    }

    /** The figures that follow the cursor. It is called in the background. */
    protected List<Figure> atCursor(Scene scene) {
        return List.of();
    }

    /** The figures of the whole link, which come after those. It is called in the background. */
    protected List<Figure> ofWholeLink(Scene scene) {
        return List.of();
    }

    @Focus
    public void focus() {
        page.forceFocus();
        updateSoon();
    }

    private void updateSoon() {
        Controls.later(page, this::update);
    }

    private void pick(double distance) {
        workspace
                .active()
                .map(Document::runs)
                .ifPresent(runs -> runs.plotData()
                        .ifPresent(plotData -> runs.moveCursor(
                                plotData.sampleAt(plotData.distanceUnit().toSi(distance)))));
    }

    private void update() {
        Optional<Document> document = workspace.active();
        Optional<PlotData> plotData = document.flatMap(front -> front.runs().plotData());
        if (plotData.isEmpty()) {
            asked = Optional.empty();
            page.explain(document.map(ResultPart::whyEmpty).orElse("Open a link to see its result here."));
            return;
        }
        Runs runs = document.get().runs();
        Scene scene = new Scene(
                plotData.get(),
                runs.pinned(),
                runs.view(),
                runs.cursor(),
                page.getSize().y >= ROOMY_HEIGHT,
                runs.measured(),
                runs.plan());
        String caveat = runs.caveat();
        if (!page.isVisible() || asked.equals(Optional.of(scene)) && caveat.equals(askedCaveat)) {
            return;
        }
        asked = Optional.of(scene);
        askedCaveat = caveat;
        bar.show(runs, scene.plotData.result());
        worker.submit(() -> figures(scene), figures -> {
            if (!page.isDisposed() && asked.isPresent()) {
                page.showContent();
                grid.show(figures.stream()
                        .map(figure -> figure.withFurtherNote(caveat))
                        .toList());
                double z = scene.plotData.result().samples().get(scene.cursor).z();
                grid.setDistance(scene.plotData.distanceUnit().fromSi(z));
            }
        });
    }

    private void animate(Scene scene) {
        List<Figure> whole = grid.figures();
        String caveat = askedCaveat;
        Animation.save(grid, scene.plotData, sample -> {
            List<Figure> moving = atCursor(scene.at(sample)).stream()
                    .map(figure -> figure.withFurtherNote(caveat))
                    .toList();
            return Stream.concat(moving.stream(), whole.stream().skip(moving.size()))
                    .toList();
        });
        asked = Optional.empty();
        updateSoon();
    }

    private List<Figure> figures(Scene scene) {
        if (!fixedScene.equals(Optional.of(scene.at(0)))) {
            fixed = ofWholeLink(scene);
            fixedScene = Optional.of(scene.at(0));
        }
        return Stream.concat(atCursor(scene).stream(), fixed.stream()).toList();
    }

    static String whyEmpty(Document document) {
        if (document.runs().isRunning()) {
            return "Running…";
        }
        return document.check().plan().isPresent()
                ? "Press F5 to run the link."
                : "The result appears here once the link has no errors.";
    }
}
