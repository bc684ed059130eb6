package org.kerrline.workbench.base;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.kerrline.api.field.Fourier;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.View;
import org.kerrline.io.SavedResult;
import org.kerrline.link.LinkWriter;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tables.MeasuredSpectrum;

/** The runs of one document: the one under way, the result on show, the pinned one, and the cursor. */
public final class Runs {
    /** The last result stays on show for this long, and a run that takes less is not cut short by a drag. */
    private static final int QUICK_MILLIS = 250;

    private static final int REFRESH_MILLIS = 200;

    /** A link whose run takes longer than this gets a preview after an edit. */
    private static final double SLOW_SECONDS = 0.5;

    private final Document document;
    private final Display display = Display.getCurrent();
    private final Worker surveyor = new Worker("Analysing the result");
    private @Nullable Run current;
    private @Nullable Run latest;
    private @Nullable Run shown;
    private Optional<PlotData> plotData = Optional.empty();
    private Optional<Plan> shownPlan = Optional.empty();
    private Optional<PlotData> pinned = Optional.empty();
    private Optional<MeasuredSpectrum> measured = Optional.empty();
    private final Receptions receptions = new Receptions();
    private OptionalInt channel = OptionalInt.empty();
    private View view;
    private double lastSeconds = Double.POSITIVE_INFINITY;

    /** Of the last run that came to its end, and of the last preview. */
    private double fullSeconds;

    private double previewSeconds;
    private int cursor;
    private boolean atEnd = true;

    Runs(Document document, View view) {
        this.document = document;
        this.view = view;
    }

    public Optional<PlotData> plotData() {
        return plotData;
    }

    /** The plan of the result on show. */
    public Optional<Plan> plan() {
        return shownPlan;
    }

    /** Whether the result on show is complete, or as complete as it will be. */
    public boolean hasEnded() {
        return plotData.filter(each -> each.result().status() != Result.Status.RUNNING)
                .isPresent();
    }

    /** The result on show, with the link that it came from. */
    public Optional<SavedResult> saved() {
        return shown instanceof Run run && run.saved().isPresent()
                ? run.saved()
                : plotData.flatMap(each -> shownPlan.map(plan -> new SavedResult(each.result(), plan.provenance())));
    }

    /**
     * Shows a result as if it had just been run.
     *
     * @param plan of its link, if that can still be planned
     */
    public void restore(SavedResult result, Optional<Plan> plan) {
        cancel();
        Run run = new Run(plan, Optional.of(result), ResultKey.of(LinkWriter.write(document.link()), plan));
        latest = run;
        publish(run);
    }

    /** What is laid over the simulated spectrum. */
    public Optional<MeasuredSpectrum> measured() {
        return measured;
    }

    public void compareWith(Optional<MeasuredSpectrum> spectrum) {
        measured = spectrum;
        document.fire(Change.RESULT);
    }

    /** Why the run under way has started again; empty on its first pass. */
    public String purpose() {
        return current instanceof Run run ? run.purpose() : "";
    }

    public Optional<PlotData> pinned() {
        return pinned;
    }

    /** Keeps the result on show for comparison, or lets go of the kept one. */
    public void pin(boolean keep) {
        pinned = keep ? plotData : Optional.empty();
        document.fire(Change.RESULT);
    }

    public Receptions receptions() {
        return receptions;
    }

    /** The index of the channel whose eye is shown, if the user has picked one. */
    public OptionalInt channel() {
        return channel;
    }

    public void pickChannel(int index) {
        channel = OptionalInt.of(index);
        document.fire(Change.CURSOR);
    }

    public View view() {
        return view;
    }

    public void setView(View changed) {
        boolean resurvey = changed.component() != view.component();
        view = changed;
        if (resurvey && latest instanceof Run run) {
            publish(run);
        } else {
            document.fire(Change.RESULT);
        }
    }

    /** The index of the sample that the line plots show. */
    public int cursor() {
        return cursor;
    }

    public void moveCursor(int sample) {
        int last = plotData.map(each -> each.result().samples().size() - 1).orElse(0);
        cursor = Math.clamp(sample, 0, last);
        atEnd = cursor == last;
        document.fire(Change.CURSOR);
    }

    public boolean isRunning() {
        return current != null;
    }

    /** From 0 to 1. */
    public double progress() {
        return current instanceof Run run ? run.progress() : 0;
    }

    /** Whether the result on show is of another link than the one being edited, or of other plug-ins. */
    public boolean isStale() {
        return shown instanceof Run run
                && (run.isOfOtherPlugins()
                        || !(document.isChecked()
                                && run.subject().equals(document.check().subject())));
    }

    /** What must be said on every plot of the result on show; empty if it can be taken as it is. */
    public String caveat() {
        if (plotData.isEmpty()) {
            return "";
        }
        Result result = plotData.get().result();
        // During a drag a preview is always a little behind, and its mark says enough.
        return isStale() && !(result.isPreview() && isRunning()) ? "Out of date" : result.caveat();
    }

    /** Takes effect here at once; the job ends after its step. */
    public void cancel() {
        if (current instanceof Run run) {
            run.cancel();
            current = null;
            document.fire(Change.RESULT);
        }
    }

    /** The same link may now mean another equation. */
    void pluginsChanged() {
        if (shown instanceof Run run) {
            run.pluginsChanged();
        }
        if (latest instanceof Run run) {
            run.pluginsChanged();
        }
    }

    void linkChanged(boolean live) {
        // A quick preview is let finish, so that the plots follow a drag.
        boolean follows = current instanceof Run run && run.isPreviewing()
                ? previewSeconds < SLOW_SECONDS
                : lastSeconds * 1000 <= QUICK_MILLIS;
        if (live && !follows) {
            cancel();
        }
    }

    void checked(boolean asked, boolean live) {
        Document.Check check = document.check();
        check.plan().ifPresent(plan -> start(plan, check.subject(), asked, live));
        if (!isRunning()) {
            document.fire(Change.RESULT);
        }
    }

    /** Runs this link if that was asked for, or if in live mode it has no result and nothing else runs. */
    void start(Plan plan, ResultKey subject, boolean asked, boolean live) {
        boolean done = latest instanceof Run run && run.subject().equals(subject) && !run.isCancelled();
        if (asked || live && !done && current == null) {
            cancel();
            Run run = new Run(Optional.of(plan), Optional.empty(), subject);
            run.start(
                    asked ? null : latest,
                    !asked && fullSeconds > SLOW_SECONDS,
                    () -> previewed(run),
                    () -> ended(run));
            current = run;
            latest = run;
            display.timerExec(QUICK_MILLIS, () -> refresh(run));
        }
        if (asked) {
            document.fire(Change.RESULT);
        }
    }

    private void refresh(Run run) {
        if (current != run) {
            return;
        }
        lastSeconds = Double.POSITIVE_INFINITY;
        if (run.isPreviewing() || !givesWay(run)) {
            if (run.isPreviewing() || run.preview().isPresent()) {
                document.fire(Change.RESULT);
            } else {
                publish(run);
            }
            display.timerExec(REFRESH_MILLIS, () -> refresh(run));
        }
    }

    /** In live mode, a run of a link that has changed gives way to one of the link as it is. */
    private boolean givesWay(Run run) {
        boolean outdated = document.isLive()
                && document.isChecked()
                && !run.subject().equals(document.check().subject());
        if (outdated) {
            cancel();
            checked(false, true);
        }
        return outdated;
    }

    private void previewed(Run run) {
        run.preview().ifPresent(rough -> previewSeconds = rough.effort().seconds());
        if (current == run) {
            lastSeconds = Double.POSITIVE_INFINITY;
            publish(run);
            givesWay(run);
        }
    }

    private void ended(Run run) {
        if (run != latest) {
            return;
        }
        current = null;
        publish(run);
        if (!run.isCancelled()) {
            lastSeconds = run.seconds();
            fullSeconds = lastSeconds;
            if (document.isChecked() && !run.subject().equals(document.check().subject())) {
                checked(false, document.isLive());
            }
        }
    }

    private void publish(Run run) {
        if (!run.hasResult()) {
            document.fire(Change.RESULT);
            return;
        }
        View wanted = view;
        Fourier fourier = run.plan().map(Plan::fourier).orElseGet(document::catalog);
        Optional<PlotData> earlier = plotData;
        Optional<PlotData> kept = pinned;
        surveyor.submit(
                () -> Stream.concat(
                                Stream.of(new PlotData(run.result().orElseThrow(), fourier, wanted, earlier)),
                                kept.map(old -> new PlotData(old.result(), fourier, wanted, kept)).stream())
                        .toList(),
                surveys -> {
                    if (kept.isPresent()
                            && pinned.isPresent()
                            && pinned.get().result() == kept.get().result()) {
                        pinned = Optional.of(surveys.getLast());
                    }
                    show(run, surveys.getFirst());
                });
    }

    private void show(Run run, PlotData fresh) {
        List<Sample> samples = fresh.result().samples();
        double z = plotData.map(old -> old.result().samples().get(cursor).z()).orElse(0.0);
        boolean stays = cursor < samples.size() && samples.get(cursor).z() == z;
        cursor = atEnd ? samples.size() - 1 : stays ? cursor : fresh.sampleAt(z);
        plotData = Optional.of(fresh);
        shown = run;
        // While a grid is being enlarged, the plan may be a step ahead of the result.
        shownPlan = run.plan().filter(plan -> plan.grid().equals(fresh.result().grid()));
        document.fire(Change.RESULT);
    }
}
