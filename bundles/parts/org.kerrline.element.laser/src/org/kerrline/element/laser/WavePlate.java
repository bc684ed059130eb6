package org.kerrline.element.laser;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** A retarder with its fast axis at an angle. */
@Component
public final class WavePlate implements LumpedElement {
    private static final Parameter RETARDANCE = Parameter.quantity("retardance", "Retardance", "deg")
            .byDefault(90)
            .help("δ at the grid's wavelength: 90° for a quarter wave, and 180° for a half.");
    private static final Parameter ACHROMATIC = Parameter.flag("achromatic", "Achromatic")
            .help("Whether δ is the same at every frequency. Otherwise it is in proportion to that.");

    private static final Description DESCRIPTION = Description.of(
                    "wave-plate",
                    "Wave plate",
                    "A quarter-wave, half-wave or any other plate. Use c-gnlse fibers with it, since manakov has no ellipse rotation.")
            .withEquation("cos(δ/2) I − i sin(δ/2) [[cos 2θ, sin 2θ], [sin 2θ, −cos 2θ]]")
            .withParameters(RETARDANCE, JonesResponse.ANGLE, ACHROMATIC);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double half = values.number(RETARDANCE) / 2;
        double growth = values.flag(ACHROMATIC) || grid.units() != UnitSystem.PHYSICAL ? 0 : half / grid.carrier();
        double angle = values.number(JonesResponse.ANGLE);
        return Transfer.linear(new JonesResponse(omega -> Jones.diagonal(
                        Complex.polar(1, -half - growth * omega), Complex.polar(1, half + growth * omega))
                .turned(angle)));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withLine(-0.2, -0.8, 0.2, -0.8, 0.2, 0.8, -0.2, 0.8, -0.2, -0.8);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("retardance"), typed.apply("angle"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("angle", "30 deg"));
    }
}
