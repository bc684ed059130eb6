package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.link.Problem;
import org.kerrline.reports.SolitonReport;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;

/** The managed soliton that the link launches. It needs no run. */
public final class SolitonPart extends ReportPart {
    @Inject
    public SolitonPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Soliton tables", SWT.HORIZONTAL, 63);
    }

    @Override
    protected Request subject(Document document) {
        if (document.check().plan().isEmpty()) {
            return new Lacking(document.check().problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .map(problem -> "The link has an error. " + problem.message())
                    .orElse("Checking…"));
        }
        Plan plan = document.check().plan().get();
        if (!SolitonReport.suits(plan)) {
            return new Lacking(
                    "A managed soliton is the pulse that one period of the link's map returns. Its source sets its energy or its width.",
                    "Use a managed soliton as the source",
                    () -> {
                        document.history().execute(document.edits().launchManagedSoliton());
                        document.select(document.link().getSources());
                    });
        }
        ColourMap colours = document.runs().view().colours();
        return new Wanted(List.of(new Identity(plan), colours), () -> SolitonReport.of(plan, colours), "");
    }
}
