package org.kerrline.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Observation;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Failure;
import org.kerrline.tables.FileReference;

/**
 * A metric with the values of its parameters.
 *
 * @param typed what the user gave, such as "widths = 2"; empty if nothing
 * @param key the name of its values in a stored run. That is the id of a built-in metric at its defaults. Otherwise a digest
 *     of the settings, of the files that they name and of the user's jar follows, so that a change to any of them is computed anew.
 * @param files the digest of each file that it reads, when the study was planned
 */
public record BoundMetric(Metric plugin, Values values, String typed, String key, Map<Path, String> files) {

    public BoundMetric {
        files = Map.copyOf(files);
    }

    /** @param file what the node's file names are relative to */
    static BoundMetric of(Metric plugin, Values values, Observation node, Path file) {
        Checksums checksums = new Checksums();
        List<String> typed = new ArrayList<>();
        List<String> identity = new ArrayList<>();
        Map<Path, String> files = new HashMap<>();
        for (Parameter parameter : plugin.description().parameters()) {
            Optional<String> given = Nodes.param(node, parameter.key()).map(param -> Nodes.text(param, OfParam.VALUE));
            given.ifPresent(text -> typed.add(parameter.key() + " = " + text));
            if (parameter.kind() != Parameter.Kind.FILE) {
                given.ifPresent(text -> identity.add(parameter.key() + "=" + text));
                continue;
            }
            given.or(() -> parameter.defaultText(UnitSystem.PHYSICAL))
                    .map(FileReference::parse)
                    .ifPresent(reference -> {
                        reference.existing(file).ifPresent(found -> files.put(found, checksums.content(found)));
                        String content =
                                reference.existing(file).map(checksums::content).orElse("absent");
                        identity.add(parameter.key() + "=" + reference.withName(content));
                    });
        }
        if (Checksums.isUsers(plugin.getClass())) {
            identity.add(checksums.code(plugin.getClass()));
        }
        String key = plugin.description().id() + (identity.isEmpty() ? "" : "#" + Checksums.digest(identity));
        return new BoundMetric(plugin, values, String.join(", ", typed), key, files);
    }

    /** The built-in metrics with no parameters. Every run takes those that it can, so that a study may change among them for free. */
    static List<BoundMetric> standard(Catalog catalog) {
        Values none = Values.of(List.of(), Map.of(), UnitSystem.PHYSICAL);
        return catalog.metrics().stream()
                .filter(metric -> !Checksums.isUsers(metric.getClass())
                        && metric.description().parameters().isEmpty())
                .map(metric ->
                        new BoundMetric(metric, none, "", metric.description().id(), Map.of()))
                .toList();
    }

    public String id() {
        return plugin.description().id();
    }

    /** The name of one value in a stored run. Channels count from 1. */
    public String key(OptionalInt channel) {
        return key + suffix(channel);
    }

    static String suffix(OptionalInt channel) {
        return channel.isPresent() ? "@" + channel.getAsInt() : "";
    }

    /** Why a link has no such value, in words that follow "needs"; nothing if it has. */
    public Optional<String> lackIn(LinkOutline link) {
        return Metric.lack(plugin, values, link);
    }

    /** The message for something that its code threw. It always names the measure. */
    public String explain(Throwable fault) {
        String failed = "The measure " + id() + " could not be taken. ";
        if (fault instanceof ParameterException) {
            return failed + fault.getMessage();
        }
        Failure failure = FaultAttribution.of(fault, List.of(plugin));
        return (failure.culprit().isEmpty() ? failed : "") + failure.message();
    }
}
