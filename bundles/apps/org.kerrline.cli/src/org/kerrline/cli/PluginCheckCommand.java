package org.kerrline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.sdk.SourceCompiler;
import org.kerrline.testkit.Check;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code kerrline plugin check} */
@Command(name = "check", description = "Runs the contract suite on a plug-in, without installing it.")
final class PluginCheckCommand implements Callable<Integer> {
    private final Services services;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A typed equation, a Java file, a jar or a p2 repository. Its code runs with your rights.")
    private String source = "";

    PluginCheckCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() throws PluginException {
        List<Check> checks = new ArrayList<>();
        try (Offer offer = services.manager().examine(source, List.of(), new NullProgressMonitor())) {
            checks.addAll(SourceCompiler.checks(offer.tryOut()));
        }
        int failed = 0;
        for (Check check : checks) {
            Optional<String> finding = SourceCompiler.finding(check);
            failed += finding.isPresent() ? 1 : 0;
            System.out.println(finding.map(found -> "FAILED  " + check.name() + "\n        " + found)
                    .orElse("ok      " + check.name()));
        }
        System.out.println("\nOf " + checks.size() + " checks, " + (failed == 0 ? "all pass." : failed + " failed."));
        return failed == 0 ? Exit.DONE : Exit.FAILED;
    }
}
