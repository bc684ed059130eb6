package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.design.budget.Budget;
import org.kerrline.reports.BudgetReport;
import org.kerrline.reports.Report;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;

/** The budget of the link as it stands. It needs no run. */
public final class BudgetPart extends ReportPart {
    @Inject
    public BudgetPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Budget tables", SWT.HORIZONTAL, 44);
    }

    /** For a link of several parts the editor has the plots of power and dispersion already, so they give way to any others. */
    @Override
    protected Request subject(Document document) {
        if (document.budget().isEmpty()) {
            return new Lacking(
                    document.check().plan().filter(plan -> !Budget.suits(plan)).isPresent()
                            ? "A budget needs a time window, and this grid has axes."
                            : "The budget appears here once the link has no errors.");
        }
        Budget budget = document.budget().get();
        Supplier<Report> making = () -> {
            Report report = BudgetReport.of(budget);
            return report.figures().size() > 2 && budget.plan().line().passes() > 1
                    ? report.without("power", "dispersion")
                    : report;
        };
        return new Wanted(List.of(budget), making, "");
    }
}
