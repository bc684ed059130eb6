package org.kerrline.study.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.Csv;
import org.kerrline.study.RunRecord;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyVariable;

/** The runs of a study as CSV. It holds no times, so it is the same wherever and however the study ran. */
public final class StudyTable {
    private StudyTable() {}

    public static void write(StudyOutcome outcome, OutputStream bytes) throws IOException {
        StudyPlan plan = outcome.plan();
        boolean seeded =
                outcome.rows().stream().anyMatch(row -> row.trial().seed().isPresent());
        double[] weights = plan.hasNodes() ? plan.quadrature().weights() : new double[0];
        List<String> headings = new ArrayList<>(List.of("Run"));
        plan.variables().forEach(variable -> headings.add(variable.title()));
        if (seeded || plan.hasNodes()) {
            headings.add(seeded ? "Seed" : "Weight");
        }
        plan.measures().forEach(measure -> headings.add(measure.title()));
        headings.addAll(List.of("Status", "Warnings", "Failure"));
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        out.write(headings.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n")));
        for (int index = 0; index < outcome.rows().size(); index++) {
            StudyOutcome.Entry row = outcome.rows().get(index);
            List<String> cells = new ArrayList<>(List.of(Integer.toString(index + 1)));
            for (int k = 0; k < plan.variables().size(); k++) {
                StudyVariable variable = plan.variables().get(k);
                String value = row.trial().values().get(k);
                cells.add(variable.numeric() ? Quantity.format(variable.number(value), 12) : Csv.text(value));
            }
            row.trial().seed().ifPresent(seed -> cells.add(Long.toString(seed)));
            if (plan.hasNodes()) {
                cells.add(number(weights[index]));
            }
            plan.measures().forEach(measure -> cells.add(number(row.value(measure))));
            cells.add(row.isDone() ? "done" : row.isFailed() ? "failed" : "missing");
            cells.add(text(row.run().map(run -> String.join(" ", run.warnings().keySet()))));
            cells.add(text(row.run().map(RunRecord::failure)));
            out.write(String.join(",", cells) + "\n");
        }
        out.flush();
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    private static String text(Optional<String> text) {
        return text.filter(known -> !known.isEmpty()).map(Csv::text).orElse("");
    }
}
