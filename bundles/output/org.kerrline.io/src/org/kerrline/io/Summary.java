package org.kerrline.io;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.Locale;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Compression;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.analysis.SinglePulse;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Provenance;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;

/** The JSON summary of a result: its figures, and all that is needed besides the fields to open it again. */
final class Summary {

    static final int FORMAT = 1;

    private Summary() {}

    static String text(SavedResult saved, Fourier fourier) {
        JsonObject summary = summarise(saved.result(), fourier);
        Provenance provenance = saved.provenance();
        summary.addProperty("version", provenance.product());
        JsonObject plugins = new JsonObject();
        provenance.plugins().forEach(plugins::addProperty);
        summary.add("plugins", plugins);
        summary.addProperty("link_file", provenance.file());
        summary.addProperty("link", provenance.link());
        JsonObject inputs = new JsonObject();
        provenance.inputs().forEach((name, content) -> inputs.addProperty(name, SavedResult.partOf(content)));
        summary.add("inputs", inputs);
        addExactErrors(summary, saved.result());
        JsonArray samples = new JsonArray();
        saved.result().samples().forEach(sample -> samples.add(describe(sample)));
        summary.add("samples", samples);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(summary) + "\n";
    }

    private static JsonObject describe(Sample sample) {
        JsonObject entry = new JsonObject();
        entry.addProperty("z", sample.z());
        if (!sample.after().isEmpty()) {
            entry.addProperty("after", sample.after());
        }
        entry.addProperty("elements", sample.elements());
        entry.addProperty("components", sample.field().components());
        addIfFinite(entry, "step", sample.step());
        addIfFinite(entry, "conservation_error", sample.conservationError());
        addIfFinite(entry, "exact_error", sample.exactError());
        return entry;
    }

    private static JsonObject summarise(Result result, Fourier fourier) {
        Setup setup = result.setup();
        JsonObject summary = new JsonObject();
        summary.addProperty("format", FORMAT);
        summary.addProperty("name", setup.name());
        summary.addProperty("status", result.status().name().toLowerCase(Locale.ROOT));
        result.failure().ifPresent(failure -> {
            summary.addProperty("failure", failure.message());
            summary.addProperty("failure_kind", failure.kind().name().toLowerCase(Locale.ROOT));
            if (!failure.culprit().isEmpty()) {
                summary.addProperty("failure_culprit", failure.culprit());
            }
        });
        summary.addProperty("units", result.grid().units() == UnitSystem.PHYSICAL ? "SI" : "normalized");
        summary.addProperty("integrator", setup.integrator());
        summary.addProperty("fourier", setup.fourier());
        summary.addProperty("seed", setup.seed());
        summary.add("grid", describe(result.grid()));
        summary.addProperty("length", setup.length());
        setup.repetitionRate().ifPresent(rate -> summary.addProperty("repetition_rate", rate));
        summary.addProperty("reached", result.last().z());
        summary.addProperty("solve_seconds", result.effort().seconds());
        summary.addProperty("steps", result.effort().steps());
        summary.addProperty("rejected_steps", result.effort().rejectedSteps());
        addIfFinite(summary, "conservation_error", result.last().conservationError());
        addIfFinite(summary, "exact_error", result.last().exactError());
        result.errors().steps().ifPresent(error -> addIfFinite(summary, "estimated_error", error));
        result.errors().decibels().ifPresent(error -> addIfFinite(summary, "estimated_error_dB", error));
        result.errors().grid().ifPresent(error -> addIfFinite(summary, "grid_error", error));

        summary.add("input", measure(result.input().field(), result.grid(), fourier));
        if (result.status() == Result.Status.DONE) {
            summary.add("output", measure(result.last().field(), result.grid(), fourier));
        }
        if (!result.cavities().isEmpty()) {
            JsonArray cavities = new JsonArray();
            result.cavities().forEach(cavity -> cavities.add(describe(cavity)));
            summary.add("cavities", cavities);
        }
        JsonArray warnings = new JsonArray();
        for (Warning warning : result.warnings()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("code", warning.code());
            entry.addProperty("message", warning.message());
            warning.remedy().ifPresent(grid -> entry.add("grid", describe(grid)));
            warnings.add(entry);
        }
        summary.add("warnings", warnings);
        return summary;
    }

    /** Pairs of position and error, for as far as the exact solution holds. */
    private static void addExactErrors(JsonObject summary, Result result) {
        JsonArray pairs = new JsonArray();
        for (Sample sample : result.samples()) {
            if (Double.isFinite(sample.exactError())) {
                JsonArray pair = new JsonArray();
                pair.add(sample.z());
                pair.add(sample.exactError());
                pairs.add(pair);
            }
        }
        if (!pairs.isEmpty()) {
            summary.add("exact_errors", pairs);
        }
    }

    private static JsonObject describe(Grid grid) {
        JsonObject entry = new JsonObject();
        entry.addProperty("points", grid.points());
        if (grid.isTimeWindow()) {
            entry.addProperty("window", grid.window());
        } else {
            JsonArray axes = new JsonArray();
            grid.axes().forEach(axis -> axes.add(describe(axis)));
            entry.add("axes", axes);
        }
        if (grid.units() == UnitSystem.PHYSICAL) {
            entry.addProperty("wavelength", grid.wavelength());
        }
        return entry;
    }

    private static JsonObject describe(GridAxis axis) {
        JsonObject entry = new JsonObject();
        entry.addProperty("name", axis.name());
        entry.addProperty("boundary", axis.boundary().id());
        entry.addProperty("points", axis.points());
        entry.addProperty("from", axis.from());
        entry.addProperty("to", axis.to());
        return entry;
    }

    private static JsonObject measure(Field field, Grid grid, Fourier fourier) {
        if (grid.isTimeWindow()) {
            JsonObject entry = measure(field, new Analyser(grid, fourier));
            if (grid.units() == UnitSystem.PHYSICAL && entry.has("fwhm_bandwidth")) {
                addIfFinite(
                        entry,
                        "fwhm_bandwidth_nm",
                        1e9
                                * Analyser.inWavelength(
                                        entry.get("fwhm_bandwidth").getAsDouble(),
                                        entry.get("frequency_shift").getAsDouble(),
                                        grid));
            }
            Compression.of(field, grid, fourier).ifPresent(found -> entry.add("compression", describe(found)));
            return entry;
        }
        JsonObject entry = new JsonObject();
        new BeamAnalyser(grid).readings(field).forEach(reading -> addIfFinite(entry, reading.key(), reading.value()));
        return entry;
    }

    /** The whole field, then each of several components and each pulse of a pattern. */
    private static JsonObject measure(Field field, Analyser analyser) {
        JsonObject entry = describe(analyser.metrics(field));
        JsonArray components = new JsonArray();
        analyser.components(field).forEach(metrics -> components.add(describe(metrics)));
        JsonArray pulses = new JsonArray();
        analyser.pulses(field).forEach(pulse -> pulses.add(describe(pulse)));
        if (!components.isEmpty()) {
            entry.add("components", components);
        }
        if (!pulses.isEmpty()) {
            entry.add("pulses", pulses);
        }
        return entry;
    }

    private static JsonObject describe(Compression compression) {
        JsonObject entry = new JsonObject();
        addIfFinite(entry, "transform_limit_fwhm", compression.limitFwhm());
        addIfFinite(entry, "transform_limit_peak_power", compression.limitPeakPower());
        addIfFinite(entry, "gdd", compression.gdd());
        addIfFinite(entry, "fwhm", compression.fwhm());
        addIfFinite(entry, "peak_power", compression.peakPower());
        addIfFinite(entry, "strehl_ratio", compression.strehlRatio());
        return entry;
    }

    /** A change that is not known is written as −1. */
    private static JsonObject describe(BuildUp cavity) {
        JsonObject entry = new JsonObject();
        entry.addProperty("name", cavity.cavity());
        entry.addProperty("outcome", cavity.outcome().name().toLowerCase(Locale.ROOT));
        entry.addProperty("period", cavity.period());
        entry.addProperty("pulses", cavity.pulses());
        entry.add("energies", new Gson().toJsonTree(cavity.energies()));
        entry.add(
                "changes",
                new Gson()
                        .toJsonTree(Arrays.stream(cavity.changes())
                                .map(change -> Double.isFinite(change) ? change : -1)
                                .toArray()));
        return entry;
    }

    private static JsonObject describe(SinglePulse pulse) {
        JsonObject entry = new JsonObject();
        entry.addProperty("time", pulse.time());
        entry.addProperty("energy", pulse.energy());
        entry.addProperty("peak_power", pulse.peakPower());
        entry.addProperty("fwhm", pulse.fwhm());
        return entry;
    }

    private static JsonObject describe(Metrics metrics) {
        JsonObject entry = new JsonObject();
        for (Metric metric : Metric.values()) {
            addIfFinite(entry, metric.name().toLowerCase(Locale.ROOT), metric.of(metrics));
        }
        return entry;
    }

    /** JSON has no NaN, so a figure that is not defined is left out. */
    private static void addIfFinite(JsonObject entry, String key, double value) {
        if (Double.isFinite(value)) {
            entry.addProperty(key, value);
        }
    }
}
