package org.kerrline.workbench.base;

import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.results.Result;

/** The receiver on the result that is shown. Its page and the verdict share it, so that the channels are detected once. */
public final class Receptions {
    private @Nullable Result measured;
    private @Nullable ReceiverReport receiver;

    /** It takes a while, and is for a worker. */
    public synchronized <T> T ask(Plan plan, Result result, Function<ReceiverReport, T> question) {
        if (measured != result) {
            receiver = new ReceiverReport(Budget.of(plan), result);
            measured = result;
        }
        return question.apply(Objects.requireNonNull(receiver));
    }
}
