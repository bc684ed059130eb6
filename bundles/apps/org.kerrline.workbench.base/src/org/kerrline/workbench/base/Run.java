package org.kerrline.workbench.base;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Watchdog;
import org.kerrline.engine.plan.Plan;
import org.kerrline.io.SavedResult;
import org.kerrline.results.Result;
import org.kerrline.verification.CheckedRun;
import org.kerrline.verification.Preview;

/** One simulation, in a job; or a result that was saved. */
final class Run implements Progress {

    /** The real run begins once the hand has rested for so long after the preview. */
    private static final int REST_MILLIS = 300;

    /** Only a saved result can lack one. */
    private final Optional<Plan> plan;

    private final Optional<SavedResult> saved;
    private final ResultKey subject;
    private volatile @Nullable CheckedRun simulation;
    private volatile @Nullable CheckedRun before;
    private volatile Optional<Result> preview = Optional.empty();
    private volatile boolean previewing;
    private volatile boolean cancelled;
    private boolean ofOtherPlugins;
    private volatile double reached;
    private volatile String purpose = "";

    Run(Optional<Plan> plan, Optional<SavedResult> saved, ResultKey subject) {
        this.plan = plan;
        this.saved = saved;
        this.subject = subject;
    }

    /**
     * Both callbacks come on the display's thread.
     *
     * @param last the run before, of which this takes over what it can
     */
    void start(@Nullable Run last, boolean withPreview, Runnable previewed, Runnable ended) {
        Display display = Display.getCurrent();
        CheckedRun earlier = last == null ? null : last.simulation instanceof CheckedRun begun ? begun : last.before;
        previewing = withPreview;
        before = earlier;
        Job.createSystem("Simulating", (ICoreRunnable) _ -> {
                    try {
                        if (withPreview && !restsAfterPreview(() -> Worker.post(display, previewed))) {
                            return;
                        }
                        CheckedRun started = new CheckedRun(plan.orElseThrow());
                        if (earlier != null) {
                            started.reuse(earlier);
                        }
                        simulation = started;
                        before = null;
                        started.runWatched(this);
                    } finally {
                        Worker.post(display, ended);
                    }
                })
                .schedule();
    }

    /** Shows the preview, and tells whether the real run is still wanted after a while. */
    private boolean restsAfterPreview(Runnable show) {
        begins("Previewing");
        preview = Watchdog.run(() -> Preview.run(plan.orElseThrow(), this), this::isCancelled)
                .flatMap(Function.identity());

        previewing = false;
        begins(preview.isPresent() ? "Refining the preview" : "");
        show.run();
        for (long start = System.nanoTime();
                preview.isPresent() && !cancelled && System.nanoTime() - start < REST_MILLIS * 1_000_000L; ) {
            LockSupport.parkNanos(5_000_000);
        }
        return !cancelled;
    }

    /** The preview stands until the real run has come to an end by itself. */
    private Optional<Result> standingPreview() {
        return preview.filter(_ -> !(simulation instanceof CheckedRun started)
                || cancelled
                || started.result().status() == Result.Status.RUNNING);
    }

    Optional<Plan> plan() {
        return standingPreview().isEmpty() && simulation instanceof CheckedRun started
                ? Optional.of(started.plan())
                : plan;
    }

    Optional<Result> result() {
        return standingPreview()
                .or(() -> simulation instanceof CheckedRun started
                        ? Optional.of(started.result())
                        : saved.map(SavedResult::result));
    }

    Optional<SavedResult> saved() {
        return saved;
    }

    ResultKey subject() {
        return subject;
    }

    Optional<Result> preview() {
        return preview;
    }

    boolean isPreviewing() {
        return previewing;
    }

    boolean hasResult() {
        return simulation != null || preview.isPresent() || saved.isPresent();
    }

    /** What the real run has taken; 0 if it has not begun. */
    double seconds() {
        return simulation instanceof CheckedRun started
                ? started.result().effort().seconds()
                : 0;
    }

    /** From 0 to 1. */
    double progress() {
        return reached > 0 ? reached / plan.orElseThrow().setup().length() : 0;
    }

    String purpose() {
        return purpose;
    }

    void cancel() {
        cancelled = true;
    }

    void pluginsChanged() {
        ofOtherPlugins = true;
    }

    boolean isOfOtherPlugins() {
        return ofOtherPlugins;
    }

    @Override
    public void begins(String reason) {
        purpose = reason;
        reached = 0;
    }

    @Override
    public void reached(double z) {
        reached = z;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }
}
