package org.kerrline.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.study.plan.Merit;

/** Takes the merits of one link. */
final class Measurer {
    private final Plan plan;
    private final SortedMap<String, Double> values = new TreeMap<>();

    private Measurer(Plan plan) {
        this.plan = plan;
    }

    /** @param result of a run that has ended; empty if the budget alone is asked for */
    static RunRecord measure(Plan plan, Optional<Result> result, Set<Merit.Origin> origins) {
        if (result.isPresent() && result.get().status() != Result.Status.DONE) {
            return RunRecord.failed(result.get().failureMessage());
        }
        Measurer measurer = new Measurer(plan);
        result.ifPresent(plan.grid().isTimeWindow() ? measurer::pulse : measurer::beam);
        result.ifPresent(
                done -> measurer.put(Merit.EXACT_ERROR.id(), done.last().exactError()));
        if (origins.contains(Merit.Origin.BUDGET) || origins.contains(Merit.Origin.RECEIVER)) {
            Budget budget = Budget.of(plan);
            measurer.budget(budget);
            result.filter(_ -> origins.contains(Merit.Origin.RECEIVER))
                    .ifPresent(done -> measurer.receiver(budget, done));
        }
        SortedMap<String, String> warnings = new TreeMap<>();
        result.map(Result::warnings)
                .orElse(plan.warnings())
                .forEach(warning -> warnings.putIfAbsent(warning.code(), warning.message()));
        return new RunRecord("", origins, measurer.values, warnings, "");
    }

    private void pulse(Result result) {
        Analyser analyser = new Analyser(result.grid(), plan.fourier());
        Field output = result.last().field();
        Metrics metrics = analyser.metrics(output);
        for (Metric metric : Metric.values()) {
            put(Merit.valueOf(metric.name()).id(), metric.of(metrics));
        }
        put(Merit.BANDWIDTH_20DB.id(), analyser.spectrum(output).widthAt(0.01));
    }

    /** The width is that along the first transverse axis. */
    private void beam(Result result) {
        Map<String, Double> readings = new BeamAnalyser(result.grid())
                .readings(result.last().field()).stream()
                        .collect(Collectors.toMap(BeamAnalyser.Reading::key, BeamAnalyser.Reading::value));
        put(Merit.PEAK_INTENSITY.id(), readings.getOrDefault("peak_power", Double.NaN));
        result.grid().axes().stream()
                .filter(axis -> !axis.isTime())
                .findFirst()
                .ifPresent(axis ->
                        put(Merit.BEAM_WIDTH.id(), readings.getOrDefault("rms_width_" + axis.name(), Double.NaN)));
    }

    private void budget(Budget budget) {
        List<Level> levels = budget.end().levels();
        put(Merit.POWER, budget, k -> Math.exp(levels.get(k).logPower()));
        put(Merit.POWER.id(), Math.exp(budget.end().logPower()));
        put(Merit.OSNR, budget, k -> levels.get(k).osnr() / Level.DECIBELS);
        put(Merit.GDD, budget, k -> levels.get(k).gdd());
        put(Merit.NONLINEAR_PHASE, budget, k -> levels.get(k).nonlinearPhase());
        if (plan.grid().units() == UnitSystem.PHYSICAL) {
            put(
                    Merit.DISPERSION,
                    budget,
                    k -> budget.dispersion(
                            levels.get(k).gdd(), budget.carriers().get(k).omega()));
        }
    }

    /** The worst channel is sought among those that have the merit at all, so that a pump or another format does not count. */
    private void receiver(Budget budget, Result result) {
        Map<Merit, List<Double>> found = new EnumMap<>(Merit.class);
        for (Measurement measurement : new Reception(budget, result).all(result.last())) {
            measurement
                    .detection()
                    .ifPresent(detection -> merits(detection).forEach((merit, value) -> {
                        put(merit.key(OptionalInt.of(measurement.index() + 1)), value);
                        found.computeIfAbsent(merit, _ -> new ArrayList<>()).add(value);
                    }));
        }
        found.forEach((merit, each) -> put(
                merit.id(),
                merit.ofLink(each.stream().mapToDouble(Double::doubleValue).toArray(), 0)));
    }

    private static Map<Merit, Double> merits(Detection detection) {
        Map<Merit, Double> merits = new EnumMap<>(
                switch (detection) {
                    case Detection.Direct direct -> Map.of(Merit.Q, direct.q(), Merit.JITTER, direct.jitter());
                    case Detection.Coherent coherent -> Map.of(Merit.SNR, coherent.snr() / Level.DECIBELS);
                });
        merits.put(Merit.BER, detection.estimated());
        merits.put(Merit.ERRORS, (double) detection.counted().errors());
        return merits;
    }

    private void put(Merit merit, Budget budget, IntToDoubleFunction ofChannel) {
        double[] each = IntStream.range(0, budget.carriers().size())
                .mapToDouble(ofChannel)
                .toArray();
        IntStream.range(0, each.length).forEach(k -> put(merit.key(OptionalInt.of(k + 1)), each[k]));
        put(merit.id(), merit.ofLink(each, budget.chosen()));
    }

    private void put(String key, double value) {
        if (Double.isFinite(value)) {
            values.put(key, value);
        }
    }
}
