package org.kerrline.element.wdm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Pump;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** {@code <element type="raman-pump">} */
@Component
public final class RamanPump implements LumpedElement {
    private static final Parameter WAVELENGTH = Parameter.wavelength("wavelength", "Wavelength")
            .required()
            .help("The gain peaks 13 THz below it, which is 100 nm above 1450 nm.");
    private static final Parameter POWER = Parameter.quantity("power", "Power", "mW")
            .required()
            .atLeast(0)
            .atMost(100_000)
            .help("As it leaves for the fiber, unpolarised. A span's connector takes its share.");
    private static final Parameter DIRECTION = Parameter.choice(
                    "direction", "Direction", List.of("backward", "forward"))
            .help("Backward pumps the spans before it, and forward those after it, as far as the next amplifier.");
    private static final Parameter FIBER_LOSS = Parameter.quantity("fiberLoss", "Loss in the fiber", "dB/km")
            .atLeast(0)
            .help("At the pump's wavelength, such as 0.25 dB/km. Without it, the fiber's own loss there.");
    private static final Description DESCRIPTION = Description.of(
                    "raman-pump",
                    "Raman pump",
                    "A pump laser for distributed gain, which the channels and other pumps deplete. The fiber needs ramanExchange.")
            .withEquation("± dPᵢ/dz = (−αᵢ + Σⱼ Cᵢⱼ Pⱼ) Pᵢ")
            .withCitation("Bromage, J. Lightwave Technol. 22, 79 (2004)")
            .withParameters(WAVELENGTH, POWER, DIRECTION, FIBER_LOSS, ChannelResponse.LOSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return ChannelResponse.objection(grid);
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        Pump pump = new Pump(
                Constants.angularFrequency(values.number(WAVELENGTH)) - grid.carrier(),
                values.number(POWER),
                values.text(DIRECTION).equals("backward"),
                values.has(FIBER_LOSS) ? OptionalDouble.of(values.number(FIBER_LOSS)) : OptionalDouble.empty());
        return new Coupler(Transfer.linear(Response.flat(-values.number(ChannelResponse.LOSS), 0)), List.of(pump));
    }

    private record Coupler(Transfer signal, List<Pump> pumps) implements Transfer {
        @Override
        public void apply(Field field, Passage passage) {
            signal.apply(field, passage);
        }

        @Override
        public Optional<Response> response() {
            return signal.response();
        }

        @Override
        public Linearity linearity() {
            return Linearity.LINEAR;
        }
    }

    /** A laser diode. */
    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.CIRCLE)
                .withLine(-0.55, -0.45, 0.55, -0.45, 0, 0.45, -0.55, -0.45)
                .withLine(-0.55, 0.45, 0.55, 0.45);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(
                (typed.apply("direction").equalsIgnoreCase("forward") ? "→ " : "← ") + typed.apply("power"),
                typed.apply("wavelength"));
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(examples().getFirst()).filter(_ -> objection(grid).isEmpty());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("wavelength", "1455 nm", "power", "300 mW", "fiberLoss", "0.25 dB/km"));
    }
}
