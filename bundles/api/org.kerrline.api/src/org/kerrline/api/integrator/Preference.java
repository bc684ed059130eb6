package org.kerrline.api.integrator;

import java.util.Map;

/**
 * An integrator's claim to be the fastest for a link.
 *
 * @param rank the highest claim wins. Kerrline's own methods claim from 1 to 3.
 * @param settings the values to run with, by their keys
 */
public record Preference(double rank, Map<String, String> settings) {
    public Preference {
        settings = Map.copyOf(settings);
    }
}
