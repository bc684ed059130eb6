package org.kerrline.reports;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;

/** One row of a listing and its object in JSON, so that each figure is named once for both. */
final class Row {
    private static final String NONE = "–";

    private final SequencedMap<String, String> texts = new LinkedHashMap<>();
    private final JsonObject json = new JsonObject();

    Row text(String key, String heading, String text) {
        return text(key, text).shown(heading, text);
    }

    /** For JSON alone. */
    Row text(String key, String text) {
        json.addProperty(key, text);
        return this;
    }

    /** For JSON alone. */
    Row flag(String key, boolean flag) {
        json.addProperty(key, flag);
        return this;
    }

    /** A number with no unit, such as a price, with all its digits. */
    Row plain(String key, String heading, double value) {
        return number(key, value).shown(heading, Double.isFinite(value) ? Quantity.format(value, 12) : NONE);
    }

    Row count(String key, String heading, long count) {
        return count(key, count).shown(heading, Long.toString(count));
    }

    /** For JSON alone. */
    Row count(String key, long count) {
        json.addProperty(key, count);
        return this;
    }

    /** To so many decimals. The key ends in the unit. */
    Row fixed(String key, String heading, double value, int decimals, String unit) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
        return number(key, value).shown(heading, Double.isFinite(value) ? (text + " " + unit).strip() : NONE);
    }

    /** In SI units for JSON, and in a unit that suits it for people. */
    Row measured(String key, String heading, double value, Measure measure, UnitSystem units, int digits) {
        return number(key, value).shown(heading, Double.isFinite(value) ? measure.format(value, units, digits) : NONE);
    }

    /** For JSON alone. */
    Row number(String key, double value) {
        json.add(key, Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE);
        return this;
    }

    /** For people alone. */
    Row shown(String heading, String text) {
        texts.put(heading, text.isEmpty() ? NONE : text);
        return this;
    }

    Row nest(String key, List<Row> rows) {
        JsonArray array = new JsonArray();
        rows.forEach(row -> array.add(row.json));
        json.add(key, array);
        return this;
    }

    /** The whole JSON document, with this row at its top. */
    String toJson(List<String> notes) {
        Gson gson = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create();
        JsonArray array = new JsonArray();
        notes.forEach(array::add);
        json.add("notes", array);
        return gson.toJson(json);
    }

    /** Those figures that are defined, one to a line. */
    Report.Listing asList(String title) {
        return new Report.Listing(
                title,
                List.of(),
                texts.entrySet().stream()
                        .filter(entry -> !entry.getValue().equals(NONE))
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    /** Nothing if there is no row. A column with no figure in it is left out. */
    static Stream<Report.Listing> table(String title, List<Row> rows) {
        List<String> headings = rows.stream()
                .flatMap(row -> row.texts.keySet().stream())
                .distinct()
                .filter(heading -> rows.stream()
                        .anyMatch(row -> !row.texts.getOrDefault(heading, NONE).equals(NONE)))
                .toList();
        List<List<String>> cells = rows.stream()
                .map(row -> headings.stream()
                        .map(heading -> row.texts.getOrDefault(heading, NONE))
                        .toList())
                .toList();
        return Stream.of(new Report.Listing(title, headings, cells)).filter(_ -> !rows.isEmpty());
    }

    /** Takes the figures of a row of another listing into its own JSON. */
    Row including(Row other) {
        other.json.asMap().forEach(json::add);
        return this;
    }
}
