package org.kerrline.workbench.plots;

import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.kerrline.editing.Solvers;
import org.kerrline.engine.plan.Plan;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Comparison;
import org.kerrline.verification.compare.IntegratorComparison;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Worker;

/** A comparison of integrators on one document's link, in a job. */
final class ComparisonJob {
    /** Drawing each point as it comes would hold up the window, and distort the times that are measured. */
    private static final int REFRESH_MILLIS = 1000;

    private final String textWithoutSolver;
    private final Map<String, ?> inputs;
    private final Catalog catalog;
    private final IntegratorComparison comparison;
    private volatile boolean stopped;

    /** @param changed is called on the display's thread now and then, and at the end */
    ComparisonJob(Document document, Plan plan, Catalog catalog, Runnable changed) {
        this.catalog = catalog;
        inputs = document.check().subject().inputs();
        textWithoutSolver = Solvers.textWithoutSolver(document.link());
        comparison = new IntegratorComparison(plan, catalog.integrators(), IntegratorComparison.DEFAULT_LIMIT);
        Display display = Display.getCurrent();
        Job.createSystem("Comparing integrators", (ICoreRunnable) _ -> {
                    try {
                        comparison.run(_ -> {}, () -> stopped);
                    } finally {
                        stopped = true;
                        Worker.post(display, changed);
                    }
                })
                .schedule();
        refreshLater(display, changed);
    }

    private void refreshLater(Display display, Runnable changed) {
        display.timerExec(REFRESH_MILLIS, () -> {
            if (!stopped) {
                changed.run();
                refreshLater(display, changed);
            }
        });
    }

    Comparison result() {
        return comparison.result();
    }

    boolean isRunning() {
        return !stopped;
    }

    void stop() {
        stopped = true;
    }

    /** Whether the link, its tables and the plug-ins are as they were. */
    boolean belongsTo(Document document, Catalog installed) {
        return installed == catalog
                && inputs.equals(document.check().subject().inputs())
                && textWithoutSolver.equals(Solvers.textWithoutSolver(document.link()));
    }
}
