package org.kerrline.plugins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is installed and removed as one: a bundle, or a feature of a p2 repository with its bundles.
 *
 * @param id the symbolic name of the bundle or feature
 * @param vendor as the plug-in states it; may be empty
 * @param signer who signed its jars, or {@link #UNSIGNED}
 * @param source the file or address that it came from, and that updates come from
 * @param jars the names of its files, which change whenever their content does
 * @param provides empty until it has been tried
 */
public record Plugin(
        String id,
        String name,
        String version,
        String vendor,
        String signer,
        String source,
        List<String> jars,
        List<Provided> provides,
        boolean enabled) {
    public static final String UNSIGNED = "unsigned";

    /**
     * One thing that a plug-in adds.
     *
     * @param kind such as "model"
     * @param id its name in link files
     */
    public record Provided(String kind, String id) {
        @Override
        public String toString() {
            return kind + " " + id;
        }
    }

    public Plugin {
        Stream.of(id, name, version, vendor, signer, source).forEach(Objects::requireNonNull);
        jars = List.copyOf(jars);
        provides = List.copyOf(provides);
    }

    public Plugin withEnabled(boolean on) {
        return new Plugin(id, name, version, vendor, signer, source, jars, provides, on);
    }

    public Plugin withProvides(List<Provided> found) {
        return new Plugin(id, name, version, vendor, signer, source, jars, found, enabled);
    }

    /** What a user needs to judge it: texts by their labels, in a new map. */
    public SequencedMap<String, String> facts() {
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", name.equals(id) ? id : name + " (" + id + ")");
        facts.put("Version", version);
        facts.put("Vendor", vendor.isEmpty() ? "not stated" : vendor);
        facts.put("Signer", signer);
        facts.put("From", source + (source.regionMatches(true, 0, "http:", 0, 5) ? " (not encrypted)" : ""));
        return facts;
    }

    /** Such as "model cgle, element absorber". */
    public String describeProvided() {
        return provides.stream().map(Provided::toString).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return id + " " + version;
    }
}
