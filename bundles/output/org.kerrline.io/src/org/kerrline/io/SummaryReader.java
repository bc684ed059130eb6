package org.kerrline.io;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.files.FileContent;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Effort;
import org.kerrline.results.Errors;
import org.kerrline.results.Failure;
import org.kerrline.results.Provenance;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;

/** Reads back what {@link Summary} wrote. */
final class SummaryReader {

    private final Result outline;
    private final Provenance provenance;
    private final SortedMap<String, String> inputs;
    private final List<Integer> components = new ArrayList<>();

    SummaryReader(String text) throws IOException {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            int format = json.get("format").getAsInt();
            if (format > Summary.FORMAT) {
                throw new IOException("it is in result format " + format
                        + ", which is newer than this program reads. Update Kerrline.");
            }
            provenance = new Provenance(
                    text(json, "link"),
                    text(json, "link_file"),
                    text(json, "version"),
                    texts(json, "plugins"),
                    new TreeMap<>());
            inputs = texts(json, "inputs");
            if (!inputs.values().stream()
                    .allMatch(part -> part.matches(SavedResult.INPUTS + "/" + SavedResult.DIGEST))) {
                throw new JsonParseException("Not a part of a result");
            }
            outline = outline(json);
        } catch (RuntimeException malformed) {
            // Gson reports a value of the wrong type, or a missing one, by one of several unchecked exceptions.
            throw new IOException(
                    "its " + SavedResult.SUMMARY + " is damaged, or is not one of Kerrline's. Run the link again.");
        }
    }

    /** The result with no fields. */
    private Result outline(JsonObject json) {
        Grid grid = grid(json.getAsJsonObject("grid"));
        Setup setup = new Setup(
                text(json, "name"),
                grid,
                json.get("length").getAsDouble(),
                number(json, "repetition_rate"),
                text(json, "integrator"),
                text(json, "fourier"),
                json.get("seed").getAsLong());
        List<Sample> samples = new ArrayList<>();
        for (JsonElement element : json.getAsJsonArray("samples")) {
            JsonObject sample = element.getAsJsonObject();
            components.add(sample.get("components").getAsInt());
            samples.add(new Sample(
                    sample.get("z").getAsDouble(),
                    new Field(1, 1),
                    sample.has("after") ? text(sample, "after") : "",
                    sample.get("elements").getAsLong(),
                    number(sample, "step").orElse(Double.NaN),
                    number(sample, "conservation_error").orElse(Double.NaN),
                    number(sample, "exact_error").orElse(Double.NaN)));
        }
        List<Warning> warnings = json.getAsJsonArray("warnings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(warning -> new Warning(
                        text(warning, "code"),
                        text(warning, "message"),
                        warning.has("grid") ? Optional.of(grid(warning.getAsJsonObject("grid"))) : Optional.empty()))
                .toList();
        return new Result(
                setup,
                Result.Status.valueOf(text(json, "status").toUpperCase(Locale.ROOT)),
                json.has("failure") ? Optional.of(failure(json)) : Optional.empty(),
                samples,
                warnings,
                new Effort(
                        json.get("steps").getAsLong(),
                        json.get("rejected_steps").getAsLong(),
                        json.get("solve_seconds").getAsDouble()),
                new Errors(
                        number(json, "estimated_error"),
                        number(json, "grid_error"),
                        number(json, "estimated_error_dB")),
                json.has("cavities")
                        ? json.getAsJsonArray("cavities").asList().stream()
                                .map(each -> cavity(each.getAsJsonObject()))
                                .toList()
                        : List.of());
    }

    private static BuildUp cavity(JsonObject json) {
        Function<String, DoubleStream> numbers =
                key -> json.getAsJsonArray(key).asList().stream().mapToDouble(JsonElement::getAsDouble);
        return new BuildUp(
                text(json, "name"),
                BuildUp.Outcome.valueOf(text(json, "outcome").toUpperCase(Locale.ROOT)),
                json.get("period").getAsInt(),
                json.get("pulses").getAsInt(),
                numbers.apply("energies").toArray(),
                numbers.apply("changes")
                        .map(change -> change < 0 ? Double.NaN : change)
                        .toArray());
    }

    private static Grid grid(JsonObject json) {
        if (json.has("axes")) {
            List<GridAxis> axes = json.getAsJsonArray("axes").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(axis -> new GridAxis(
                            text(axis, "name"),
                            Boundary.valueOf(text(axis, "boundary").toUpperCase(Locale.ROOT)),
                            axis.get("points").getAsInt(),
                            axis.get("from").getAsDouble(),
                            axis.get("to").getAsDouble()))
                    .toList();
            return json.has("wavelength")
                    ? Grid.physical(axes, json.get("wavelength").getAsDouble())
                    : Grid.normalized(axes);
        }
        int points = json.get("points").getAsInt();
        double window = json.get("window").getAsDouble();
        return json.has("wavelength")
                ? Grid.physical(points, window, json.get("wavelength").getAsDouble())
                : Grid.normalized(points, window);
    }

    private static String text(JsonObject json, String key) {
        return json.get(key).getAsString();
    }

    private static SortedMap<String, String> texts(JsonObject json, String key) {
        SortedMap<String, String> texts = new TreeMap<>();
        json.getAsJsonObject(key).asMap().forEach((name, value) -> texts.put(name, value.getAsString()));
        return texts;
    }

    private static OptionalDouble number(JsonObject json, String key) {
        return json.has(key) ? OptionalDouble.of(json.get(key).getAsDouble()) : OptionalDouble.empty();
    }

    /** For each file that the link reads, the part of the result that holds it. */
    SortedMap<String, String> inputs() {
        return inputs;
    }

    int samples() {
        return components.size();
    }

    Grid grid() {
        return outline.grid();
    }

    /** @param fields one for each sample, all with the most components that any has */
    SavedResult with(List<Field> fields, SortedMap<String, FileContent> contents) {
        List<Sample> samples = new ArrayList<>();
        for (Sample bare : outline.samples()) {
            Field whole = fields.get(samples.size());
            int count = Math.clamp(components.get(samples.size()), 1, whole.components());
            Field field = new Field(
                    IntStream.range(0, count).mapToObj(whole::component).toList());
            samples.add(new Sample(
                    bare.z(),
                    field,
                    bare.after(),
                    bare.elements(),
                    bare.step(),
                    bare.conservationError(),
                    bare.exactError()));
        }
        return new SavedResult(
                new Result(
                        outline.setup(),
                        outline.status(),
                        outline.failure(),
                        samples,
                        outline.warnings(),
                        outline.effort(),
                        outline.errors(),
                        outline.cavities()),
                new Provenance(
                        provenance.link(), provenance.file(), provenance.product(), provenance.plugins(), contents));
    }

    /** Release 0.1.0 kept the message alone. */
    private static Failure failure(JsonObject json) {
        return new Failure(
                json.has("failure_kind")
                        ? Failure.Kind.valueOf(text(json, "failure_kind").toUpperCase(Locale.ROOT))
                        : Failure.Kind.LINK,
                json.has("failure_culprit") ? text(json, "failure_culprit") : "",
                text(json, "failure"),
                Optional.empty());
    }
}
