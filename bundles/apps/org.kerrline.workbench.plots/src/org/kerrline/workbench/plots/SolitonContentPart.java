package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.reports.Report;
import org.kerrline.reports.SolitonContentReport;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;

/** The solitons in the pulse at the cursor. */
public final class SolitonContentPart extends SamplePart {
    @Inject
    public SolitonContentPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Soliton content tables", SWT.HORIZONTAL, 38);
    }

    @Override
    protected Supplier<Report> report(Runs runs, Plan plan, Result result, Sample sample) {
        return () -> plan.grid().isTimeWindow() ? SolitonContentReport.of(plan, sample) : Report.NONE;
    }
}
