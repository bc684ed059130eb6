package org.kerrline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.OutputFolder;
import org.kerrline.io.FolderKind;
import org.kerrline.io.SavedResult;
import org.kerrline.library.LinkRun;
import org.kerrline.planner.Catalog;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Errors;
import org.kerrline.results.Result;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;
import org.kerrline.signal.Channel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline run} */
@Command(name = "run", sortOptions = false, description = "Simulates a link, with no display.")
final class RunCommand implements Callable<Integer> {
    private static final String RECEIVER = "receiver";
    private static final String SYMBOLS = "symbols.csv";

    private final Services services;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes field.npy, evolution.npy, z.npy, time.npy and summary.json into this folder.")
    private @Nullable Path out;

    @Option(names = "--json", description = "Prints the summary and the receiver's figures as JSON instead of tables.")
    private boolean json;

    @Mixin
    private RunOptions link = new RunOptions();

    RunCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Catalog catalog = services.catalog();
        Plan plan = link.plan(catalog);
        Optional<OutputFolder> folder = Optional.ofNullable(out).map(path -> FolderKind.RUN.at(path, link.inputs()));
        folder.ifPresent(place -> Output.requireFolder(place, names(plan)));
        LinkRun run = ResultSource.run(plan, folder.isPresent());
        Result result = run.saved().result();
        SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();
        Optional<Report> received;
        try {
            received = run.received();
            run.receiver()
                    .filter(_ -> carriesData(plan))
                    .ifPresent(found -> files.put(SYMBOLS, bytes -> found.writeSymbols(result.last(), bytes)));
            received.ifPresent(report -> files.putAll(Reports.files(withWarnings(report, result), RECEIVER)));
        } finally {
            // A fault in the receiver must not cost the run.
            folder.ifPresent(place -> {
                files.putAll(run.saved().parts(catalog));
                Output.writeOrKeep(place, files);
            });
        }
        if (json) {
            System.out.println(run.figures(received).json());
        } else if (result.status() == Result.Status.DONE) {
            print(result, plan, catalog);
            received.ifPresent(report -> {
                System.out.println();
                Reports.print(report, link.file());
            });
        }
        String kept = folder.map(
                        place -> " What was computed is in " + place.path().resolve("evolution.npy") + ".")
                .orElse("");
        return new ResultSource(link, catalog).report(result, kept);
    }

    private static List<String> names(Plan plan) {
        List<String> names = new ArrayList<>(SavedResult.names(plan.grid(), plan.provenance()));
        if (ReceiverReport.suits(plan)) {
            names.addAll(Reports.names(ReceiverReport.FIGURES, RECEIVER));
        }
        if (carriesData(plan)) {
            names.add(SYMBOLS);
        }
        return names;
    }

    private static boolean carriesData(Plan plan) {
        return !Channel.of(plan.launch()).isEmpty();
    }

    private static Report withWarnings(Report report, Result result) {
        String codes = result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
        return codes.isEmpty() ? report : report.withNote("Warning: " + codes);
    }

    private void print(Result result, Plan plan, Fourier fourier) {
        boolean carriesData = carriesData(plan);
        Setup setup = result.setup();
        UnitSystem units = result.grid().units();
        Table table = FieldTables.inputAndOutput(result, fourier);
        result.samples().reversed().stream()
                .filter(sample -> Double.isFinite(sample.exactError()))
                .findFirst()
                .ifPresent(last -> {
                    String place = last == result.last() ? "" : " at " + Measure.DISTANCE.format(last.z(), units);
                    table.row("Error against the exact field", "0", Quantity.format(last.exactError(), 3) + place);
                });
        System.out.println(setup.name().isEmpty() ? link.file() : setup.name());
        // The widths of a data stream are those of its window, and say nothing.
        System.out.print(carriesData ? "\n" : "\n" + table + "\n");
        if (!carriesData) {
            FieldTables.pulses(result, fourier).ifPresent(System.out::println);
            FieldTables.compression(result, fourier).ifPresent(System.out::println);
            result.cavities().stream()
                    .filter(cavity -> cavity.outcome() == BuildUp.Outcome.STEADY)
                    .forEach(cavity -> System.out.println(cavity.describe(units)));
        }
        double drift = result.last().conservationError();
        System.out.println("Length " + Measure.DISTANCE.format(setup.length(), units) + ", "
                + result.effort().steps()
                + " steps of " + setup.integrator() + " in "
                + Quantity.format(result.effort().seconds(), 3) + " s"
                + (Double.isNaN(drift) ? "" : ", conservation error " + Quantity.format(drift, 2))
                + (result.errors().equals(Errors.UNKNOWN)
                        ? ""
                        : ", " + result.errors().describe()));
        if (plan.origin().hasFreePoints() || plan.origin().hasFreeWindow()) {
            System.out.println("Chosen grid: " + GridAdvice.describe(result.grid()));
        }
    }
}
