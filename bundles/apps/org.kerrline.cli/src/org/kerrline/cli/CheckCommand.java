package org.kerrline.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kerrline.design.budget.Budget;
import org.kerrline.io.FolderKind;
import org.kerrline.library.FiberLink;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkResource;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.planner.Catalog;
import org.kerrline.reports.HandoverReport;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.design.Probe;
import org.kerrline.route.design.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code kerrline check} */
@Command(
        name = "check",
        sortOptions = false,
        description =
                "Holds any link to its limits, and gives its margins, settings and bill of materials. If it fails, the exit status is 1.")
final class CheckCommand implements Callable<Integer> {
    private final Services services;

    @Option(names = "--run", description = "Also simulates the worst channels with their neighbours.")
    private boolean run;

    @Mixin
    private RouteOptions options = new RouteOptions();

    private final CommandSpec command = CommandSpec.forAnnotatedObject(this);
    private final DeclaredOptions limits = DeclaredOptions.addTo(command, OfLimits.ALL, "RANGE");

    CheckCommand(Services services) {
        this.services = services;
    }

    CommandSpec command() {
        return command;
    }

    @Override
    public Integer call() {
        Catalog catalog = services.catalog();
        FiberLink link = options.open(catalog, limits);
        LinkResource resource = link.resource();
        Budget budget = options.link().budget(link);
        try {
            LimitCheck check = LimitCheck.of(resource.link(), budget, catalog);
            Simulator simulator = options.simulator(catalog);
            options.require(FolderKind.CHECK, options.link().inputs(), HandoverReport.FIGURES, List.of());
            Simulator.Findings found = Probe.run(
                            List.of(run ? Probe.of(check, catalog, true) : List.of()), simulator, resource.file())
                    .getFirst();
            check = check.with(found.channels());
            options.deliver(
                    HandoverReport.of(check, found.sentences()),
                    Optional.of(check),
                    catalog,
                    FolderKind.CHECK,
                    options.link().inputs(),
                    Map.of());
            return check.breaches().isEmpty() ? Exit.DONE : Exit.FAILED;
        } catch (RouteException unchecked) {
            throw KerrlineException.badInput(options.link().file() + ": " + unchecked.getMessage());
        } catch (IOException failure) {
            throw options.failure(failure);
        }
    }
}
