package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kerrline.figures.Figure;
import org.kerrline.files.AtomicFile;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Link;
import org.kerrline.reports.Report;
import org.kerrline.reports.Verdict;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.report.StudyReport;
import org.kerrline.study.report.StudyTable;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Opener;
import org.kerrline.workbench.base.StudyWatch;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.ButtonBar;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;

/** Runs the front link's study, and shows its plots and figures as they come. A click on a point opens that run. */
public final class StudyPart {
    private static final int PLOTS_AT_ONCE = 2;

    private final Workspace workspace;
    private final Opener opener;
    private final EPartService parts;
    private final Map<Document, StudyJob> jobs = new HashMap<>();
    private final Map<PlotView, RunPicker> pickers = new HashMap<>();
    private final StudyWatch watch;
    private final Composite page;
    private final Button start;
    private final Button retry;
    private final Button apply;
    private final Button export;
    private final Label status;
    private final Combo pages;
    private final PlotGrid plots;
    private final ReportText text;

    @Inject
    public StudyPart(Composite parent, Workspace workspace, Opener opener, EPartService parts) {
        this.workspace = workspace;
        this.opener = opener;
        this.parts = parts;
        page = Controls.page(parent);
        ButtonBar bar = new ButtonBar(page);
        start = button(bar, "Run study", document -> startOrStop(document, StudyJob.Mode.RUN));
        retry = button(bar, "Retry failed", document -> startOrStop(document, StudyJob.Mode.RETRY_FAILED));
        apply = button(bar, "Apply optimum", this::applyOptimum);
        export = button(bar, "Export table…", this::exportTable);
        status = bar.status("Study status");
        pages = bar.list("Study plots", 190, this::update);
        SashForm halves = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        plots = new PlotGrid(halves);
        text = new ReportText(halves, "Study report");
        halves.setWeights(62, 38);
        watch = new StudyWatch(workspace, page, this::checked);
        workspace.listenToAll(page, (change, _) -> {
            if (change == Change.ACTIVE || change == Change.EDIT || change == Change.ENVIRONMENT) {
                update();
            }
        });
        page.addListener(SWT.Dispose, _ -> jobs.values().forEach(StudyJob::stop));
        update();
    }

    private Button button(ButtonBar bar, String label, Consumer<Document> action) {
        return bar.button(label, () -> workspace.active().ifPresent(action));
    }

    /** The study's editor comes forward with its results. */
    @Focus
    public void focus() {
        parts.showPart("study.form", EPartService.PartState.VISIBLE);
        plots.forceFocus();
    }

    /** A sample's study is run at once. Of a file's, what its folder holds is shown. */
    private void checked() {
        workspace
                .active()
                .filter(front -> !jobs.containsKey(front))
                .ifPresent(front -> watch.plan().ifPresent(plan -> {
                    if (front.takeStudyWish()) {
                        startOrStop(front, StudyJob.Mode.RUN);
                    } else if (front.file()
                            .map(StudyRun::folderOf)
                            .filter(Files::isDirectory)
                            .isPresent()) {
                        jobs.put(front, new StudyJob(front, plan, StudyJob.Mode.ONLY_GATHER, this::update));
                    }
                }));
        update();
    }

    private Optional<StudyJob> job() {
        return workspace.active().flatMap(document -> Optional.ofNullable(jobs.get(document)));
    }

    private void startOrStop(Document document, StudyJob.Mode mode) {
        if (jobs.get(document) instanceof StudyJob job && job.isRunning()) {
            job.stop();
        } else {
            watch.plan().ifPresent(plan -> {
                // Each takes all cores and the whole budget of memory. One that is stopped loses nothing.
                jobs.values().forEach(StudyJob::stop);
                jobs.put(document, new StudyJob(document, plan, mode, this::update));
            });
        }
        update();
    }

    private void applyOptimum(Document document) {
        job().filter(job -> document.isChecked() && job.belongsTo(document, workspace.catalog()))
                .flatMap(StudyJob::report)
                .map(StudyReport::outcome)
                .ifPresent(outcome -> outcome.best()
                        .ifPresent(best -> document.history()
                                .execute(document.edits()
                                        .setAll(
                                                "Apply the optimum",
                                                outcome.plan().variants().settings(best.trial())))));
    }

    private void exportTable(Document document) {
        job().flatMap(StudyJob::report)
                .ifPresent(report -> FileChooser.toSave(
                                page.getShell(),
                                "Export the table",
                                document.title().replaceFirst("\\.link$", ""),
                                "csv")
                        .ifPresent(file -> Busy.exporting(
                                page.getShell(),
                                file,
                                () -> AtomicFile.write(file, out -> StudyTable.write(report.outcome(), out)))));
    }

    /** The run becomes a link of its own, which has no file until it is saved. */
    private void open(Trial trial) {
        job().flatMap(StudyJob::report)
                .map(report -> report.outcome().plan().variants())
                .ifPresent(variants -> {
                    Link link = variants.link(trial);
                    link.setName(Stream.concat(
                                    trial.values().stream(),
                                    trial.seed().stream().mapToObj(seed -> "seed " + seed))
                            .collect(Collectors.joining(", ", "Run at ", "")));
                    LinkResource resource = new LinkResource(variants.file());
                    resource.getContents().add(link);
                    Document document = workspace.open(resource, false);
                    opener.show(document);
                    parts.showPart("properties", EPartService.PartState.VISIBLE);
                    document.run();
                });
    }

    private void update() {
        if (page.isDisposed()) {
            return;
        }
        for (Document closed : List.copyOf(jobs.keySet())) {
            if (!workspace.documents().contains(closed) && jobs.remove(closed) instanceof StudyJob job) {
                job.stop();
            }
        }
        Optional<StudyReport> report = job().flatMap(StudyJob::report);
        boolean running = job().filter(StudyJob::isRunning).isPresent();
        boolean stale = job().filter(job -> !job.belongsTo(workspace.active().orElseThrow(), workspace.catalog()))
                .isPresent();
        Optional<StudyOutcome> fresh = report.map(StudyReport::outcome).filter(_ -> !stale && !running);
        start.setText(
                running ? "Stop" : fresh.filter(outcome -> !outcome.complete()).isPresent() ? "Resume" : "Run study");
        start.setEnabled(running || watch.plan().isPresent());
        Controls.reveal(retry, fresh.filter(outcome -> outcome.failed() > 0).isPresent());
        Controls.reveal(apply, fresh.flatMap(StudyOutcome::best).isPresent());
        Controls.reveal(export, report.isPresent());
        status.setText(Controls.literal(report.filter(_ -> !stale)
                .map(known -> known.outcome().describe())
                .orElseGet(this::prospect)));
        String caveat =
                stale ? Figure.OUT_OF_DATE : report.map(StudyReport::caveat).orElse("");
        Report shown = report.map(StudyReport::report).orElse(Report.NONE).withNote(stale ? caveat : "");
        workspace
                .active()
                .ifPresent(front -> front.setStudyVerdict(job().map(StudyJob::failure)
                        .filter(failure -> !failure.isEmpty())
                        .map(failure -> new Verdict(Verdict.Tone.BAD, failure))
                        .orElseGet(() -> report.map(StudyReport::verdict)
                                .orElse(Verdict.NONE)
                                .withCaveat(stale ? caveat : ""))));
        text.show(
                shown,
                job().map(StudyJob::failure)
                        .filter(failure -> !failure.isEmpty())
                        .orElse(stale ? caveat : ""));
        show(shown.figures(), report);
        start.getParent().layout();
    }

    private String prospect() {
        Optional<Document> front =
                workspace.active().filter(document -> document.link().getStudy() != null);
        if (front.isEmpty()) {
            return "This link has no study. Add one under Edit study.";
        }
        if (!watch.problems().isEmpty()
                || front.get().isChecked() && front.get().check().plan().isEmpty()) {
            return watch.problems().isEmpty() ? "The link has errors." : "The study has errors. See Edit study.";
        }
        return watch.plan()
                .map(plan -> (plan.kind() == StudyPlan.Kind.OPTIMISE ? "At most " : "")
                        + (long) plan.size()
                        + (plan.isGalerkin() ? " nodes" : " runs"))
                .orElse("");
    }

    private void show(SequencedMap<String, Figure> figures, Optional<StudyReport> report) {
        List<List<String>> groups = figures.keySet().stream()
                .gather(Gatherers.windowFixed(PLOTS_AT_ONCE))
                .toList();
        String[] titles = groups.stream()
                .map(group -> group.stream()
                        .map(name -> figures.get(name) instanceof Figure figure ? figure.title() : name)
                        .collect(Collectors.joining("; ")))
                .toArray(String[]::new);
        if (!Arrays.equals(titles, pages.getItems())) {
            pages.setItems(titles);
            pages.select(0);
        }
        Controls.reveal(pages, groups.size() > 1);
        List<String> names = groups.isEmpty() ? List.of() : groups.get(Math.max(0, pages.getSelectionIndex()));
        plots.show(names.stream()
                .flatMap(name -> Stream.ofNullable(figures.get(name)))
                .map(Figure.class::cast)
                .toList());
        pickers.keySet().removeIf(PlotView::isDisposed);
        Control[] views = plots.getChildren();
        for (int k = 0; k < names.size(); k++) {
            pickers.computeIfAbsent((PlotView) views[k], view -> new RunPicker(view, this::open))
                    .setMarks(report.orElseThrow().marks(names.get(k)));
        }
    }
}
