package org.kerrline.gnpy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kerrline.link.Suggestion;

/** GNPy's library of fibers, amplifiers and defaults. */
final class Equipment {
    private static final String VARIETY = "type_variety";

    private final Path file;
    private final Json json;
    private final Map<String, Json> details = new HashMap<>();
    private final Map<String, Json> used = new LinkedHashMap<>();

    Equipment(Path file) throws IOException {
        this.file = file;
        json = Json.read(file);
        if (!json.has("SI")) {
            throw json.problem("is not a GNPy equipment file: it has no \"SI\".");
        }
    }

    List<Json> all(String section) throws IOException {
        return json.children(section, VARIETY);
    }

    /** The entry of a section that has no variety, or else its first. */
    Json usual(String section) throws IOException {
        List<Json> entries = all(section);
        for (Json entry : entries) {
            if (entry.text(VARIETY, "default").equals("default")) {
                return use(section, entry);
            }
        }
        return entries.isEmpty()
                ? new Json(new JsonObject(), json.place() + ": \"" + section + "\"", json.asked())
                : use(section, entries.getFirst());
    }

    Json variety(String section, String name) throws IOException {
        List<String> known = new ArrayList<>();
        for (Json entry : all(section)) {
            known.add(entry.text(VARIETY, "default"));
            if (known.getLast().equals(name) || entry.texts("other_name").contains(name)) {
                return use(section + " " + name, entry);
            }
        }
        throw json.problem("has no " + section + " of the variety \"" + name + "\". " + Suggestion.among(known, name));
    }

    AmplifierType amplifier(String name) throws IOException {
        return new AmplifierType(this, variety("Edfa", name));
    }

    private Json use(String name, Json entry) {
        used.put(name, entry);
        return entry;
    }

    /** The entries that have been looked up, by their names. */
    Map<String, Json> used() {
        return used;
    }

    /** The file that a key of an entry names. */
    Json beside(Json entry, String key) throws IOException {
        String name = entry.text(key);
        try {
            if (!details.containsKey(name)) {
                details.put(name, Json.read(file.resolveSibling(name)));
            }
            return Objects.requireNonNull(details.get(name));
        } catch (InvalidPathException malformed) {
            throw entry.problem("does not name a valid file as its \"" + key + "\".");
        }
    }

    /** The band and the spacing of an entry of "SI". */
    static Band band(Json spectrum) throws IOException {
        return new Band(
                spectrum.positive("f_min", 191.35e12),
                spectrum.positive("f_max", 196.1e12),
                spectrum.positive("spacing", 50e9));
    }

    IOException problem(String predicate) {
        return json.problem(predicate);
    }
}
