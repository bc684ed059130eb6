package org.kerrline.study.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.DoubleStream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.files.AtomicFile;
import org.kerrline.reports.Report;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.plan.StudyMeasure;
import org.kerrline.study.plan.StudyPlan;

/** Collects the listings, notes, figures and files of a report. */
final class ReportBuilder {
    final StudyOutcome outcome;
    final StudyPlan plan;
    final List<Report.Listing> listings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final JsonObject json = new JsonObject();
    final SequencedMap<String, Figure> figures = new LinkedHashMap<>();
    final Map<String, List<StudyReport.Mark>> marks = new HashMap<>();
    final SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();

    ReportBuilder(StudyOutcome outcome) {
        this.outcome = outcome;
        plan = outcome.plan();
    }

    /** The name is made fit for a file, and unique. */
    void add(String name, Figure figure, List<StudyReport.Mark> runs) {
        String plain = name.replaceAll("[^\\w-]+", "-");
        String unique = plain;
        for (int k = 2; figures.containsKey(unique); k++) {
            unique = plain + "-" + k;
        }
        figures.put(unique, figure);
        marks.put(unique, runs);
    }

    /** A new object at the end of one of the JSON document's arrays. */
    JsonObject append(String array) {
        if (!json.has(array)) {
            json.add(array, new JsonArray());
        }
        JsonObject object = new JsonObject();
        json.getAsJsonArray(array).add(object);
        return object;
    }

    /** A new object for one measure. */
    JsonObject append(String array, StudyMeasure measure) {
        JsonObject object = append(array);
        object.addProperty("metric", id(measure));
        object.addProperty("unit", measure.unit().toString());
        return object;
    }

    /** What is not defined is null. */
    static void put(JsonObject object, String key, double value) {
        object.add(key, Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE);
    }

    static String id(StudyMeasure measure) {
        return measure.id();
    }

    static String number(double value) {
        return Double.isNaN(value) ? "–" : Quantity.format(value, 5);
    }

    /** An axis that holds these places, with a share of their range to spare. */
    static Axis axis(String name, String unit, boolean logarithmic, DoubleStream places, double room) {
        DoubleSummaryStatistics range = places.filter(Double::isFinite).summaryStatistics();
        double spare = room * (range.getMax() - range.getMin());
        return new Axis(name, unit, range.getMin() - spare, range.getMax() + spare, logarithmic);
    }
}
