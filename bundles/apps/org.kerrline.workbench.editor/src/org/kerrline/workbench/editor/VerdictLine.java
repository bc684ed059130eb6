package org.kerrline.workbench.editor;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.PlotData;
import org.kerrline.link.Problem;
import org.kerrline.planner.Catalog;
import org.kerrline.reports.Verdict;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.signal.Channel;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;
import org.kerrline.workbench.plots.Identity;

/** The answer to a link's question in one line, over the pages of results. It is worked out in the background. */
final class VerdictLine extends Canvas {
    static final int HEIGHT = 28;

    private final Document document;
    private final Worker worker = new Worker("Judging the result");
    private Optional<Identity> asked = Optional.empty();
    private Verdict ofRun = Verdict.NONE;
    private Verdict ofLimits = Verdict.NONE;
    private Verdict shown = Verdict.NONE;

    VerdictLine(Composite parent, Workspace workspace, Document document) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.document = document;
        Controls.named(Skin.ground(this, Theme::highlight), "Verdict");
        addListener(SWT.Paint, event -> paint(event.gc));
        workspace.listenToAll(this, (change, which) -> {
            if (change == Change.BUDGET && which.orElse(document) == document) {
                ofLimits = document.limitCheck()
                        .filter(LimitCheck::hasLimits)
                        .map(Verdict::of)
                        .orElse(Verdict.NONE);
            }
            if (which.orElse(document) == document) {
                judge(workspace.catalog());
                show(verdict());
            }
        });
    }

    private void judge(Catalog catalog) {
        Runs runs = document.runs();
        Optional<Result> done =
                runs.plotData().map(PlotData::result).filter(result -> result.status() == Result.Status.DONE);
        Optional<Identity> key = done.map(Identity::new);
        if (!key.equals(asked)) {
            asked = key;
            // The earlier verdict is of another result, and stays only until the new one is there.
            ofRun = done.isEmpty() ? Verdict.NONE : new Verdict(Verdict.Tone.PLAIN, ofRun.text());
            Optional<Plan> sending =
                    runs.plan().filter(plan -> !Channel.of(plan.launch()).isEmpty());
            done.ifPresent(result -> worker.submit(
                    () -> sending.map(plan ->
                                    runs.receptions().ask(plan, result, receiver -> receiver.verdict(result.last())))
                            .orElseGet(() -> Verdict.of(result, catalog)),
                    verdict -> {
                        if (!isDisposed() && key.equals(asked)) {
                            ofRun = verdict;
                            show(verdict());
                        }
                    }));
        }
    }

    /** What stops a run comes first, then the study, then a broken limit, and then the run. */
    private Verdict verdict() {
        if (document.link().getSources().isEmpty()) {
            return new Verdict(Verdict.Tone.PLAIN, "Drag a source and a fiber from the palette.");
        }
        Optional<String> fault = document.check().problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .findFirst()
                .or(() -> document.runs()
                        .plotData()
                        .filter(_ -> !document.runs().isStale())
                        .flatMap(data -> data.result().failure())
                        .map(Failure::message));
        if (fault.isPresent()) {
            return new Verdict(Verdict.Tone.BAD, fault.get());
        }
        if (document.link().getStudy() != null
                && !document.studyVerdict().text().isEmpty()) {
            return document.studyVerdict();
        }
        Verdict run = ofRun.withCaveat(document.runs().caveat());
        if (ofLimits.tone() == Verdict.Tone.BAD
                || run.text().isEmpty() && !ofLimits.text().isEmpty()) {
            return ofLimits;
        }
        if (run.text().isEmpty()) {
            return new Verdict(
                    Verdict.Tone.PLAIN,
                    document.runs().isRunning() || asked.isPresent() ? "Running…" : "F5 runs the link.");
        }
        return ofLimits.text().isEmpty() || run.tone() == Verdict.Tone.BAD
                ? run
                : new Verdict(
                        run.tone() == Verdict.Tone.PLAIN ? ofLimits.tone() : run.tone(),
                        ofLimits.text() + " " + run.text());
    }

    private void show(Verdict verdict) {
        if (!verdict.equals(shown)) {
            shown = verdict;
            setData("text", verdict.text());

            redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        gc.setBackground(
                switch (shown.tone()) {
                    case PLAIN -> theme.accent();
                    case GOOD -> theme.series(2);
                    case DOUBTFUL -> theme.warning();
                    case BAD -> theme.error();
                });
        gc.fillRectangle(0, 0, 5, HEIGHT);
        gc.setFont(Fonts.STRONG.get());
        gc.setForeground(shown.tone() == Verdict.Tone.BAD ? theme.error() : theme.ink());
        String fitted = Controls.fit(gc, shown.text(), getSize().x - 20);
        setToolTipText(fitted.equals(shown.text()) ? null : Controls.literal(shown.text()));
        gc.drawString(fitted, 13, (HEIGHT - gc.getFontMetrics().getHeight()) / 2, true);
    }
}
