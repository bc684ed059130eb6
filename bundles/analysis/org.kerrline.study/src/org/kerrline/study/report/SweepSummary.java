package org.kerrline.study.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Coherence;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Axis;
import org.kerrline.figures.ColourMap;
import org.kerrline.figures.Figure;
import org.kerrline.figures.HeatMap;
import org.kerrline.figures.Line;
import org.kerrline.reports.Report;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyVariable;
import org.kerrline.study.plan.Trial;

/** The table, curves and contour maps of a sweep. A cell is one combination of values, with all its seeds. */
final class SweepSummary {
    private static final int COLOURS = 8;
    private static final int MOST_LINES = 16;
    private static final int MOST_MAPS = 6;
    private static final int MOST_LISTED = 200;

    /** A figure that is plotted, with one number for each cell. */
    private record Column(String id, String name, String unit, boolean logarithmic, double[] values) {
        String title() {
            return new Axis(name, unit, 0, 1).title();
        }

        double place(int cell) {
            return logarithmic ? Math.log10(Math.max(values[cell], Double.MIN_NORMAL)) : values[cell];
        }

        Axis axis(double room) {
            return ReportBuilder.axis(
                    name, unit, logarithmic, IntStream.range(0, values.length).mapToDouble(this::place), room);
        }
    }

    private final ReportBuilder builder;
    private final List<StudyVariable> variables;
    private final List<List<StudyOutcome.Entry>> cells;

    private SweepSummary(ReportBuilder builder) {
        this.builder = builder;
        variables = builder.plan.variables();
        cells = builder.outcome.rows().stream()
                .gather(Gatherers.windowFixed(builder.plan.runs()))
                .toList();
    }

    static void addTo(ReportBuilder builder) throws IOException {
        if (builder.outcome.rows().size() == builder.plan.size()) {
            SweepSummary summary = new SweepSummary(builder);
            List<Column> columns = summary.columns();
            summary.list(columns);
            columns.forEach(summary::plot);
        }
    }

    private List<Column> columns() throws IOException {
        List<Column> columns = new ArrayList<>();
        boolean seeded = builder.plan.runs() > 1;
        for (StudyMeasure measure : builder.plan.measures()) {
            List<Samples> samples =
                    cells.stream().map(cell -> Samples.of(cell, measure)).toList();
            String id = ReportBuilder.id(measure);
            String unit = measure.unit().toString();
            columns.add(new Column(
                    id,
                    measure.name() + (seeded ? ", mean" : ""),
                    unit,
                    measure.isLogarithmic(),
                    samples.stream().mapToDouble(Samples::mean).toArray()));
            if (seeded) {
                columns.add(new Column(
                        id + "-deviation",
                        measure.name() + ", deviation",
                        measure.unit().isLevel() ? "dB" : unit,
                        measure.isLogarithmic(),
                        samples.stream().mapToDouble(Samples::deviation).toArray()));
            }
            if (measure.hasLimit()) {
                columns.add(new Column(
                        id + "-outage",
                        measure.name() + ", share of runs in outage",
                        "",
                        false,
                        samples.stream()
                                .mapToDouble(each -> each.outages(measure).rate())
                                .toArray()));
            }
        }
        if (builder.plan.keepsFields()) {
            double[] means = new double[cells.size()];
            for (int cell = 0; cell < means.length; cell++) {
                means[cell] = FieldStatistics.coherence(builder, cells.get(cell))
                        .map(Coherence::mean)
                        .orElse(Double.NaN);
            }
            columns.add(new Column("coherence", "Mean coherence", "", false, means));
        }
        return columns;
    }

    private Trial trial(int cell) {
        return cells.get(cell).getFirst().trial();
    }

    private void list(List<Column> columns) {
        List<String> headings = Stream.concat(
                        variables.stream().map(StudyVariable::name),
                        columns.stream().map(Column::title))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            List<String> row = new ArrayList<>(trial(cell).values());
            JsonObject json = builder.append("points");
            JsonObject values = new JsonObject();
            IntStream.range(0, variables.size())
                    .forEach(k -> values.addProperty(variables.get(k).name(), row.get(k)));
            json.add("variables", values);
            for (Column column : columns) {
                row.add(
                        cells.get(cell).stream().allMatch(StudyOutcome.Entry::isFailed)
                                ? "failed"
                                : ReportBuilder.number(column.values[cell]));
                ReportBuilder.put(json, column.id, column.values[cell]);
            }
            rows.add(row);
        }
        String title = rows.size() > MOST_LISTED ? "Sweep, the first " + MOST_LISTED + " points" : "Sweep";
        builder.listings.add(new Report.Listing(
                title, headings, rows.stream().limit(MOST_LISTED).toList()));
    }

    /** The first two variables with several numbers span a map, and the first is the abscissa of the curves. */
    private void plot(Column column) {
        int[] axes = IntStream.range(0, variables.size())
                .filter(k ->
                        variables.get(k).numeric() && variables.get(k).levels().size() > 1)
                .limit(2)
                .toArray();
        if (axes.length == 2) {
            groups(Set.of(axes[0], axes[1]), MOST_MAPS)
                    .forEach((label, group) -> map(column, axes[0], axes[1], label, group));
        }
        curves(column, axes.length == 0 ? 0 : axes[0]);
    }

    /** The cells by the values of the other variables. Too many groups are thinned evenly. */
    private SequencedMap<String, List<Integer>> groups(Set<Integer> free, int most) {
        SequencedMap<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            List<String> values = trial(cell).values();
            String label = IntStream.range(0, variables.size())
                    .filter(k -> !free.contains(k))
                    .mapToObj(values::get)
                    .collect(Collectors.joining(", "));
            groups.computeIfAbsent(label, _ -> new ArrayList<>()).add(cell);
        }
        List<String> labels = List.copyOf(groups.keySet());
        if (labels.size() > most) {
            groups.keySet()
                    .retainAll(IntStream.range(0, most)
                            .mapToObj(k -> labels.get(k * (labels.size() - 1) / (most - 1)))
                            .collect(Collectors.toSet()));
            builder.notes.add("The plots show " + most + " of " + labels.size()
                    + (free.size() == 1 ? " curves" : " maps") + ". The table has them all.");
        }
        return groups;
    }

    private double place(int variable, int cell) {
        double number = variables.get(variable).number(trial(cell).values().get(variable));
        return variables.get(variable).logarithmic() ? Math.log10(number) : number;
    }

    private Axis axis(int index, double room) {
        StudyVariable variable = variables.get(index);
        String key = variable.numeric()
                ? variable.unit().toString()
                : IntStream.range(0, variable.levels().size())
                        .mapToObj(k -> k + 1 + ": " + variable.levels().get(k))
                        .collect(Collectors.joining(", "));
        return ReportBuilder.axis(
                variable.name(),
                key,
                variable.logarithmic(),
                IntStream.range(0, cells.size()).mapToDouble(cell -> place(index, cell)),
                room);
    }

    private void curves(Column column, int across) {
        List<Line> lines = new ArrayList<>();
        List<StudyReport.Mark> marks = new ArrayList<>();
        groups(Set.of(across), MOST_LINES).forEach((label, group) -> {
            List<Integer> sorted = group.stream()
                    .sorted(Comparator.comparingDouble(cell -> place(across, cell)))
                    .toList();
            Curve curve = new Curve(
                    sorted.stream().mapToDouble(cell -> place(across, cell)).toArray(),
                    sorted.stream().mapToDouble(column::place).toArray());
            lines.add(new Line(label.isEmpty() ? column.name : label, curve, lines.size() % COLOURS)
                    .dashedIf(lines.size() >= COLOURS)
                    .withMarks());
            sorted.stream()
                    .filter(cell -> Double.isFinite(column.place(cell)))
                    .forEach(cell ->
                            marks.add(new StudyReport.Mark(place(across, cell), column.place(cell), trial(cell))));
        });
        builder.add(column.id, Figure.of(axis(across, 0.03), column.axis(0.06), lines), marks);
    }

    private void map(Column column, int across, int up, String label, List<Integer> group) {
        double[] x = group.stream()
                .mapToDouble(cell -> place(across, cell))
                .distinct()
                .sorted()
                .toArray();
        double[] y = group.stream()
                .mapToDouble(cell -> place(up, cell))
                .distinct()
                .sorted()
                .toArray();
        float[][] rows = new float[y.length][x.length];
        List<StudyReport.Mark> marks = new ArrayList<>();
        for (int cell : group) {
            rows[Arrays.binarySearch(y, place(up, cell))][Arrays.binarySearch(x, place(across, cell))] =
                    (float) column.place(cell);
            marks.add(new StudyReport.Mark(place(across, cell), place(up, cell), trial(cell)));
        }
        Figure figure = Figure.of(
                axis(across, 0), axis(up, 0), HeatMap.contoured(x, y, rows, column.axis(0), ColourMap.VIRIDIS));
        builder.add(
                column.id + "-map", figure.titled(figure.title() + (label.isEmpty() ? " map" : " at " + label)), marks);
    }
}
