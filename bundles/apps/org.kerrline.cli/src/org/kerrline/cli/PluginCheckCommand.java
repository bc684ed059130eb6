package org.kerrline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.PluginException;
import org.kerrline.testkit.Check;
import org.kerrline.testkit.Contract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code kerrline plugin check} */
@Command(name = "check", description = "Runs the contract suite on a plug-in, without installing it.")
final class PluginCheckCommand implements Callable<Integer> {
    private final Services services;

    @Parameters(paramLabel = "SOURCE", description = "A jar or a p2 repository. Its code runs with your rights.")
    private String source = "";

    PluginCheckCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() throws PluginException {
        List<Check> checks = new ArrayList<>();
        try (Offer offer = services.manager().examine(source, List.of(), new NullProgressMonitor())) {
            Catalog added = offer.tryOut();
            checks.addAll(Contract.all(added.contributions()));
            added.providers().forEach(provider -> checks.addAll(Contract.of(provider)));
        }
        int failed = 0;
        for (Check check : checks) {
            try {
                check.run();
                System.out.println("ok      " + check.name());
            } catch (Exception | Error broken) {
                failed++;
                System.out.println("FAILED  " + check.name() + "\n        "
                        + (broken instanceof AssertionError ? broken.getMessage() : broken));
            }
        }
        System.out.println("\nOf " + checks.size() + " checks, " + (failed == 0 ? "all pass." : failed + " failed."));
        return failed == 0 ? Exit.DONE : Exit.FAILED;
    }
}
