package org.kerrline.api.integrator;

import java.util.Map;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/**
 * A form of an integrator that is worth comparing and testing by itself.
 *
 * @param label what sets it apart; empty if there is only one
 * @param settings values of the integrator's parameters, with no dimension
 */
public record Variant(String label, Map<String, String> settings) {
    public static final Variant DEFAULT = new Variant("", Map.of());

    public Variant {
        settings = Map.copyOf(settings);
    }

    public Values values(Integrator integrator, UnitSystem units) {
        return Values.of(integrator.description().parameters(), settings, units);
    }
}
