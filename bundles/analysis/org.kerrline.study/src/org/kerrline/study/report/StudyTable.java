package org.kerrline.study.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.Csv;
import org.kerrline.study.RunRecord;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyVariable;

/** The runs of a study as a table. It holds no times, so it is the same wherever and however the study ran. */
public final class StudyTable {
    private StudyTable() {}

    /** As CSV. */
    public static void write(StudyOutcome outcome, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        out.write(headings(outcome).stream().map(Csv::text).collect(Collectors.joining(",", "", "\n")));
        for (List<Cell> row : rows(outcome)) {
            out.write(row.stream()
                    .map(cell -> cell.kind == Kind.TEXT && !cell.text.isEmpty() ? Csv.text(cell.text) : cell.text)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        out.flush();
    }

    /** An array for each column, by its heading. A number that is missing is null. */
    static JsonObject json(StudyOutcome outcome) {
        JsonObject table = new JsonObject();
        List<List<Cell>> rows = rows(outcome);
        for (String heading : headings(outcome)) {
            JsonArray column = new JsonArray();
            rows.stream()
                    .map(row -> row.get(table.size()))
                    .forEach(cell -> column.add(
                            cell.kind != Kind.NUMBER
                                    ? new JsonPrimitive(cell.text)
                                    : cell.text.matches("[-\\d.eE]+")
                                            ? new JsonPrimitive(new BigDecimal(cell.text))
                                            : JsonNull.INSTANCE));
            table.add(table.has(heading) ? heading + " " + (table.size() + 1) : heading, column);
        }
        return table;
    }

    /** A word is ours, and a text may be the user's. */
    private enum Kind {
        NUMBER,
        WORD,
        TEXT
    }

    private record Cell(Kind kind, String text) {
        static Cell of(double value) {
            return new Cell(Kind.NUMBER, Double.isNaN(value) ? "" : Double.toString(value));
        }
    }

    private static List<String> headings(StudyOutcome outcome) {
        StudyPlan plan = outcome.plan();
        boolean seeded =
                outcome.rows().stream().anyMatch(row -> row.trial().seed().isPresent());
        List<String> headings = new ArrayList<>(List.of("Run"));
        plan.variables().forEach(variable -> headings.add(variable.title()));
        if (seeded || plan.hasNodes()) {
            headings.add(seeded ? "Seed" : "Weight");
        }
        plan.measures().forEach(measure -> headings.add(measure.title()));
        headings.addAll(List.of("Status", "Warnings", "Failure"));
        return headings;
    }

    private static List<List<Cell>> rows(StudyOutcome outcome) {
        StudyPlan plan = outcome.plan();
        double[] weights = plan.hasNodes() ? plan.quadrature().weights() : new double[0];
        List<List<Cell>> rows = new ArrayList<>();
        for (StudyOutcome.Entry row : outcome.rows()) {
            List<Cell> cells = new ArrayList<>(List.of(new Cell(Kind.NUMBER, Integer.toString(rows.size() + 1))));
            for (int k = 0; k < plan.variables().size(); k++) {
                StudyVariable variable = plan.variables().get(k);
                String value = row.trial().values().get(k);
                cells.add(
                        variable.numeric()
                                ? new Cell(Kind.NUMBER, Quantity.format(variable.number(value), 12))
                                : new Cell(Kind.TEXT, value));
            }
            row.trial().seed().ifPresent(seed -> cells.add(new Cell(Kind.NUMBER, Long.toString(seed))));
            if (plan.hasNodes()) {
                cells.add(Cell.of(weights[rows.size()]));
            }
            plan.measures().forEach(measure -> cells.add(Cell.of(row.value(measure))));
            cells.add(new Cell(Kind.WORD, row.isDone() ? "done" : row.isFailed() ? "failed" : "missing"));
            cells.add(new Cell(
                    Kind.TEXT,
                    row.run()
                            .map(run -> String.join(" ", run.warnings().keySet()))
                            .orElse("")));
            cells.add(new Cell(Kind.TEXT, row.run().map(RunRecord::failure).orElse("")));
            rows.add(cells);
        }
        return rows;
    }
}
