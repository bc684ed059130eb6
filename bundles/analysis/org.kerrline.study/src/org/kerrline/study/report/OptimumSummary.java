package org.kerrline.study.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.reports.Report;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyVariable;

/** The best run of an optimisation, and the way to it. */
final class OptimumSummary {
    /** A value within this share of its range from a bound lies on it. */
    private static final double ON_BOUND = 1e-3;

    private OptimumSummary() {}

    static void addTo(ReportBuilder builder) {
        builder.outcome.best().ifPresent(best -> {
            list(builder, best);
            plot(builder);
        });
        if (builder.outcome.complete() && builder.outcome.rows().size() >= builder.plan.runs()) {
            builder.notes.add(
                    "The optimiser used up its " + builder.plan.runs() + " runs before it converged. Allow it more.");
        }
    }

    private static void list(ReportBuilder builder, StudyOutcome.Entry best) {
        List<List<String>> rows = new ArrayList<>();
        JsonObject variables = new JsonObject();
        for (int k = 0; k < builder.plan.variables().size(); k++) {
            StudyVariable variable = builder.plan.variables().get(k);
            String value = best.trial().values().get(k);
            rows.add(List.of(variable.name(), value));
            variables.addProperty(variable.name(), value);
            if (builder.outcome.complete() && Math.abs(variable.share(variable.number(value)) - 0.5) > 0.5 - ON_BOUND) {
                builder.notes.add(
                        "The best " + variable.name() + " lies on its bound. A wider range may hold a better one.");
            }
        }
        builder.json.add("optimum", variables);
        for (StudyMeasure measure : builder.plan.measures()) {
            rows.add(List.of(measure.name(), measure.format(best.value(measure))));
            ReportBuilder.put(builder.append("at_optimum", measure), "value", best.value(measure));
        }
        builder.listings.add(
                new Report.Listing(builder.outcome.complete() ? "Optimum" : "Best so far", List.of(), rows));
        best.run()
                .ifPresent(run ->
                        run.warnings().values().forEach(message -> builder.notes.add("At the optimum: " + message)));
    }

    private static void plot(ReportBuilder builder) {
        StudyMeasure goal = builder.plan.goal();
        List<StudyOutcome.Entry> rows = builder.outcome.rows();
        double[] runs = IntStream.rangeClosed(1, rows.size()).asDoubleStream().toArray();
        double[] values = rows.stream().mapToDouble(row -> row.value(goal)).toArray();
        double[] record = values.clone();
        for (int k = 1; k < record.length; k++) {
            record[k] = Double.isNaN(record[k - 1]) || goal.cost(values[k]) < goal.cost(record[k - 1])
                    ? values[k]
                    : record[k - 1];
        }
        double[] places = Arrays.stream(values).map(goal::scaled).toArray();
        Axis across = ReportBuilder.axis("Run", "", false, Arrays.stream(runs), 0.03);
        List<Line> lines = List.of(
                new Line(
                        "Best so far",
                        new Curve(runs, Arrays.stream(record).map(goal::scaled).toArray()),
                        1),
                new Line("Run", new Curve(runs, places), 0).withMarks());
        Axis up = ReportBuilder.axis(
                goal.name(), goal.unit().toString(), goal.isLogarithmic(), Arrays.stream(places), 0.06);
        builder.add("progress", Figure.of(across, up, lines), marks(rows, places));
        for (int k = 0; k < builder.plan.variables().size(); k++) {
            StudyVariable variable = builder.plan.variables().get(k);
            int index = k;
            double[] path = rows.stream()
                    .mapToDouble(row -> variable.number(row.trial().values().get(index)))
                    .toArray();
            Axis range = ReportBuilder.axis(
                    variable.name(),
                    variable.unit().toString(),
                    false,
                    DoubleStream.of(variable.low(), variable.high()),
                    0.06);
            builder.add(
                    "variable-" + (k + 1),
                    Figure.of(across, range, List.of(new Line(variable.name(), new Curve(runs, path), 2).withMarks())),
                    marks(rows, path));
        }
    }

    private static List<StudyReport.Mark> marks(List<StudyOutcome.Entry> rows, double[] places) {
        return IntStream.range(0, rows.size())
                .filter(k -> Double.isFinite(places[k]))
                .mapToObj(
                        k -> new StudyReport.Mark(k + 1, places[k], rows.get(k).trial()))
                .toList();
    }
}
