package org.kerrline.cli;

import java.util.concurrent.Callable;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.raman.RamanException;
import org.kerrline.io.FolderKind;
import org.kerrline.planner.Planning;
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
        Planning planning = link.planForBudget(services.catalog());
        planning.problems().forEach(problem -> System.err.println(problem.describe(link.file())));
        if (!Budget.suits(planning.plan().orElseThrow())) {
            throw Exit.badInput(
                    link.file() + ": A budget needs a time window, and this grid has axes. Run the link instead.");
        }
        try {
            report.deliver(BudgetReport.of(Budget.of(planning.plan().orElseThrow())), FolderKind.BUDGET, link);
        } catch (RamanException unsolved) {
            throw Exit.badInput(link.file() + ": " + unsolved.getMessage());
        }
        return Exit.DONE;
    }
}
