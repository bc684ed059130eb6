package org.kerrline.cli;

import java.util.concurrent.Callable;
import org.kerrline.design.budget.Budget;
import org.kerrline.io.FolderKind;
import org.kerrline.reports.BudgetReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kerrline budget} */
@Command(
        name = "budget",
        sortOptions = false,
        description = "Gives power, dispersion, OSNR and more along a link, without simulating it.")
final class BudgetCommand implements Callable<Integer> {
    private final Services services;

    @Mixin
    private ReportOptions report = new ReportOptions();

    @Mixin
    private LinkOptions link = new LinkOptions();

    BudgetCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Budget budget = link.budget(link.open(services.catalog()));
        report.deliver(BudgetReport.of(budget), FolderKind.BUDGET, link);
        return Exit.DONE;
    }
}
