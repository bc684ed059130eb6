package org.kerrline.element.laser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** The usual stand-in for the gain of a laser. It has the steady states of a real gain, which is far slower, but not always their stability. */
@Component
public final class SaturableGain implements LumpedElement {
    private static final Parameter GAIN = Parameter.quantity("gain", "Small-signal gain", "dB")
            .byDefault(13)
            .atLeast(0)
            .atMost(200)
            .help("exp(g₀), of power.");
    private static final Parameter SATURATION = Parameter.quantity("saturationEnergy", "Saturation energy", "pJ")
            .byDefault(30)
            .above(0)
            .help("The energy in the window that halves the gain in dB.");

    private static final Description DESCRIPTION = Description.of(
                    "saturable-gain", "Saturable gain", "A flat gain that falls with the energy that enters.")
            .withEquation("A → A exp(g₀/2(1 + E/Esat))")
            .withParameters(GAIN, SATURATION);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        return new Gain(values.number(GAIN), values.number(SATURATION));
    }

    private record Gain(double weak, double saturation) implements Transfer {
        @Override
        public Optional<Response> response() {
            return Optional.of(Response.flat(weak, 0));
        }

        @Override
        public void apply(Field field, Passage passage) {
            double energy = field.squaredNorm() * passage.grid().step();
            Transfer.linear(Response.flat(weak / (1 + energy / saturation), 0)).apply(field, passage);
        }
    }

    @Override
    public boolean isAmplifier() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.AMPLIFIER;
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("gain"), typed.apply("saturationEnergy"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("saturationEnergy", "1 nJ"));
    }
}
