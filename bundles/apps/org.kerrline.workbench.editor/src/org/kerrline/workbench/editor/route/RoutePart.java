package org.kerrline.workbench.editor.route;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.MapDesigner;
import org.kerrline.design.budget.Budget;
import org.kerrline.editing.Templates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.PlotData;
import org.kerrline.files.AtomicFile;
import org.kerrline.html.HandoverPage;
import org.kerrline.reports.HandoverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.route.Route;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.RunFigure;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.ButtonBar;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.plots.Identity;
import org.kerrline.workbench.plots.ReportText;

/** The front link as a table of spans, beside the page to hand over. */
public final class RoutePart {
    private final Workspace workspace;
    private final Composite page;
    private final RouteGrid grid;
    private final ReportText text;
    private final Label status;
    private final Button report;
    private final Button materials;
    private final Worker worker = new Worker("Checking the limits");
    private List<Object> asked = List.of();
    private Optional<Map.Entry<LimitCheck, Report>> shown = Optional.empty();

    @Inject
    public RoutePart(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        page = Controls.page(parent);
        ButtonBar bar = new ButtonBar(page);
        bar.button(
                "Open table…",
                () -> importing()
                        .ifPresent(into ->
                                FileChooser.toOpen(page.getShell(), "Choose the route", "csv", "xlsx", "txt").stream()
                                        .findFirst()
                                        .ifPresent(into::file)));
        bar.button("Paste table", () -> importing().ifPresent(RouteImport::clipboard));
        bar.button("Add span", () -> workspace.active().ifPresent(this::addSpan));
        bar.button("Remove span", () -> workspace.active().ifPresent(this::removeSpan));
        status = bar.status("Route status");
        report = bar.button(
                "Report…",
                () -> export(
                        "Write the report",
                        "html",
                        (check, made) -> HandoverPage.html(check.link(), made, workspace.catalog())));
        materials = bar.button(
                "Materials…",
                () -> export(
                        "Write the bill of materials",
                        "csv",
                        (check, _) -> HandoverReport.materials(check.materials())));
        SashForm halves = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        grid = new RouteGrid(halves, workspace);
        text = new ReportText(halves, "Handover");
        halves.setWeights(58, 42);
        workspace.listen(page, change -> {
            asked = change == Change.ENVIRONMENT ? List.of() : asked;
            switch (change) {
                case ACTIVE, EDIT, ENVIRONMENT -> Controls.later(page, this::fill);
                case SELECTION -> workspace.active().ifPresent(front -> grid.select(front.selection()));
                case BUDGET, RESULT -> judge();
                default -> {}
            }
        });
        parent.addListener(SWT.Show, _ -> Controls.later(page, this::fill));
        Controls.later(page, this::fill);
    }

    @Focus
    public void focus() {
        page.forceFocus();
        Controls.later(page, this::fill);
    }

    private Optional<RouteImport> importing() {
        return workspace.active().map(front -> new RouteImport(page.getShell(), workspace, front));
    }

    private void addSpan(Document document) {
        grid.execute(grid.selected()
                .or(() -> grid.rows().reversed().stream().findFirst())
                .map(row -> row.repeat(document.edits()))
                .orElseGet(() -> document.edits()
                        .layOut(
                                Templates.span(
                                        MapDesigner.fibersFor(document.link(), List.of())
                                                .getFirst(),
                                        document.units()),
                                false)));
    }

    private void removeSpan(Document document) {
        grid.selected().ifPresent(row -> grid.execute(row.remove(document.edits())));
    }

    private void fill() {
        if (!page.isVisible()) {
            return;
        }
        List<RouteRow> rows = List.of();
        String said = "";
        Optional<Document> front = workspace.active().filter(document -> document.units() == UnitSystem.PHYSICAL);
        try {
            rows = front.isPresent() ? RouteRow.of(Route.of(front.get().edits().parts())) : rows;
        } catch (RouteException tooLong) {
            said = String.valueOf(tooLong.getMessage());
        }
        if (!rows.equals(grid.rows()) || rows.isEmpty()) {
            grid.show(
                    rows,
                    front.map(document -> MapDesigner.fibersFor(document.link(), workspace.ownFibers()))
                            .orElse(List.of()));
        } else {
            grid.refresh();
        }
        front.ifPresent(document -> grid.select(document.selection()));
        status.setText(Controls.literal(
                said.isEmpty() && !rows.isEmpty() ? rows.size() + (rows.size() == 1 ? " span" : " spans") : said));
        judge();
    }

    /** The figures of the link's own run count, once that is up to date. */
    private void judge() {
        Optional<LimitCheck> check =
                workspace.active().filter(_ -> page.isVisible()).flatMap(Document::limitCheck);
        Optional<Runs> runs = workspace
                .active()
                .map(Document::runs)
                .filter(own -> own.hasEnded() && !own.isStale() && own.plan().isPresent());
        Optional<Result> result =
                runs.flatMap(Runs::plotData).map(PlotData::result).filter(found -> !found.isPreview());
        Optional<Plan> plan = runs.flatMap(Runs::plan);
        List<Object> key = List.of(check.map(Identity::new), result.map(Identity::new));
        if (key.equals(asked)) {
            return;
        }
        asked = key;
        show(check.isPresent() ? shown : Optional.empty(), false);
        check.ifPresent(budgeted -> worker.submit(
                () -> {
                    LimitCheck whole = result.map(
                                    run -> budgeted.with(RunFigure.of(budgeted, Budget.of(plan.orElseThrow()), run)))
                            .orElse(budgeted);
                    return Map.entry(
                            whole,
                            HandoverReport.of(
                                    whole,
                                    result.stream()
                                            .flatMap(run -> run.warnings().stream())
                                            .map(Warning::message)
                                            .toList()));
                },
                made -> {
                    if (!page.isDisposed() && asked.equals(key)) {
                        show(Optional.of(made), true);
                    }
                }));
    }

    private void show(Optional<Map.Entry<LimitCheck, Report>> made, boolean current) {
        shown = made;
        report.setEnabled(current);
        materials.setEnabled(current);
        if (current || made.isEmpty()) {
            text.show(
                    made.map(Map.Entry::getValue).orElse(Report.NONE),
                    made.isPresent() ? "" : "The verdict needs sites or limits, a transmitter and no errors.");
        }
    }

    /** The text of a file. */
    @FunctionalInterface
    private interface Content {
        String of(LimitCheck check, Report report) throws IOException;
    }

    private void export(String title, String extension, Content content) {
        String name = workspace.active().map(Document::title).orElse("").replaceFirst("\\.link$", "");
        shown.ifPresent(made -> FileChooser.toSave(page.getShell(), title, name, extension)
                .ifPresent(file -> Busy.exporting(
                        page.getShell(),
                        file,
                        () -> AtomicFile.write(file, content.of(made.getKey(), made.getValue())))));
    }
}
