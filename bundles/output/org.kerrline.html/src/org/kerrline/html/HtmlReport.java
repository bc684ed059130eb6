package org.kerrline.html;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.BeamFigures;
import org.kerrline.figures.DistanceFigures;
import org.kerrline.figures.MapFigures;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.PulseFigures;
import org.kerrline.figures.View;
import org.kerrline.files.AtomicFile;
import org.kerrline.io.SavedLink;
import org.kerrline.io.SavedResult;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.planner.Planner;
import org.kerrline.reports.BudgetReport;
import org.kerrline.reports.HandoverReport;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.RunFigure;
import org.kerrline.tables.MeasuredSpectrum;

/**
 * The report of one result: how far it can be trusted, its link, its plots, the budget, and how it was made.
 *
 * @param measured is laid over the output spectrum
 */
public record HtmlReport(SavedResult saved, Catalog catalog, View view, Optional<MeasuredSpectrum> measured) {

    private static final int MOST_FIBERS = 50;

    /** Replaces the file in one step. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, html());
    }

    public String html() throws IOException {
        Result result = saved.result();
        Link link = SavedLink.asWritten(saved.provenance()).link();
        Page page = new Page(
                result.setup().name().isEmpty()
                        ? "Untitled link"
                        : result.setup().name());
        page.paragraph("note", Nodes.text(link, Declarations.DESCRIPTION));
        trust(page, result);
        Optional<Plan> plan = Planner.planOn(result.grid(), SavedLink.restored(saved.provenance()), catalog)
                .plan();
        Optional<Budget> known = plan.filter(Budget::suits).map(Budget::of);
        if (known.isPresent() && LimitCheck.concerns(link)) {
            handover(page, link, known.get(), result);
        }
        page.element("h2", "Link");
        page.schematic(new Parts(link, catalog));
        link.getFibers().stream().limit(MOST_FIBERS).map(HtmlReport::listing).forEach(page::table);
        if (result.grid().isTimeWindow()) {
            plots(page, result);
        } else {
            beamPlots(page, result);
        }
        if (known.isPresent()) {
            Budget budget = known.get();
            page.section("Budget", BudgetReport.of(budget));
            if (result.status() == Result.Status.DONE && ReceiverReport.suits(budget.plan())) {
                page.section(
                        "Receiver",
                        new ReceiverReport(budget, result)
                                .at(result.last(), view.colours())
                                .withNote(result.caveat()));
            }
        } else if (result.grid().isTimeWindow()) {
            page.element("h2", "Budget");
            page.paragraph("warning", "There is no budget, since a plug-in that the link needs is not installed.");
        }
        page.element("h2", "How it was made");
        page.table(making(result));
        page.element("pre", saved.provenance().link());
        return page.finish();
    }

    private void handover(Page page, Link link, Budget budget, Result result) throws IOException {
        try {
            LimitCheck check = LimitCheck.of(link, budget, catalog);
            page.section("Handover", HandoverReport.of(check.with(RunFigure.of(check, budget, result)), List.of()));
        } catch (RouteException unchecked) {
            page.paragraph("warning", String.valueOf(unchecked.getMessage()));
        }
    }

    private static void trust(Page page, Result result) {
        result.shortfall().ifPresent(reason -> page.paragraph("failure", reason));
        result.warnings()
                .forEach(warning -> page.paragraph("warning", warning.message() + " [" + warning.code() + "]"));
        if (result.status() == Result.Status.DONE) {
            boolean clean = result.warnings().isEmpty();
            String errors = result.errors().describe();
            page.paragraph(
                    clean ? "clean" : "note",
                    (clean ? "The run gave no warning. " : "")
                            + (errors.isEmpty()
                                    ? "The error was not measured. To have that done, give the solver an accuracy."
                                    : (result.errors().decibels().isPresent()
                                                    ? "Of each Q or SNR: "
                                                    : "Relative to the output field: ")
                                            + errors + "."));
        }
    }

    private static Report.Listing listing(Fiber fiber) {
        return new Report.Listing(
                Nodes.name(fiber) + " (" + Nodes.text(fiber, OfFiber.MODEL) + ")",
                List.of(),
                fiber.getParams().stream()
                        .map(param -> List.of(Nodes.text(param, OfParam.NAME), Nodes.text(param, OfParam.VALUE)))
                        .toList());
    }

    private static String end(Result result) {
        return result.status() == Result.Status.DONE
                ? "Output"
                : "At "
                        + Measure.DISTANCE.format(
                                result.last().z(), result.grid().units());
    }

    private void plots(Page page, Result result) throws IOException {
        UnitSystem units = result.grid().units();
        Analyser analyser = new Analyser(result.grid(), catalog);
        Metrics input = analyser.metrics(result.input().field());
        Metrics output = analyser.metrics(result.last().field());
        String end = end(result);
        page.element("h2", "Result");
        page.paragraph(
                "note",
                "Power and spectrum are drawn "
                        + (result.status() == Result.Status.DONE ? "at the output" : "where the run stopped")
                        + ", and then along the link.");
        page.table(new Report.Listing(
                "The field",
                List.of("", "Input", end),
                Arrays.stream(Metric.values())
                        .map(metric ->
                                List.of(metric.label(), metric.format(input, units), metric.format(output, units)))
                        .toList()));
        PlotData plotData = new PlotData(result, catalog, view, Optional.empty());
        PulseFigures pulse = new PulseFigures(
                plotData, Optional.empty(), view, result.samples().size() - 1);
        MapFigures maps = new MapFigures(plotData, view);
        page.figures(Stream.concat(
                        Stream.of(pulse.power(), pulse.spectrum(measured), maps.time(), maps.spectrum()),
                        DistanceFigures.of(plotData, Optional.empty()).stream().limit(4))
                .map(figure -> figure.withNote(result.caveat()))
                .toList());
    }

    private void beamPlots(Page page, Result result) throws IOException {
        BeamAnalyser analyser = new BeamAnalyser(result.grid());
        List<BeamAnalyser.Reading> input = analyser.readings(result.input().field());
        List<BeamAnalyser.Reading> output = analyser.readings(result.last().field());
        String end = end(result);
        page.element("h2", "Result");
        page.paragraph(
                "note", "Planes and cuts pass through the peak of the last field. The other plots run along the link.");
        page.table(new Report.Listing(
                "The field",
                List.of("", "Input", end),
                IntStream.range(0, input.size())
                        .mapToObj(k -> List.of(
                                input.get(k).label(),
                                input.get(k).format(),
                                output.get(k).format()))
                        .toList()));
        BeamFigures beam =
                new BeamFigures(new PlotData(result, catalog, view, Optional.empty()), Optional.empty(), view);
        int last = result.samples().size() - 1;
        page.figures(Stream.of(
                        beam.planes(last),
                        beam.cuts(last),
                        beam.evolution(),
                        beam.alongTheLink().subList(0, 2))
                .flatMap(List::stream)
                .map(figure -> figure.withNote(result.caveat()))
                .toList());
    }

    private Report.Listing making(Result result) {
        Grid grid = result.grid();
        String carrier = grid.units() == UnitSystem.PHYSICAL
                ? " at " + Measure.WAVELENGTH.format(grid.wavelength(), grid.units(), 7)
                : "";
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Kerrline", saved.provenance().product()),
                List.of("Grid", GridAdvice.describe(grid) + carrier),
                List.of("Seed", Long.toString(result.setup().seed())),
                List.of(
                        "Effort",
                        result.effort().steps() + " steps in "
                                + Quantity.format(result.effort().seconds(), 3) + " s")));
        saved.provenance().plugins().forEach((name, bundle) -> rows.add(List.of(name, bundle)));
        return new Report.Listing("The run", List.of(), rows);
    }
}
