package org.kerrline.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.route.Datasheet;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.design.Design;
import org.kerrline.route.design.Outcome;

/** What the designer found: the designs on offer, and the page of one of them. With none, what stands in the way. */
public final class DesignReport {
    /** The names of all figures that it may have. */
    public static final List<String> FIGURES =
            Stream.concat(Stream.of("front"), HandoverReport.FIGURES.stream()).toList();

    private DesignReport() {}

    /** With the page of the chosen design. */
    public static Report of(Outcome outcome) {
        return outcome.chosen().map(chosen -> of(outcome, chosen)).orElseGet(() -> ofFailure(outcome));
    }

    /** @param shown one of its designs */
    public static Report of(Outcome outcome, Design shown) {
        HandoverReport page = new HandoverReport(shown.check());
        Row top = page.verdict()
                .plain("cost", "Cost", shown.cost())
                .flag("exact", outcome.exact())
                .shown(
                        "Search",
                        isChosen(outcome, shown)
                                ? outcome.exact()
                                        ? "exact: no cheaper design meets the limits"
                                        : "the best that was found"
                                : "")
                .count("simulated", "Designs simulated", outcome.simulated());
        List<Row> designs = IntStream.range(0, outcome.designs().size())
                .mapToObj(k -> row(outcome, k, page.qualityName()))
                .toList();
        top.nest("designs", designs).nest("obstacles", List.of());
        List<Report.Listing> listings = Stream.of(
                        Stream.of(top.asList("Verdict")), Row.table("Designs", designs), page.details(top))
                .flatMap(Function.identity())
                .toList();
        SequencedMap<String, Figure> figures = new LimitFigures(shown.check()).all();
        if (outcome.designs().stream().allMatch(design -> Double.isFinite(design.merit()))) {
            figures.putFirst("front", front(outcome, shown));
        }
        List<String> notes = Stream.of(outcome.notes(), page.notes(), shown.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new Report(listings, notes, figures, top.toJson(notes));
    }

    private static boolean isChosen(Outcome outcome, Design design) {
        return outcome.chosen().filter(chosen -> chosen == design).isPresent();
    }

    private static Report ofFailure(Outcome outcome) {
        List<Row> obstacles = outcome.obstacles().stream()
                .map(text -> new Row().text("message", text))
                .toList();
        Row top = new Row()
                .text("verdict", "The route", "has no design")
                .number("cost", Double.NaN)
                .flag("exact", outcome.exact())
                .shown("Search", outcome.exact() ? "exact: none meets the limits" : "none was found")
                .count("simulated", "Designs simulated", outcome.simulated())
                .nest("designs", List.of())
                .nest("obstacles", obstacles);
        return new Report(
                List.of(top.asList("Verdict")),
                Stream.concat(outcome.obstacles().stream(), outcome.notes().stream())
                        .toList(),
                new LinkedHashMap<>(),
                top.toJson(outcome.notes()));
    }

    private static Row row(Outcome outcome, int index, String quality) {
        Design design = outcome.designs().get(index);
        LimitCheck check = design.check();
        return new Row()
                .count("design", "Design", index + 1)
                .flag("chosen", isChosen(outcome, design))
                .plain("cost", "Cost", design.cost())
                .fixed("margin_dB", "Margin", check.margin(), 2, "dB")
                .text(
                        "margin_from",
                        "From",
                        check.worst()
                                .map(channel -> channel.isFromRun() ? "run" : "budget")
                                .orElse(""))
                .fixed("osnr_dB", "Lowest OSNR", check.lowestOsnr(), 2, "dB")
                .fixed("quality_dB", "Lowest " + quality, check.quality(), 2, "dB")
                .fixed("launch_power_dBm", "Launch", design.level(), 1, "dBm")
                .shown("Choice", isChosen(outcome, design) ? "chosen" : "");
    }

    /** One line of a list to choose from. */
    public static String title(Outcome outcome, Design design) {
        return "Cost " + Quantity.format(design.cost(), 12)
                + (Double.isNaN(design.check().margin()) ? ", OSNR " : ", margin ")
                + Datasheet.text(design.merit(), 1, "dB") + (design.isSimulated() ? ", simulated" : ", by the budget")
                + (isChosen(outcome, design) ? ", chosen" : "");
    }

    /** The budget's line goes through the designs that no cheaper one beats. A run's margin has penalties that it lacks. */
    private static Figure front(Outcome outcome, Design shown) {
        boolean margins = !Double.isNaN(shown.check().margin());
        List<Design> front = new ArrayList<>();
        ToDoubleFunction<Design> budgeted =
                design -> design.check().withoutRuns().margin();
        ToDoubleFunction<Design> byBudget = design -> Double.isNaN(budgeted.applyAsDouble(design))
                ? design.check().lowestOsnr()
                : budgeted.applyAsDouble(design);
        boolean comparable = margins == !Double.isNaN(budgeted.applyAsDouble(shown));
        outcome.designs().stream()
                .sorted(Comparator.comparingDouble(Design::cost)
                        .thenComparingDouble(design -> -byBudget.applyAsDouble(design)))
                .filter(design ->
                        front.isEmpty() || byBudget.applyAsDouble(design) > byBudget.applyAsDouble(front.getLast()))
                .forEachOrdered(front::add);
        List<Line> lines =
                new ArrayList<>(List.of(line("This design", List.of(shown), comparable ? Design::merit : byBudget, 1)));
        List<Design> simulated =
                outcome.designs().stream().filter(Design::isSimulated).toList();
        if (margins && comparable && !simulated.isEmpty()) {
            lines.add(line("By a run", simulated, Design::merit, 2).dashedIf(true));
        }
        lines.add(line("By the budget", front, byBudget, 0));
        double[] costs = outcome.designs().stream().mapToDouble(Design::cost).toArray();
        Axis across = Axis.around("Cost", "", List.of(new Line("", new Curve(costs, costs), 0)), false);
        return Figure.of(
                across, Axis.around(margins && comparable ? "Margin" : "Lowest OSNR", "dB", lines, false), lines);
    }

    private static Line line(String name, List<Design> designs, ToDoubleFunction<Design> value, int colour) {
        return new Line(
                        name,
                        new Curve(
                                designs.stream().mapToDouble(Design::cost).toArray(),
                                designs.stream().mapToDouble(value).toArray()),
                        colour)
                .withMarks();
    }
}
