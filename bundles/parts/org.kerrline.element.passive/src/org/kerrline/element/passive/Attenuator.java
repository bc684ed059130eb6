package org.kerrline.element.passive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** {@code <attenuator>} */
@Component
public final class Attenuator implements LumpedElement {
    private static final Parameter LOSS =
            Parameter.loss("loss", "Loss").required().help("The same at every frequency.");
    private static final Description DESCRIPTION = Description.of(
                    "attenuator", "Attenuator", "A lumped, flat loss, such as a connector or a splitter.")
            .withParameters(LOSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        return Transfer.linear(Response.flat(-values.number(LOSS), 0));
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.CIRCLE).withLine(-1, -1.07, 1, 1.07).withLine(0.53, 1.07, 1, 1.07, 1, 0.6);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(examples().getFirst());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("loss", "3 dB"));
    }
}
