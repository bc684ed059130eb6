package org.kerrline.gnpy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.files.Encodings;
import org.kerrline.files.FileErrors;

/**
 * An object in one of GNPy's files. As there, a null counts as absent.
 *
 * @param place names it in messages
 * @param asked the keys that have been asked for, of any object of its file
 */
record Json(JsonObject object, String place, Set<String> asked) {

    static final int MAX_BYTES = 64 << 20;

    private static final Pattern POSITION = Pattern.compile("line \\d+ column \\d+");

    static Json read(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException unreadable) {
            throw new IOException(file + " cannot be read: " + FileErrors.explain(file, unreadable));
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException(file + " is larger than the limit for a GNPy file, 64 MB.");
        }
        // Unlike a table's headings, these names go into the link, where a guess at their code page would garble them.
        Charset charset = Encodings.unicode(bytes)
                .orElseThrow(() -> new IOException(file + " is not in Unicode, which JSON must be. Save it as UTF-8."));
        String text = Encodings.decode(bytes, charset);
        if (text.isBlank()) {
            throw new IOException(file + " is empty.");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement root = JsonParser.parseReader(reader);
            reader.peek();
            // Files in the YANG form have all their content under one key with a colon in it.
            if (root instanceof JsonObject outer
                    && outer.size() == 1
                    && outer.keySet().iterator().next().contains(":")) {
                root = outer.asMap().values().iterator().next();
                if (root instanceof JsonArray list) {
                    root = new JsonObject();
                    root.getAsJsonObject().add(outer.keySet().iterator().next().split(":")[1], list);
                }
            }
            return new Json(new JsonObject(), "", ConcurrentHashMap.newKeySet())
                    .of(YangForm.toPlain(root), file.toString());
        } catch (JsonParseException | MalformedJsonException | EOFException broken) {
            Matcher position = POSITION.matcher(String.valueOf(broken.getMessage()));
            throw new IOException(file + " is not valid JSON" + (position.find() ? " at " + position.group() : "")
                    + ". Mend it there.");
        }
    }

    private Json of(JsonElement element, String where) throws IOException {
        if (element instanceof JsonObject inner) {
            return new Json(inner, where, asked);
        }
        throw new IOException(where + " must be an object in braces.");
    }

    IOException problem(String predicate) {
        return new IOException(place + " " + predicate);
    }

    boolean has(String key) {
        asked.add(key);
        return object.has(key)
                && !object.get(key).isJsonNull()
                && !object.get(key).equals(new JsonPrimitive(""));
    }

    boolean flag(String key, boolean otherwise) throws IOException {
        return has(key) ? text(key).equalsIgnoreCase("true") : otherwise;
    }

    /** None if the list is absent. */
    List<String> texts(String key) throws IOException {
        List<JsonElement> entries = has(key) ? array(key).asList() : List.of();
        if (!entries.stream().allMatch(JsonElement::isJsonPrimitive)) {
            throw problem("must have a list of names as its \"" + key + "\".");
        }
        return entries.stream().map(JsonElement::getAsString).toList();
    }

    /** Its keys that nobody has asked for, but for those whose value is nothing, zero or false. */
    Stream<String> unasked() {
        return object.entrySet().stream()
                .filter(entry -> !asked.contains(entry.getKey())
                        && !entry.getValue().toString().matches("null|false|\\{}|\"?[\\[\\]0.,]*\"?"))
                .map(Map.Entry::getKey);
    }

    double positive(String key) throws IOException {
        if (!(number(key) > 0)) {
            throw problem("must have a number above 0 as its \"" + key + "\".");
        }
        return number(key);
    }

    double positive(String key, double otherwise) throws IOException {
        return has(key) ? positive(key) : otherwise;
    }

    boolean hasObject(String key) {
        return has(key) && object.get(key).isJsonObject();
    }

    private JsonElement get(String key) throws IOException {
        if (!has(key)) {
            throw problem("has no \"" + key + "\". Add it.");
        }
        return object.get(key);
    }

    /** An empty object if it is absent. */
    Json child(String key) throws IOException {
        return of(has(key) ? get(key) : new JsonObject(), place + ", \"" + key + "\",");
    }

    /** This one, with the entries of another where it has none. */
    Json over(Json defaults) {
        JsonObject merged = new JsonObject();
        defaults.object.asMap().forEach(merged::add);
        object.keySet().stream()
                .filter(key -> !object.get(key).isJsonNull())
                .forEach(key -> merged.add(key, object.get(key)));
        return new Json(merged, place, asked);
    }

    /** The objects of a list, each called by one of its keys; none if the list is absent. */
    List<Json> children(String key, String nameKey) throws IOException {
        List<Json> children = new ArrayList<>();
        for (JsonElement element : has(key) ? array(key) : new JsonArray()) {
            Json child = of(element, place + ": entry " + (children.size() + 1) + " of \"" + key + "\"");
            children.add(
                    child.has(nameKey)
                            ? new Json(child.object, place + ": \"" + child.text(nameKey) + "\"", asked)
                            : child);
        }
        return children;
    }

    private JsonArray array(String key) throws IOException {
        if (get(key) instanceof JsonArray array) {
            return array;
        }
        throw problem("must have a list in brackets as its \"" + key + "\".");
    }

    String text(String key) throws IOException {
        if (!get(key).isJsonPrimitive()) {
            throw problem("must have a text as its \"" + key + "\".");
        }
        return get(key).getAsString();
    }

    String text(String key, String otherwise) throws IOException {
        return has(key) ? text(key) : otherwise;
    }

    double number(String key) throws IOException {
        return number(key, get(key));
    }

    double number(String key, double otherwise) throws IOException {
        return has(key) ? number(key) : otherwise;
    }

    double[] numbers(String key) throws IOException {
        JsonArray array = array(key);
        double[] numbers = new double[array.size()];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = number(key, array.get(k));
        }
        return numbers;
    }

    private double number(String key, JsonElement element) throws IOException {
        String text = element.isJsonPrimitive() ? element.getAsString().strip() : "";
        if (text.length() > 40 || !text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw problem("must have a plain number as its \"" + key + "\".");
        }
        return Double.parseDouble(text);
    }
}
