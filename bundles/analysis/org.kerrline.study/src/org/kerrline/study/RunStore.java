package org.kerrline.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.Encodings;
import org.kerrline.io.Npy;
import org.kerrline.results.Result;

/**
 * One file for each finished run, named by its fingerprint and written atomically. Any number of processes may share it.
 *
 * @param build of the Kerrline that is running
 */
public record RunStore(Path folder, String build) {
    /** Of all that a study's folder holds. */
    public static final int FORMAT = 1;

    /** Release 0.1.0 kept no list of the metrics in a record. It took these for each of the record's origins. */
    private static final Map<String, List<String>> UNLISTED = Map.of(
            "RECEIVER", List.of("q", "snr", "ber", "errors", "jitter"),
            "FIELD",
                    List.of(
                            "energy peakPower fwhm rmsWidth delay fwhmBandwidth rmsBandwidth bandwidth20dB frequencyShift chirp exactError peakIntensity beamWidth"
                                    .split(" ")),
            "BUDGET", List.of("power", "osnr", "dispersion", "gdd", "nonlinearPhase"));

    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    /** @param study the folder of the study */
    static RunStore in(Path study, String build) {
        return new RunStore(study.resolve("runs"), build);
    }

    /** @throws IOException whose message can follow a colon, if a newer Kerrline has written to a study's folder */
    public static void requireKnownFormat(Path study) throws IOException {
        Path marker = in(study, "").marker();
        String format = Files.isRegularFile(marker)
                ? Encodings.decode(Files.readAllBytes(marker)).strip()
                : "";
        if (format.matches("\\d{1,9}") && Integer.parseInt(format) > FORMAT) {
            throw new IOException("it is in study format " + format
                    + ", which is newer than this program reads. Update Kerrline, or choose another folder.");
        }
    }

    private Path marker() {
        return folder.resolve("format");
    }

    private Path file(String key, String extension) {
        return folder.resolve(key.substring(0, 2)).resolve(key + extension);
    }

    /** A file that is damaged counts as missing, and its run is done again. */
    Optional<RunRecord> read(String key) {
        try {
            return Optional.ofNullable(GSON.fromJson(
                            withMetrics(JsonParser.parseString(Files.readString(file(key, ".json")))), RunRecord.class))
                    .filter(run -> Stream.of(
                                    run.failure(),
                                    run.origins(),
                                    run.values(),
                                    run.metrics(),
                                    run.warnings(),
                                    run.build())
                            .allMatch(Objects::nonNull));
        } catch (IOException | JsonParseException missing) {
            return Optional.empty();
        }
    }

    private static JsonElement withMetrics(JsonElement stored) {
        if (stored instanceof JsonObject run
                && !run.has("metrics")
                && run.get("origins") instanceof JsonArray origins) {
            JsonObject metrics = new JsonObject();
            UNLISTED.forEach((origin, ids) -> ids.stream()
                    .filter(_ -> origins.contains(new JsonPrimitive(origin)))
                    .forEach(id -> metrics.addProperty(id, "")));
            run.add("metrics", metrics);
        }
        return stored;
    }

    /** Whether a record of release 0.1.0 may hold the metric of this key. */
    static boolean isUnlisted(String key) {
        return UNLISTED.values().stream().anyMatch(ids -> ids.contains(key));
    }

    boolean hasField(String key) {
        return Files.isRegularFile(file(key, ".npy"));
    }

    /** The output of a run of a study that keeps fields. */
    public Field field(String key, Grid grid) throws IOException {
        return Npy.readField(file(key, ".npy"), grid);
    }

    /**
     * The record comes last, so that one that exists is whole. It keeps the metrics that this build stored for the run before.
     *
     * @return the record as it is stored
     */
    RunRecord write(String key, RunRecord run, Optional<Result> kept) throws IOException {
        Files.createDirectories(folder.resolve(key.substring(0, 2)));
        if (!Files.exists(marker())) {
            AtomicFile.write(marker(), FORMAT + "\n");
        }
        if (kept.isPresent()) {
            AtomicFile.write(
                    file(key, ".npy"),
                    out -> Npy.write(kept.get().last().field(), kept.get().grid(), out));
        }
        RunRecord fresh =
                new RunRecord(run.failure(), run.origins(), run.values(), run.metrics(), run.warnings(), build);
        RunRecord stored = read(key)
                .filter(earlier -> earlier.build().equals(build) && !run.isFailed())
                .map(fresh::plus)
                .orElse(fresh);
        AtomicFile.write(file(key, ".json"), GSON.toJson(stored));
        return stored;
    }

    void forget(String key) throws IOException {
        Files.deleteIfExists(file(key, ".json"));
    }
}
