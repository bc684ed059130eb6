package org.kerrline.element.laser;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Junction;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** Closes a map into a Sagnac loop. */
@Component
public final class LoopCoupler implements LumpedElement {
    private static final Parameter SHARE = Parameter.quantity("share", "Share", "%")
            .byDefault(60)
            .above(0)
            .atMost(100)
            .help("ρ: of the power, which meets the map's elements in their order.");
    private static final Parameter BIAS =
            Parameter.quantity("bias", "Phase bias", "deg").byDefault(0).help("A non-reciprocal phase of that beam.");
    private static final Parameter PORT = Parameter.choice("port", "Port", List.of("transmitted", "reflected"))
            .help("Which light goes on.");

    private static final Description DESCRIPTION = Description.of(
                    "loop-coupler",
                    "Loop mirror coupler",
                    "As the last element of a map, it makes that a nonlinear loop mirror. The plots show the beam that meets the elements in their order. The two beams do not act on each other, which holds for short pulses.")
            .withEquation("√ρ A and i√(1 − ρ) A return as A₁ and A₂, and √ρ A₁ + i√(1 − ρ) A₂ is transmitted")
            .withCitation("Doran and Wood, Opt. Lett. 13, 56; Fermann et al., Opt. Lett. 15, 752")
            .withParameters(SHARE, BIAS, PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double share = values.number(SHARE);
        boolean reflecting = values.text(PORT).equals("reflected");
        double reflected = 2 * share * (1 - share) * (1 + Math.cos(values.number(BIAS)));
        return new Coupler(
                reflecting ? reflected : 1 - reflected,
                Transfer.Linearity.NONLINEAR,
                new Junction.Sagnac(share, values.number(BIAS), reflecting));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withLine(-1, -0.7, 0.5, 0.2, 0.4, 0.6, 0, 0.8, -0.4, 0.6, -0.5, 0.2, 1, -0.7);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("share"), typed.apply("bias"));
    }
}
