package org.kerrline.gnpy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites what GNPy's YANG form says in lists of objects as its older form says it, so that one reader serves both. */
final class YangForm {
    private YangForm() {}

    static JsonElement toPlain(JsonElement element) {
        if (element instanceof JsonArray array) {
            // YANG writes an empty value as a list of one null.
            if (array.size() == 1 && array.get(0).isJsonNull()) {
                return JsonNull.INSTANCE;
            }
            array.asList().replaceAll(YangForm::toPlain);
        } else if (element instanceof JsonObject object) {
            object.asMap().replaceAll((_, value) -> toPlain(value));
            rewrite(object);
        } else if (element instanceof JsonPrimitive text && text.getAsString().matches("gnpy-[a-z-]+:.+")) {
            return new JsonPrimitive(text.getAsString().split(":", 2)[1]);
        }
        return element;
    }

    private static void rewrite(JsonObject object) {
        for (String key : List.of("per_degree_power_targets", "per_degree_design_bands_targets")) {
            for (JsonObject row : take(object, key)) {
                JsonElement degree = row.remove("degree_uid");
                row.asMap().forEach((kind, value) -> {
                    String name = kind.equals("design_bands") ? "per_degree_design_bands" : kind;
                    JsonObject targets = object.get(name) instanceof JsonObject known ? known : new JsonObject();
                    targets.add(degree instanceof JsonPrimitive uid ? uid.getAsString() : "", value);
                    object.add(name, targets);
                });
            }
        }
        columns(take(object, "loss_coef_per_frequency")).ifPresent(table -> {
            table.add("value", table.remove("loss_coef_value"));
            object.add("loss_coef", table);
        });
        columns(take(object, "g0_per_frequency"))
                .ifPresent(table -> table.asMap().forEach(object::add));
        columns(take(object, "raman_efficiency")).ifPresent(table -> object.add("raman_efficiency", table));
        for (String key : List.of("nf_coef", "nf_fit_coeff")) {
            List<JsonObject> rows = take(object, key);
            rows.sort(Comparator.comparing(row -> String.valueOf(row.get("coef_order"))));
            columns(rows).ifPresent(table -> object.add(key, table.get("nf_coef")));
        }
        if (object.remove("delta_power_range_dict_db") instanceof JsonObject range) {
            JsonArray values = new JsonArray();
            Stream.of("min_value", "max_value", "step").forEach(key -> values.add(range.get(key)));
            object.add("delta_power_range_db", values);
        }
    }

    /** Removes a list of objects, and gives them. Anything else stays. */
    private static List<JsonObject> take(JsonObject object, String key) {
        if (object.get(key) instanceof JsonArray array
                && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
            object.remove(key);
            return array.asList().stream().map(JsonElement::getAsJsonObject).collect(Collectors.toList());
        }
        return new ArrayList<>();
    }

    /** A list for each key of the rows. */
    private static Optional<JsonObject> columns(List<JsonObject> rows) {
        JsonObject table = new JsonObject();
        rows.stream().flatMap(row -> row.keySet().stream()).distinct().forEach(key -> {
            JsonArray column = new JsonArray();
            rows.forEach(row -> column.add(row.get(key)));
            table.add(key, column);
        });
        return Optional.of(table).filter(_ -> !rows.isEmpty());
    }
}
