package org.kerrline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.io.SavedResult;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Errors;
import org.kerrline.results.Result;
import org.kerrline.results.Setup;
import org.kerrline.signal.Channel;
import org.kerrline.verification.CheckedRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline run} */
@Command(name = "run", sortOptions = false, description = "Simulates a link, with no display.")
final class RunCommand implements Callable<Integer> {
    private final Services services;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes field.npy, evolution.npy, z.npy, time.npy and summary.json into this folder.")
    private @Nullable Path out;

    @Mixin
    private RunOptions link = new RunOptions();

    RunCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Catalog catalog = services.catalog();
        Plan plan = link.plan(catalog).plan().orElseThrow();
        Path folder = out;
        if (folder != null) {
            Output.requireFolder(folder);
        }
        CheckedRun run = ResultSource.run(plan, folder != null);
        Result result = run.result();
        if (folder != null) {
            Output.write(folder, () -> new SavedResult(result, run.plan().provenance()).writeFolder(folder, catalog));
        }
        if (result.status() == Result.Status.DONE) {
            print(result, plan, catalog);
        }
        Reports.receive(run.plan(), result, link.file(), folder);
        String kept = folder == null ? "" : " What was computed is in " + folder.resolve("evolution.npy") + ".";
        return new ResultSource(link, catalog).report(result, kept);
    }

    private void print(Result result, Plan plan, Fourier fourier) {
        boolean carriesData = !Channel.of(plan.launch()).isEmpty();
        Setup setup = result.setup();
        UnitSystem units = result.grid().units();
        Table table = result.grid().isTimeWindow() ? pulseTable(result, fourier) : beamTable(result);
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

    private static Table pulseTable(Result result, Fourier fourier) {
        UnitSystem units = result.grid().units();
        Analyser analyser = new Analyser(result.grid(), fourier);
        Metrics input = analyser.metrics(result.input().field());
        Metrics output = analyser.metrics(result.last().field());
        Table table = new Table().row("", "Input", "Output");
        for (Metric metric : Metric.values()) {
            table.row(metric.label(), metric.format(input, units), metric.format(output, units));
        }
        return table;
    }

    private static Table beamTable(Result result) {
        BeamAnalyser analyser = new BeamAnalyser(result.grid());
        List<BeamAnalyser.Reading> input = analyser.readings(result.input().field());
        List<BeamAnalyser.Reading> output = analyser.readings(result.last().field());
        Table table = new Table().row("", "Input", "Output");
        for (int k = 0; k < input.size(); k++) {
            table.row(input.get(k).label(), input.get(k).format(), output.get(k).format());
        }
        return table;
    }
}
