package org.kerrline.api.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Settings under which the contract suite tries a model, as in a normalized link. A model that takes only physical units gives those, and is tried at 1550 nm with a pulse of 1 W and 1 ps over 1 m. They should bring out every term, and
 * suit a pulse of unit height and width over a unit length.
 */
public final class Example {
    private final Map<String, String> fiber;
    private final Map<String, String> solution;

    private Example(Map<String, String> fiber, Map<String, String> solution) {
        this.fiber = Collections.unmodifiableMap(new TreeMap<>(fiber));
        this.solution = Collections.unmodifiableMap(new TreeMap<>(solution));
    }

    /** Values of the model's parameters. */
    public Map<String, String> fiber() {
        return fiber;
    }

    /** Values for those of its exact solutions that declare the key. */
    public Map<String, String> solution() {
        return solution;
    }

    /** From settings such as {@code "beta2=-1"}. */
    public static Example of(String... fiber) {
        return new Example(split(fiber), Map.of());
    }

    public Example withSolution(String... settings) {
        return new Example(fiber, split(settings));
    }

    private static Map<String, String> split(String[] settings) {
        return Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
