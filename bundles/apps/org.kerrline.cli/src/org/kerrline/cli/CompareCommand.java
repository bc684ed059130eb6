package org.kerrline.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.OutputFolder;
import org.kerrline.io.ComparisonFiles;
import org.kerrline.io.FolderKind;
import org.kerrline.library.KerrlineException;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Comparison;
import org.kerrline.results.Result;
import org.kerrline.verification.compare.IntegratorComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline compare} */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Measures error against time for the integrators that suit a link.")
final class CompareCommand implements Callable<Integer> {
    private static final double[] TARGETS = {1e-2, 1e-3, 1e-4, 1e-6};
    private static final int LONGEST_SECONDS = 86_400;

    private final Services services;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes compare.csv and compare.svg into this folder instead of the current one.")
    private Path out = Path.of("");

    @Option(names = "--seconds", paramLabel = "S", description = "Ends after this time; ${DEFAULT-VALUE} by default.")
    private int seconds = (int) IntegratorComparison.DEFAULT_LIMIT.toSeconds();

    @Option(
            names = "--only",
            paramLabel = "ID",
            split = ",",
            description = "Compares just these integrators, with commas between.")
    private List<String> only = new ArrayList<>();

    @Mixin
    private LinkOptions link = new LinkOptions();

    CompareCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        if (seconds < 1 || seconds > LONGEST_SECONDS) {
            throw KerrlineException.badInput("--seconds must be from 1 to " + LONGEST_SECONDS + ".");
        }
        Catalog catalog = services.catalog();
        Plan plan = link.plan(catalog);
        if (plan.setup().length() == 0) {
            throw KerrlineException.badInput(
                    link.file() + " has no length of fiber, so no integrator is used. Add a <span>.");
        }
        List<Integrator> integrators = only.isEmpty()
                ? catalog.integrators()
                : only.stream()
                        .distinct()
                        .map(id -> RunOptions.integrator(catalog, id))
                        .toList();
        OutputFolder folder = FolderKind.COMPARE.at(out.toAbsolutePath(), link.inputs());
        Output.requireFolder(folder, ComparisonFiles.NAMES);
        System.err.println("Comparing for up to " + seconds + " s.");
        Comparison comparison =
                new IntegratorComparison(plan, integrators, Duration.ofSeconds(seconds)).run(_ -> {}, () -> false);
        if (comparison.status() != Result.Status.DONE) {
            throw KerrlineException.failed(
                    link.file() + ": nothing could be compared. " + String.join(" ", comparison.notes()));
        }
        print(comparison);
        Output.writeOrKeep(folder, ComparisonFiles.of(comparison));
        System.out.println(
                "The plot is " + out.resolve("compare.svg") + ", and its data " + out.resolve("compare.csv") + ".");
        comparison.notes().forEach(note -> System.err.println(link.file() + ": note: " + note));
        return Exit.DONE;
    }

    private static void print(Comparison comparison) {
        String doubt =
                comparison.uncertainty() > 0 ? ", good to about " + Quantity.format(comparison.uncertainty(), 1) : "";
        System.out.println("Errors are measured against " + comparison.reference() + doubt + ".\n");
        Table runs = new Table().row("Integrator", "Setting", "Steps", "Seconds", "Error");
        comparison.curves().values().stream()
                .flatMap(List::stream)
                .forEach(point -> runs.row(
                        point.label(),
                        point.setting(),
                        Long.toString(point.steps()),
                        Quantity.format(point.seconds(), 3),
                        Quantity.format(point.error(), 2)));
        Table best = new Table().row("For an error of", "Seconds", "The fastest run");
        for (double target : TARGETS) {
            comparison
                    .fastest(target)
                    .ifPresent(point -> best.row(
                            Quantity.format(target, 1),
                            Quantity.format(point.seconds(), 3),
                            point.settings().entrySet().stream()
                                    .map(entry -> " --set solver." + entry)
                                    .collect(Collectors.joining("", "--integrator " + point.integrator(), ""))));
        }
        System.out.print(runs + "\n" + best + "\n");
    }
}
