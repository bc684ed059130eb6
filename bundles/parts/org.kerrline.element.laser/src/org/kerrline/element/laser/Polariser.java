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
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** Passes one linear polarisation. */
@Component
public final class Polariser implements LumpedElement {
    private static final Parameter EXTINCTION = Parameter.quantity("extinction", "Extinction ratio", "dB")
            .atLeast(0)
            .help("Without it, nothing of the other polarisation passes.");

    private static final Description DESCRIPTION = Description.of(
                    "polariser", "Polariser", "Passes the light that is polarised at an angle.")
            .withEquation("[[cos² θ, sin θ cos θ], [sin θ cos θ, sin² θ]]")
            .withParameters(JonesResponse.ANGLE, EXTINCTION);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        Complex leak = new Complex(Math.exp(-values.numberOr(EXTINCTION, Double.POSITIVE_INFINITY) / 2), 0);
        Jones matrix = Jones.diagonal(Complex.ONE, leak).turned(values.number(JonesResponse.ANGLE));
        return Transfer.linear(new JonesResponse(_ -> matrix));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withLine(-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7, -0.7, -0.7, 0.7, 0.7);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("angle"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("angle", "30 deg", "extinction", "20 dB"));
    }
}
