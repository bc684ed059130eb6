package org.kerrline.workbench.plots;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.Cancellation;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.reports.Report;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Deck;

/** A page with a report on the front document: its plots and its tables. It is made in the background, while in sight. */
public abstract class ReportPart {
    /** What the page is to show. */
    protected sealed interface Request {}

    /**
     * A report.
     *
     * @param key tells when it must be made again
     * @param caveat is written on it, unless it is empty
     */
    protected record Wanted(List<Object> key, Supplier<Report> report, String caveat) implements Request {}

    /** A reason that there is none, perhaps with a remedy to click. */
    protected record Lacking(String reason, String remedy, Runnable action) implements Request {
        Lacking(String reason) {
            this(reason, "", () -> {});
        }
    }

    /** In a page that is lower than this, a lone plot goes beside the tables, since over them it would be a strip. */
    private static final int LOW = 400;

    private static final int LONE_SHARE = 32;

    private final Workspace workspace;
    private final Worker worker = new Worker("Making a report");
    private final Deck page;

    private final SashForm sash;
    private final int orientation;
    private final int plotShare;
    private final PlotGrid grid;
    private final ReportText text;
    private volatile List<Object> asked = List.of();
    private Optional<Report> made = Optional.empty();
    private String caveat = "";

    /**
     * @param orientation SWT.HORIZONTAL to have the tables beside the plots, or SWT.VERTICAL below them
     * @param plotShare of the room, in percent
     */
    protected ReportPart(Composite parent, Workspace workspace, String name, int orientation, int plotShare) {
        this.workspace = workspace;
        this.orientation = orientation;
        this.plotShare = plotShare;
        page = new Deck(parent);
        sash = new SashForm(page.content(), orientation);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        grid = new PlotGrid(sash);
        text = new ReportText(sash, name);
        sash.setWeights(plotShare, 100 - plotShare);
        workspace.listen(page, change -> {
            if (change == Change.ENVIRONMENT || change == Change.ACTIVE) {
                asked = List.of();
                made = Optional.empty();
                grid.forgetZooms();
            }
            update();
        });
        page.addListener(SWT.Resize, _ -> {
            made.ifPresent(this::arrange);
            updateSoon();
        });
        parent.addListener(SWT.Show, _ -> updateSoon());
        updateSoon();
    }

    /** It is asked after every change, so it must be quick. */
    protected abstract Request subject(Document document);

    /** The parent of what a page adds under the report. */
    protected Composite content() {
        return page.content();
    }

    protected ReportText text() {
        return text;
    }

    @Focus
    public void focus() {
        page.forceFocus();
        updateSoon();
    }

    private void updateSoon() {
        Controls.later(page, this::update);
    }

    private void update() {
        if (!page.isVisible()) {
            // What is being made for a page that is out of sight is not waited for.
            asked = made.isPresent() ? asked : List.of();
            return;
        }
        switch (workspace.active().map(this::subject).orElse(new Lacking("Open a link to see this."))) {
            case Lacking lacking -> explain(lacking);
            case Wanted wanted when !wanted.key.equals(asked) -> make(wanted);
            case Wanted wanted
            when !wanted.caveat.equals(caveat) -> {
                caveat = wanted.caveat;
                made.ifPresent(this::show);
            }
            case Wanted _ -> {}
        }
    }

    private void make(Wanted wanted) {
        if (!page.showsContent() || asked.isEmpty()) {
            explain(new Lacking("Working…"));
        }
        asked = wanted.key;
        caveat = wanted.caveat;
        made = Optional.empty();
        worker.submit(() -> guarded(wanted), report -> {
            if (!page.isDisposed() && asked.equals(wanted.key)) {
                made = report;
                report.ifPresent(this::show);
            }
        });
    }

    /** A search that nobody waits for is broken off, and a fault becomes the report. */
    private Optional<Report> guarded(Wanted wanted) {
        try {
            return Cancellation.unless(() -> !asked.equals(wanted.key), wanted.report::get);
        } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
            String message = FaultAttribution.of(fault, workspace.catalog().contributions())
                    .message();
            ILog.get().error(message, fault);
            return Optional.of(new Report(List.of(), List.of(message), Report.NONE.figures(), ""));
        }
    }

    private void show(Report report) {
        arrange(report);
        sash.setMaximizedControl(report.figures().isEmpty() ? text.control() : null);
        page.showContent();
        grid.show(List.copyOf(report.withNote(caveat).figures().values()));
        text.show(report, caveat);
    }

    private void arrange(Report report) {
        int wanted = report.figures().size() == 1 && page.getSize().y < LOW ? SWT.HORIZONTAL : orientation;
        if (wanted != sash.getOrientation()) {
            int share = wanted == orientation ? plotShare : LONE_SHARE;
            sash.setOrientation(wanted);
            sash.setWeights(share, 100 - share);
        }
    }

    private void explain(Lacking lacking) {
        if (asked.equals(List.of(lacking.reason))) {
            return;
        }
        asked = List.of(lacking.reason);
        page.explain(lacking.reason, lacking.remedy, lacking.action);
    }
}
