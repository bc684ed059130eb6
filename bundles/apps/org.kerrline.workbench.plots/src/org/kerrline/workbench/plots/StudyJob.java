package org.kerrline.workbench.plots;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.files.FileErrors;
import org.kerrline.planner.Catalog;
import org.kerrline.study.LinkSweep;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.report.StudyReport;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.ResultKey;
import org.kerrline.workbench.base.Worker;

/** The study of one document's link, in a job, with a report of it that is renewed while it runs. */
final class StudyJob {
    private static final long PAUSE_MILLIS = 400;

    /** What a job does with the runs that its folder lacks. */
    enum Mode {
        RUN,
        RETRY_FAILED,
        ONLY_GATHER
    }

    private final ResultKey subject;
    private final Catalog catalog;
    private final StudyRun run;
    private final Path folder;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile Optional<StudyReport> report = Optional.empty();
    private volatile String failure = "";
    private volatile boolean running = true;

    /** @param changed is called on the display's thread with each new report, and at the end */
    StudyJob(Document document, StudyPlan plan, Mode mode, Runnable changed) {
        catalog = plan.variants().catalog();
        subject = document.check().subject();
        folder = document.file().map(StudyRun::folderOf).orElse(LinkSweep.usualFolder());
        run = new StudyRun(plan, folder);
        Display display = Display.getCurrent();
        Job.createSystem("Running the study", (ICoreRunnable) _ -> compute(mode))
                .schedule();
        Job.createSystem("Reporting the study", (ICoreRunnable) _ -> follow(() -> Worker.post(display, changed)))
                .schedule();
    }

    private void compute(Mode mode) {
        attempt(
                () -> {
                    if (mode == Mode.RETRY_FAILED) {
                        run.forgetFailures();
                    }
                    if (mode == Mode.ONLY_GATHER) {
                        run.gather();
                    } else {
                        run.run(Resources.all());
                    }
                },
                ended::countDown);
    }

    /** It pauses several times as long as a report takes, and so leaves the cores to the runs. */
    private void follow(Runnable changed) {
        attempt(
                () -> {
                    boolean last = false;
                    for (long pause = PAUSE_MILLIS, shown = -1; !last; ) {
                        last = ended.await(pause, TimeUnit.MILLISECONDS);
                        StudyOutcome outcome = run.outcome();
                        if (last || outcome.finished() != shown) {
                            long started = System.nanoTime();
                            shown = outcome.finished();
                            report = Optional.of(StudyReport.of(outcome));
                            changed.run();
                            pause = PAUSE_MILLIS + 5 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
                        }
                    }
                },
                () -> {
                    run.cancel();
                    running = false;
                    changed.run();
                });
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    /** A fault becomes the study's failure. The ending runs whatever happens. */
    private void attempt(Work work, Runnable ending) {
        try {
            work.run();
        } catch (IOException unwritable) {
            failure = "The study cannot be kept in " + folder + ": " + FileErrors.explain(folder, unwritable);
        } catch (RuntimeException | LinkageError | AssertionError | OutOfMemoryError | StackOverflowError fault) {
            failure = FaultAttribution.of(fault, catalog.contributions()).message();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            ending.run();
        }
    }

    Optional<StudyReport> report() {
        return report;
    }

    /** Why the study as a whole could not go on; empty if it could. */
    String failure() {
        return failure;
    }

    boolean isRunning() {
        return running;
    }

    void stop() {
        run.cancel();
    }

    /** Whether the link, its tables and the plug-ins are as they were. */
    boolean belongsTo(Document document, Catalog installed) {
        return installed == catalog && subject.equals(document.check().subject());
    }
}
