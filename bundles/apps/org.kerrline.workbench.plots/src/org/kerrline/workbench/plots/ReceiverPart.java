package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;

/** Eye or constellation, and the table of all channels, with the receiver at the cursor. A click on a channel shows that one. */
public final class ReceiverPart extends SamplePart {
    @Inject
    public ReceiverPart(Composite parent, Workspace workspace) {
        super(parent, workspace, "Receiver tables", SWT.VERTICAL, 60);
        text().onChannelPicked(index ->
                workspace.active().ifPresent(front -> front.runs().pickChannel(index)));
    }

    @Override
    protected Request subject(Document document) {
        boolean unfit = Stream.of(document.check().plan(), document.runs().plan())
                .flatMap(Optional::stream)
                .anyMatch(plan -> !ReceiverReport.suits(plan));
        return unfit
                ? new Lacking(
                        "Give the link a transmitter or a monitor and run it, and what they measure appears here.")
                : super.subject(document);
    }

    @Override
    protected Supplier<Report> report(Runs runs, Plan plan, Result result, Sample sample) {
        ColourMap colours = runs.view().colours();
        OptionalInt channel = runs.channel();
        return () -> runs.receptions().ask(plan, result, receiver -> receiver.at(sample, colours, channel));
    }
}
