package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Nodes;
import org.kerrline.reports.FiberReport;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;

/** The fiber of the selected span, or else the first, against wavelength. It needs no run. */
public final class FiberPart extends ReportPart {
    @Inject
    public FiberPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Fiber tables", SWT.HORIZONTAL, 68);
    }

    @Override
    protected Request subject(Document document) {
        Optional<Plan> plan =
                document.check().plan().filter(known -> known.grid().isTimeWindow());
        List<FiberType> fibers = plan.map(known -> known.line().fibers()).orElse(List.of());
        if (fibers.isEmpty()) {
            return new Lacking("The fiber appears here once the link has a span and no errors.");
        }
        List<String> selected = document.selection().stream()
                .flatMap(node -> Nodes.fiberNames(node).stream())
                .toList();
        FiberType fiber = fibers.stream()
                .filter(each -> selected.contains(each.name()))
                .findFirst()
                .orElse(fibers.getFirst());
        return new Wanted(List.of(new Identity(plan.get()), fiber.name()), () -> FiberReport.of(plan.get(), fiber), "");
    }
}
