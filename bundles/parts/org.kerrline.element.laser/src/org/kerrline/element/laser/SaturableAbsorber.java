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
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.numerics.Pointwise;
import org.osgi.service.component.annotations.Component;

/** A two-level absorber, such as a semiconductor mirror or a film of nanotubes. It sees the power of all components. */
@Component
public final class SaturableAbsorber implements LumpedElement {
    private static final Parameter DEPTH = Parameter.number("depth", "Modulation depth q₀")
            .byDefault(0.3)
            .atLeast(0)
            .atMost(1)
            .help("The share of the power that is lost in weak light and let through in strong.");
    private static final Parameter FIXED_LOSS = Parameter.number("fixedLoss", "Non-saturable loss l")
            .byDefault(0)
            .atLeast(0)
            .atMost(1)
            .help("The share of the power that is always lost.");
    private static final Parameter SATURATION = Parameter.quantity("saturationPower", "Saturation power", "W")
            .byDefault(100)
            .above(0)
            .help("The steady power that halves q: the saturation energy over the recovery time.");
    private static final Parameter RECOVERY = Parameter.quantity("recoveryTime", "Recovery time τ", "ps")
            .byDefault(0)
            .atLeast(0)
            .help("With 0 the absorber follows the power at once.");

    private static final Description DESCRIPTION = Description.of(
                    "saturable-absorber",
                    "Saturable absorber",
                    "Takes less from strong light than from weak, and so favours pulses.")
            .withEquation("A → √(1 − l − q) A,   τ dq/dt = q₀ − q − q|A|²/Psat")
            .withParameters(DEPTH, FIXED_LOSS, SATURATION, RECOVERY);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> (1 + Math.tanh(3 * x)) / 2);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("depth"), typed.apply("saturationPower"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of(), Map.of("recoveryTime", "2 ps", "fixedLoss", "0.1"));
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        if (values.number(DEPTH) + values.number(FIXED_LOSS) > 1) {
            throw new ParameterException(FIXED_LOSS, "depth and fixedLoss add up to more than 1. Lower one of them.");
        }
        return new Absorber(
                values.number(DEPTH),
                1 - values.number(FIXED_LOSS),
                values.number(SATURATION),
                grid.step() / values.number(RECOVERY));
    }

    /**
     * @param bleached the transmission of very strong light
     * @param pace the time between samples over τ
     */
    private record Absorber(double depth, double bleached, double saturation, double pace) implements Transfer {
        @Override
        public Optional<Response> response() {
            return Optional.of(_ -> bleached - depth);
        }

        @Override
        public void apply(Field field, Passage passage) {
            // The window repeats, so q must end as it began. Its end is linear in its start: q ← kept · q + added.
            double added = 0;
            double decay = 0;
            for (int k = 0; k < field.points(); k++) {
                added = relax(added, field.power(k), 1);
                decay += pace * (1 + field.power(k) / saturation);
            }
            double q = added / -Math.expm1(-decay);

            double[] amplitudes = new double[field.points()];
            for (int k = 0; k < amplitudes.length; k++) {
                amplitudes[k] = Math.sqrt(Math.max(0, bleached - relax(q, field.power(k), 0.5)));
                q = relax(q, field.power(k), 1);
            }
            for (int c = 0; c < field.components(); c++) {
                Pointwise.multiply(amplitudes, field.component(c), field.component(c));
            }
        }

        /** Solves for q exactly over a share of the time that one sample stands for. */
        private double relax(double q, double power, double share) {
            double rate = 1 + power / saturation;
            return depth / rate + (q - depth / rate) * Math.exp(-share * pace * rate);
        }
    }
}
