package org.kerrline.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.files.Digests;
import org.kerrline.files.Encodings;
import org.kerrline.files.Xml;

/**
 * Knows Kerrline's files by their content, in a folder that has no record of them: release 0.1.0 kept none, and a copy may
 * lack it. A name alone proves nothing, since a measurement may have been put in a file's place.
 */
record UnrecordedOutput(Path folder) {
    private static final String SVG =
            "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='";
    private static final String COMPARISON = "integrator,variant,setting,steps,seconds,error\n";
    private static final Pattern QUOTED_CELL = Pattern.compile("\\G,?\"((?:[^\"]|\"\")*+)\"");
    private static final Pattern NPY_SHAPE =
            Pattern.compile("(?s).NUMPY.*?'descr': '(<\\w+)'.*?'shape': \\((\\d+),.*?\n");
    private static final int HEAD_BYTES = 1 << 16;

    /** The files of a folder that was copied have their times in any order, within about this much. */
    private static final Duration COPYING = Duration.ofMinutes(10);

    /** A summary holds its link, and a plot its picture. */
    private static final int MOST_BYTES = 64 << 20;

    /** The file that was written last comes last. Any that is much younger has been edited since. */
    List<String> namesOf(FolderKind kind) throws IOException {
        List<String> names = lookingLike(kind);
        List<String> unedited = new ArrayList<>();
        for (String name : names) {
            if (modified(name).isBefore(modified(names.getLast()).plus(COPYING))) {
                unedited.add(name);
            }
        }
        return unedited;
    }

    private Instant modified(String name) throws IOException {
        return Files.getLastModifiedTime(folder.resolve(name)).toInstant();
    }

    private List<String> lookingLike(FolderKind kind) throws IOException {
        return switch (kind) {
            case RUN ->
                Stream.concat(
                                report(
                                        "receiver",
                                        "channels",
                                        "eye",
                                        "constellation-1",
                                        "constellation-2",
                                        "quality",
                                        "jitter",
                                        "measured-osnr")
                                        .stream(),
                                result().stream())
                        .toList();
            case BUDGET ->
                report(
                        "budget",
                        "nonlinear_phase_rad",
                        "power",
                        "dispersion",
                        "osnr",
                        "nonlinear-phase",
                        "dgd",
                        "gn-snr");
            case SOLITON -> report("soliton", "map_strength", "breathing", "orbit", "width", "pulse");
            case COMPARE ->
                text("compare.csv", HEAD_BYTES).startsWith(COMPARISON)
                        ? isPlot("compare.svg") ? List.of("compare.svg", "compare.csv") : List.of("compare.csv")
                        : List.of();
            case STUDY -> study();
            case DESIGN, CHECK -> List.of();
        };
    }

    /** @param key one that only this report's JSON has */
    private List<String> report(String name, String key, String... figures) {
        JsonObject json = json(name + ".json");
        if (!json.has(key) || !json.has("notes")) {
            return List.of();
        }
        Stream<String> plots = Stream.of(figures).flatMap(figure -> Stream.of(figure + ".svg", figure + ".csv"));
        return Stream.concat(plots.filter(this::isPlot), Stream.of(name + ".json"))
                .toList();
    }

    private List<String> study() {
        JsonObject json = json("study.json");
        if (!(json.get("files") instanceof JsonArray files) || !json.has("kind") || !json.has("complete")) {
            return List.of();
        }
        Stream<String> listed = files.asList().stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .filter(name -> name.matches("[\\w-]+\\.\\w+"))
                .filter(name -> switch (name) {
                    case "table.csv" -> text(name, HEAD_BYTES).startsWith("\"Run\",");
                    case "optimum.link" -> Files.isRegularFile(folder.resolve(name));
                    default -> name.endsWith(".npy") ? array(name).isPresent() : isPlot(name);
                });
        return Stream.concat(listed, Stream.of("study.json")).toList();
    }

    /** A plot's SVG, or the CSV whose first headings are the titles in that. */
    private boolean isPlot(String name) {
        String svg = text(name.replaceFirst("\\.csv$", ".svg"), MOST_BYTES);
        if (!svg.startsWith(SVG) || name.endsWith(".svg")) {
            return svg.startsWith(SVG);
        }
        String table = text(name, HEAD_BYTES);
        List<String> headings = QUOTED_CELL
                .matcher(table)
                .results()
                .limit(2)
                .map(cell -> cell.group(1).replace("\"\"", "\""))
                .toList();
        if (headings.size() < 2) {
            // A map has one heading, and a plot with no line has none.
            return table.equals("\n")
                    || headings.stream().anyMatch(heading -> heading.matches(".* by .* down and .* across"));
        }
        return headings.stream()
                .allMatch(heading -> svg.contains(Xml.escape(heading.replaceFirst(".*: ", "")) + "</text>"));
    }

    private List<String> result() throws IOException {
        SummaryReader summary;
        try {
            summary = new SummaryReader(text(SavedResult.SUMMARY, MOST_BYTES));
        } catch (IOException foreign) {
            return List.of();
        }
        List<String> names = new ArrayList<>();
        Grid grid = summary.grid();
        for (int a = 0; a < grid.rank(); a++) {
            addIfShaped(
                    names, SavedResult.fileOf(grid.axis(a)), "<f8", grid.axis(a).points());
        }
        addIfShaped(names, SavedResult.DISTANCES, "<f8", summary.samples());
        addIfShaped(names, SavedResult.EVOLUTION, "<c16", summary.samples());
        if (isOutputField(summary)) {
            names.add(SavedResult.FIELD);
        }
        for (String copy : summary.inputs().values()) {
            if (Files.isRegularFile(folder.resolve(copy)) && copy.endsWith(Digests.of(folder.resolve(copy)))) {
                names.add(copy);
            }
        }
        names.add(SavedResult.SUMMARY);
        return names;
    }

    private void addIfShaped(List<String> names, String name, String type, int length) {
        if (array(name)
                .filter(header ->
                        header.group(1).equals(type) && header.group(2).equals("" + length))
                .isPresent()) {
            names.add(name);
        }
    }

    /** It is the last sample of the evolution. If that was deleted to save room, its size must do. */
    private boolean isOutputField(SummaryReader summary) throws IOException {
        Optional<MatchResult> header =
                array(SavedResult.FIELD).filter(found -> found.group(1).equals("<c16"));
        if (header.isEmpty()
                || !new JsonPrimitive("done").equals(json(SavedResult.SUMMARY).get("status"))) {
            return false;
        }
        Path file = folder.resolve(SavedResult.FIELD);
        long bytes = Files.size(file) - header.get().end();
        Optional<MatchResult> evolution = array(SavedResult.EVOLUTION);
        if (evolution.isEmpty()) {
            return bytes
                    == Double.parseDouble(header.get().group(2))
                            * 2
                            * Double.BYTES
                            * summary.grid().points();
        }
        Path samples = folder.resolve(SavedResult.EVOLUTION);
        long sampleBytes = (Files.size(samples) - evolution.get().end()) / Math.max(1, summary.samples());
        try (InputStream field = Files.newInputStream(file);
                InputStream last = Files.newInputStream(samples)) {
            field.skipNBytes(header.get().end());
            last.skipNBytes(Files.size(samples) - sampleBytes);
            for (byte[] block = field.readNBytes(HEAD_BYTES); block.length > 0; block = field.readNBytes(HEAD_BYTES)) {
                if (!Arrays.equals(block, last.readNBytes(block.length))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The header of a NumPy array, with its type and its first dimension. */
    private Optional<MatchResult> array(String name) {
        Matcher header = NPY_SHAPE.matcher(new String(head(name, 1 << 10), StandardCharsets.ISO_8859_1));
        return header.lookingAt() ? Optional.of(header.toMatchResult()) : Optional.empty();
    }

    private JsonObject json(String name) {
        try {
            return JsonParser.parseString(text(name, MOST_BYTES)) instanceof JsonObject object
                    ? object
                    : new JsonObject();
        } catch (JsonParseException foreign) {
            return new JsonObject();
        }
    }

    private String text(String name, int most) {
        return Encodings.decode(head(name, most), StandardCharsets.UTF_8);
    }

    /** Nothing, if it is no file that can be read. */
    private byte[] head(String name, int most) {
        if (!Files.isRegularFile(folder.resolve(name))) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return in.readNBytes(most);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
