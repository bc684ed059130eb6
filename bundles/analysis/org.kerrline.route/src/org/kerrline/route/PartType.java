package org.kerrline.route;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.PartDeclarations;

/** One row of a catalogue. A limit that it does not state is infinite. */
public sealed interface PartType permits ModulePart, AmplifierPart, TransceiverPart {
    /** As they were typed, by the keys of {@code <part>}. */
    Map<String, String> settings();

    double cost();

    default String name() {
        return settings().getOrDefault(PartDeclarations.NAME.key(), "").strip();
    }

    default String kind() {
        return settings().getOrDefault(PartDeclarations.KIND.key(), "").strip().toLowerCase(Locale.ROOT);
    }

    /** @throws ParameterException unless the settings make a whole part */
    static PartType of(Map<String, String> typed) {
        Map<String, String> settings = new HashMap<>(typed);
        settings.values().removeIf(String::isEmpty);
        Values values = PartDeclarations.check(Values.of(PartDeclarations.ALL, settings, UnitSystem.PHYSICAL));
        return switch (values.text(PartDeclarations.KIND)) {
            case PartDeclarations.COMPENSATOR -> ModulePart.of(Map.copyOf(settings), values);
            case PartDeclarations.AMPLIFIER -> AmplifierPart.of(Map.copyOf(settings), values);
            default -> TransceiverPart.of(Map.copyOf(settings), values);
        };
    }
}
