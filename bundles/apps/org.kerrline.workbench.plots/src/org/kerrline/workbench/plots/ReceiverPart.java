package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;

/** Eye or constellation, and the table of all channels, with the receiver at the cursor. */
public final class ReceiverPart extends ReportPart {

    private final ResultBar bar;

    /** It belongs to the worker, and spares measuring the monitors again when the cursor moves. */
    private Optional<Map.Entry<Identity, ReceiverReport>> measured = Optional.empty();

    @Inject
    public ReceiverPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Receiver tables", SWT.VERTICAL, 60);
        bar = new ResultBar(content(), workspace).withoutScales();
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    }

    @Override
    protected Request subject(Document document) {
        Runs runs = document.runs();
        if (document.check().plan().filter(plan -> !ReceiverReport.suits(plan)).isPresent()) {
            return new Lacking("Give the link a transmitter or a monitor, and what they measure appears here.");
        }
        Optional<Plan> shown = runs.plan();
        if (runs.plotData().isEmpty()
                || shown.isEmpty()
                || runs.plotData().get().result().status() == Result.Status.RUNNING) {
            return new Lacking(ResultPart.whyEmpty(document));
        }
        Result result = runs.plotData().get().result();
        Sample sample = result.samples().get(runs.cursor());
        ColourMap colours = runs.view().colours();
        bar.show(runs, result);
        Identity run = new Identity(result);
        Supplier<Report> making = () -> {
            if (measured.filter(known -> known.getKey().equals(run)).isEmpty()) {
                measured = Optional.of(Map.entry(run, new ReceiverReport(Budget.of(shown.get()), result)));
            }
            return measured.get().getValue().at(sample, colours);
        };
        return new Wanted(List.of(run, runs.cursor(), colours), making, runs.caveat());
    }
}
