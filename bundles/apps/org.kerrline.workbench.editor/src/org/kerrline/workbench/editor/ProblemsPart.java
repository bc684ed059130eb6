package org.kerrline.workbench.editor;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.figures.PlotData;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The problems of the front link and the warnings of its result, in full. A click goes to the element concerned. */
public final class ProblemsPart {
    private record Entry(
            String place, String code, String message, boolean error, List<Node> target, Optional<Grid> remedy) {}

    private static final int MOST_SHOWN = 50;

    private final Workspace workspace;
    private final MPart part;
    private final Sheet sheet;
    private Optional<List<Entry>> shown = Optional.empty();

    @Inject
    public ProblemsPart(Composite parent, Workspace workspace, MPart part) {
        this.workspace = workspace;
        this.part = part;
        sheet = new Sheet(parent);
        workspace.listen(sheet, change -> {
            if (change == Change.ACTIVE
                    || change == Change.CHECK
                    || change == Change.BUDGET
                    || change == Change.RESULT) {
                update();
            }
        });
        update();
    }

    @Focus
    public void focus() {
        sheet.setFocus();
    }

    private void update() {
        List<Entry> entries = workspace.active().map(ProblemsPart::entries).orElse(List.of());
        if (shown.equals(Optional.of(entries))) {
            return;
        }
        shown = Optional.of(entries);
        part.setLabel(entries.isEmpty() ? "Problems" : "Problems (" + entries.size() + ")");
        Composite body = sheet.clear(2);
        if (entries.isEmpty()) {
            sheet.wide(Controls.label(body, "No problems.", Fonts.BODY, Theme::muted));
        }
        for (Entry entry : entries.subList(0, Math.min(entries.size(), MOST_SHOWN))) {
            Control place = Controls.action(
                    body, entry.place, () -> workspace.active().ifPresent(front -> front.select(entry.target)));
            GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(place);
            Label message =
                    Controls.label(body, entry.message, Fonts.BODY, entry.error ? Theme::error : Theme::warning);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(message);
            entry.remedy.ifPresent(grid -> {
                Controls.label(body, "", Fonts.BODY, Theme::muted);
                Controls.named(
                        Controls.action(
                                body, "Use " + GridAdvice.describe(grid) + ", and run again", () -> apply(grid)),
                        "Apply the grid");
            });
        }
        sheet.reflow();
    }

    private void apply(Grid grid) {
        workspace.active().ifPresent(front -> {
            boolean sameWindow = front.check()
                    .plan()
                    .filter(plan -> plan.grid().window() == grid.window())
                    .isPresent();
            front.history().execute(front.edits().resize(grid, sameWindow));
            front.run();
        });
    }

    private static List<Entry> entries(Document document) {
        List<Entry> entries = new ArrayList<>();
        for (Problem problem : document.problems()) {
            List<Node> target = Captions.isGeneral(problem) || entries.size() >= MOST_SHOWN
                    ? List.of()
                    : Nodes.all(document.link())
                            .filter(node -> !(node instanceof Fiber) && Captions.concerns(problem, node))
                            .limit(1)
                            .toList();
            String place = Captions.subject(problem)
                    .filter(node -> !(node instanceof Link))
                    .map(node -> Captions.title(node, document.edits().parts()))
                    .orElse("Link");
            entries.add(
                    new Entry(place, problem.code(), problem.message(), problem.isError(), target, Optional.empty()));
        }
        document.runs()
                .plotData()
                .filter(_ -> !document.runs().isStale())
                .map(PlotData::result)
                .ifPresent(result -> {
                    if (!result.failureMessage().isEmpty()) {
                        entries.add(new Entry("Run", "", result.failureMessage(), true, List.of(), Optional.empty()));
                    }
                    result.warnings().forEach(warning -> merge(warning, result, entries));
                });
        return entries;
    }

    /** What the check has already said keeps its place, and takes the words and the remedy of the run, whose grid may have grown. */
    private static void merge(Warning warning, Result result, List<Entry> entries) {
        Predicate<Entry> outdated = entry -> entry.code.equals(warning.code())
                && result.warnings().stream().noneMatch(any -> any.message().equals(entry.message));
        Optional<Entry> said = entries.stream()
                .filter(entry -> entry.message.equals(warning.message()))
                .findFirst()
                .or(() -> entries.stream().filter(outdated).findFirst());
        Entry merged = new Entry(
                said.map(Entry::place).orElse("Run"),
                warning.code(),
                warning.message(),
                false,
                said.map(Entry::target).orElse(List.of()),
                warning.remedy());
        said.ifPresentOrElse(entry -> entries.set(entries.indexOf(entry), merged), () -> entries.add(merged));
    }
}
