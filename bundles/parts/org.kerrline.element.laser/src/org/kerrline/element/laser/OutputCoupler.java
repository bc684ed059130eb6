package org.kerrline.element.laser;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Junction;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** Closes a map into a cavity. */
@Component
public final class OutputCoupler implements LumpedElement {
    private static final Parameter OUTPUT = Parameter.quantity("output", "Output", "%")
            .byDefault(50)
            .above(0)
            .atMost(99.99)
            .help("The share of the power that leaves.");

    private static final Description DESCRIPTION = Description.of(
                    "output-coupler",
                    "Output coupler",
                    "As the last element of a map, it makes that a cavity. Light circulates until it has settled, at most as often as the map repeats, and what leaves here goes on.")
            .withEquation("A → √(1 − output) A inside, and √output A outside")
            .withParameters(OUTPUT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double share = values.number(OUTPUT);
        return new Coupler(1 - share, Transfer.Linearity.LINEAR, new Junction.Ring(Response.flat(Math.log(share), 0)));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withLine(-1, -0.5, 1, -0.5).withLine(-1, -0.5, 0, -0.3, 1, 0.6);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("output"));
    }
}
