package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.figures.Figure;
import org.kerrline.reports.DesignReport;
import org.kerrline.reports.Report;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Design;
import org.kerrline.route.design.Outcome;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.ButtonBar;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Deck;
import org.kerrline.workbench.base.look.FileChooser;

/** Designs the front link's route, shows the designs on offer, and applies one. */
public final class DesignPart {
    private static final List<String> GOALS = List.of("Cheapest, if limited", "Cheapest", "Best signal");

    private final Workspace workspace;
    private final EPartService parts;
    private final Map<Document, DesignJob> jobs = new HashMap<>();
    private final Composite page;
    private final Button start;
    private final Combo goal;
    private final Label status;
    private final Combo designs;
    private final Button apply;
    private final Deck results;
    private final PlotGrid plots;
    private final ReportText text;
    private List<String> catalogues = List.of();
    private List<Object> shown = List.of();

    @Inject
    public DesignPart(Composite parent, Workspace workspace, EPartService parts) {
        this.workspace = workspace;
        this.parts = parts;
        page = Controls.page(parent);
        ButtonBar bar = new ButtonBar(page);
        start = bar.button("Design route", () -> workspace.active().ifPresent(this::startOrStop));
        bar.button("Catalogue…", this::chooseCatalogue);
        goal = bar.list("Design goal", 160, () -> {});
        goal.setItems(GOALS.toArray(String[]::new));
        goal.setToolTipText(Brief.GOAL.help());
        goal.select(0);
        status = bar.status("Design status");
        designs = bar.list("Designs", 310, this::update);
        apply = bar.button("Apply", () -> workspace.active().ifPresent(this::apply));
        results = new Deck(page);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(results);
        SashForm halves = new SashForm(results.content(), SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        plots = new PlotGrid(halves);
        text = new ReportText(halves, "Design report");
        halves.setWeights(45, 55);
        workspace.listenToAll(page, (change, _) -> {
            shown = change == Change.ENVIRONMENT ? List.of() : shown;
            if (change == Change.ACTIVE
                    || change == Change.EDIT
                    || change == Change.CHECK
                    || change == Change.ENVIRONMENT) {
                update();
            }
        });
        page.addListener(SWT.Dispose, _ -> jobs.values().forEach(DesignJob::stop));
        update();
    }

    /** The limits come forward with it. */
    @Focus
    public void focus() {
        parts.showPart("limits", EPartService.PartState.VISIBLE);
        page.forceFocus();
    }

    private Optional<DesignJob> job() {
        return workspace.active().flatMap(document -> Optional.ofNullable(jobs.get(document)));
    }

    /** With none chosen, the typical values are used again. */
    private void chooseCatalogue() {
        catalogues = FileChooser.toOpen(page.getShell(), "Choose the catalogue", "csv", "xlsx", "txt", "json").stream()
                .map(Path::toString)
                .toList();
        update();
    }

    private void startOrStop(Document document) {
        if (jobs.get(document) instanceof DesignJob job && job.isRunning()) {
            job.stop();
        } else {
            jobs.values().forEach(DesignJob::stop);
            Values settings = Values.of(
                    Brief.PARAMETERS,
                    Map.of(Brief.GOAL.key(), Brief.GOAL.choices().get(goal.getSelectionIndex())),
                    UnitSystem.PHYSICAL);
            jobs.put(document, new DesignJob(document, workspace.catalog(), catalogues, settings, this::update));
        }
        update();
    }

    private Optional<Design> selected() {
        return job().flatMap(DesignJob::outcome)
                .map(Outcome::designs)
                .filter(all -> designs.getSelectionIndex() >= 0 && designs.getSelectionIndex() < all.size())
                .map(all -> all.get(designs.getSelectionIndex()));
    }

    private void apply(Document document) {
        selected()
                .ifPresent(design -> document.history().execute(document.edits().adopt(design.link())));
    }

    private void update() {
        if (page.isDisposed()) {
            return;
        }
        jobs.entrySet().removeIf(entry -> {
            boolean closed = !workspace.documents().contains(entry.getKey());
            if (closed) {
                entry.getValue().stop();
            }
            return closed;
        });
        Optional<Document> checked = workspace.active().filter(Document::isChecked);
        Optional<Outcome> outcome = job().flatMap(DesignJob::outcome);
        boolean running = job().filter(DesignJob::isRunning).isPresent();
        boolean stale = job().filter(job -> !job.belongsTo(workspace.active().orElseThrow(), workspace.catalog()))
                .isPresent();
        list(outcome);
        start.setText(running ? "Stop" : "Design route");
        start.setEnabled(running || checked.isPresent());
        apply.setEnabled(checked.isPresent() && !stale);
        status.setText(Controls.literal(
                catalogues.isEmpty()
                        ? "Typical parts"
                        : catalogues.stream()
                                .map(file -> Path.of(file).getFileName().toString())
                                .collect(Collectors.joining(", "))));
        if (outcome.isPresent()) {
            show(outcome.get(), stale ? Figure.OUT_OF_DATE : "");
        } else {
            results.explain(
                    job().map(job -> running ? job.status() + "…" : job.failure())
                            .orElse(
                                    "Give the link a transmitter and its spans, and set any limits. The designer chooses the modules, amplifiers and powers."));
        }
        start.getParent().layout();
    }

    private void list(Optional<Outcome> outcome) {
        String[] titles = outcome.stream()
                .flatMap(found -> found.designs().stream().map(design -> DesignReport.title(found, design)))
                .toArray(String[]::new);
        if (!Arrays.equals(titles, designs.getItems())) {
            designs.setItems(titles);
            outcome.ifPresent(found -> found.chosen()
                    .ifPresent(chosen -> designs.select(found.designs().indexOf(chosen))));
        }
        Controls.reveal(designs, titles.length > 0);
        Controls.reveal(apply, titles.length > 0);
    }

    private void show(Outcome outcome, String caveat) {
        List<Object> key = List.of(new Identity(outcome), designs.getSelectionIndex(), caveat);
        results.showContent();
        if (!key.equals(shown)) {
            shown = key;
            Report report = selected()
                    .map(design -> DesignReport.of(outcome, design))
                    .orElseGet(() -> DesignReport.of(outcome));
            plots.show(List.copyOf(
                    report.without("power", "osnr").withNote(caveat).figures().values()));
            text.show(report, caveat);
        }
    }
}
