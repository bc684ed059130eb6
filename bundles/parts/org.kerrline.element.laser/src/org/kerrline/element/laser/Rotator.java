package org.kerrline.element.laser;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** A Faraday rotator, or an optically active plate. */
@Component
public final class Rotator implements LumpedElement {

    private static final Description DESCRIPTION = Description.of(
                    "rotator", "Rotator", "Turns any polarisation by an angle.")
            .withEquation("[[cos θ, −sin θ], [sin θ, cos θ]]")
            .withParameters(JonesResponse.ANGLE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        Jones rotation = Jones.rotation(values.number(JonesResponse.ANGLE));
        return Transfer.linear(new JonesResponse(_ -> rotation));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withLine(-0.7, 0, -0.5, 0.5, 0, 0.7, 0.5, 0.5, 0.7, 0)
                .withLine(0.4, 0.1, 0.7, 0, 0.85, 0.3);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("angle"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("angle", "45 deg"));
    }
}
