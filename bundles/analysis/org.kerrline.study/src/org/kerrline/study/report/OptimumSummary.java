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
import org.kerrline.study.plan.Gauge;
import org.kerrline.study.plan.Knob;

/** The best run of an optimisation, and the way to it. */
final class OptimumSummary {
    /** A value within this share of its range from a bound lies on it. */
    private static final double ON_BOUND = 1e-3;

    private OptimumSummary() {}

    static void addTo(Draft draft) {
        draft.outcome.best().ifPresent(best -> {
            list(draft, best);
            plot(draft);
        });
        if (draft.outcome.complete() && draft.outcome.rows().size() >= draft.plan.runs()) {
            draft.notes.add(
                    "The optimiser used up its " + draft.plan.runs() + " runs before it converged. Allow it more.");
        }
    }

    private static void list(Draft draft, StudyOutcome.Entry best) {
        List<List<String>> rows = new ArrayList<>();
        JsonObject variables = new JsonObject();
        for (int k = 0; k < draft.plan.knobs().size(); k++) {
            Knob knob = draft.plan.knobs().get(k);
            String value = best.trial().values().get(k);
            rows.add(List.of(knob.name(), value));
            variables.addProperty(knob.name(), value);
            if (draft.outcome.complete() && Math.abs(knob.share(knob.number(value)) - 0.5) > 0.5 - ON_BOUND) {
                draft.notes.add("The best " + knob.name() + " lies on its bound. A wider range may hold a better one.");
            }
        }
        draft.json.add("optimum", variables);
        for (Gauge gauge : draft.plan.gauges()) {
            rows.add(List.of(gauge.name(), gauge.format(best.value(gauge))));
            Draft.put(draft.append("at_optimum", gauge), "value", best.value(gauge));
        }
        draft.listings.add(new Report.Listing(draft.outcome.complete() ? "Optimum" : "Best so far", List.of(), rows));
        best.run()
                .ifPresent(run ->
                        run.warnings().values().forEach(message -> draft.notes.add("At the optimum: " + message)));
    }

    private static void plot(Draft draft) {
        Gauge goal = draft.plan.goal();
        List<StudyOutcome.Entry> rows = draft.outcome.rows();
        double[] runs = IntStream.rangeClosed(1, rows.size()).asDoubleStream().toArray();
        double[] values = rows.stream().mapToDouble(row -> row.value(goal)).toArray();
        double[] record = values.clone();
        for (int k = 1; k < record.length; k++) {
            record[k] = Double.isNaN(record[k - 1]) || goal.cost(values[k]) < goal.cost(record[k - 1])
                    ? values[k]
                    : record[k - 1];
        }
        double[] places = Arrays.stream(values).map(goal::scaled).toArray();
        Axis across = Draft.axis("Run", "", false, Arrays.stream(runs), 0.03);
        List<Line> lines = List.of(
                new Line(
                        "Best so far",
                        new Curve(runs, Arrays.stream(record).map(goal::scaled).toArray()),
                        1),
                new Line("Run", new Curve(runs, places), 0).withMarks());
        Axis up = Draft.axis(
                goal.name(), goal.unit().toString(), goal.merit().isLogarithmic(), Arrays.stream(places), 0.06);
        draft.add("progress", Figure.of(across, up, lines), marks(rows, places));
        for (int k = 0; k < draft.plan.knobs().size(); k++) {
            Knob knob = draft.plan.knobs().get(k);
            int index = k;
            double[] path = rows.stream()
                    .mapToDouble(row -> knob.number(row.trial().values().get(index)))
                    .toArray();
            Axis range = Draft.axis(
                    knob.name(), knob.unit().toString(), false, DoubleStream.of(knob.low(), knob.high()), 0.06);
            draft.add(
                    "variable-" + (k + 1),
                    Figure.of(across, range, List.of(new Line(knob.name(), new Curve(runs, path), 2).withMarks())),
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
