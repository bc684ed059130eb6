package org.kerrline.workbench.plots;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;

/** A page with a report on the field at the cursor, once the run has ended. */
public abstract class SamplePart extends ReportPart {
    private final ResultBar bar;

    /** As for a {@link ReportPart}. */
    protected SamplePart(Composite parent, Workspace workspace, String name, int orientation, int plotShare) {
        super(parent, workspace, name, orientation, plotShare);
        bar = ResultBar.ofCursor(content(), workspace);
    }

    /** It is asked on the display's thread, and what it returns is run in the background. */
    protected abstract Supplier<Report> report(Runs runs, Plan plan, Result result, Sample sample);

    @Override
    protected Request subject(Document document) {
        Runs runs = document.runs();
        if (!runs.hasEnded() || runs.plan().isEmpty()) {
            return new Lacking(ResultPart.whyEmpty(document));
        }
        Result result = runs.plotData().orElseThrow().result();
        bar.show(runs, result);
        return new Wanted(
                List.of(
                        new Identity(result),
                        runs.cursor(),
                        runs.channel(),
                        runs.view().colours()),
                report(runs, runs.plan().get(), result, result.samples().get(runs.cursor())),
                runs.caveat());
    }
}
