package org.kerrline.cli;

import java.util.concurrent.Callable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.engine.CostForecast;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.library.FiberLink;
import org.kerrline.planner.Planning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code kerrline validate} */
@Command(
        name = "validate",
        sortOptions = false,
        description = "Lists the problems of a link, its grid and its likely cost, without running it.")
final class ValidateCommand implements Callable<Integer> {
    private final Services services;

    @Mixin
    private RunOptions link = new RunOptions();

    ValidateCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        FiberLink opened = link.open(services.catalog());
        Planning planning = opened.planning();
        planning.problems().forEach(problem -> System.err.println(problem.describe(link.file())));

        if (opened.resource().link().getStudy() != null) {
            opened.studyPlan();
        }
        Plan plan = planning.plan().orElseThrow();
        System.out.println(link.file() + ": no errors. Length "
                + Measure.DISTANCE.format(plan.setup().length(), plan.grid().units()) + ", "
                + (long) plan.line().passes()
                + " elements with all repeats.");
        boolean chosen = plan.origin().hasFreePoints() || plan.origin().hasFreeWindow();
        System.out.println((chosen ? "Chosen grid: " : "Grid: ")
                + GridAdvice.describe(plan.grid())
                + (plan.origin().hasFreePoints() ? ". It grows if light reaches an edge." : "."));
        CostForecast.of(plan).ifPresent(cost -> System.out.println("Cost: " + cost.describe() + "."));
        return Exit.DONE;
    }
}
