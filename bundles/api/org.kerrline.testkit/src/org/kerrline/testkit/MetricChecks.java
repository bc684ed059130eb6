package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** The checks of one example of a measure, on those of the suite's made-up links that have what it needs. */
final class MetricChecks {

    static final Set<String> MEASURE_KEYS = Set.of("metric", "channel", "unit", "goal", "target", "below", "above");

    private record TrialLink(Grid grid, List<Detector> detectors) {}

    /** Pulses, each kind of data beside a channel without any, both kinds together, and beams. */
    private static final List<TrialLink> LINKS = Stream.concat(
                    ElementChecks.GRIDS.stream().map(grid -> new TrialLink(grid, List.of())),
                    Stream.of(
                                    List.of(Detector.DIRECT),
                                    List.of(Detector.COHERENT),
                                    List.of(Detector.DIRECT, Detector.COHERENT))
                            .map(detectors -> new TrialLink(ElementChecks.GRIDS.getFirst(), detectors)))
            .toList();

    private final Metric metric;
    private final String name;
    private final Values values;

    MetricChecks(Metric metric, Map<String, String> example) {
        this.metric = metric;
        name = Examples.name(metric, example);
        values = Examples.values(metric, example, UnitSystem.PHYSICAL);
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check(
                        name + "its keys are not those of the tag",
                        () -> Examples.requireOwnKeys(metric, MEASURE_KEYS, "measure")),
                new Check(name + "its unit can be read", () -> Unit.of(metric.unit()))));
        // A measure may be for links unlike any of these, such as normalized ones.
        if (!outputs(1).isEmpty()) {
            checks.add(new Check(name + "it has a value from what it says it needs", this::hasValue));
            checks.add(new Check(name + "darkness is no fault", () -> measure(0)));
            checks.add(new Check(name + "the link alone decides", this::repeats));
        }
        if (!outputs(1).isEmpty() && hasChannels()) {
            checks.add(new Check(name + "it measures the channel that is asked for", this::readsChannel));
        }
        return checks;
    }

    private boolean hasChannels() {
        return metric.channels() != Metric.Channels.NONE;
    }

    /** One for each call that a study would make. */
    private List<TrialOutput> outputs(double power) {
        return LINKS.stream()
                .flatMap(link -> IntStream.range(0, hasChannels() ? 2 : 1)
                        .mapToObj(
                                channel -> new TrialOutput(link.grid, link.detectors, power, metric.needs(), channel)))
                .filter(output -> Metric.lack(metric, values, output).isEmpty())
                .toList();
    }

    private List<OptionalDouble> measure(double power) {
        return outputs(power).stream()
                .map(output -> Objects.requireNonNull(metric.measure(values, output), "The value"))
                .toList();
    }

    private void hasValue() {
        double[] found = measure(1).stream()
                .flatMapToDouble(OptionalDouble::stream)
                .filter(Double::isFinite)
                .toArray();
        Check.require(found.length > 0, "It has no finite value on any link that it accepts");
        Check.require(
                !metric.isLogarithmic() || Arrays.stream(found).allMatch(value -> value >= 0),
                "It is logarithmic, and has a negative value");
    }

    private void repeats() {
        List<OptionalDouble> first = measure(1);
        measure(30);
        Check.require(first.equals(measure(1)), "The same link gives another value after other links were measured");
    }

    private void readsChannel() {
        List<TrialOutput> outputs = outputs(1);
        outputs.forEach(output -> metric.measure(values, output));
        Check.require(
                outputs.stream().anyMatch(TrialOutput::channelWasRead),
                "It has channels, but never asks for output.channel()");
    }
}
