package org.kerrline.element.wdm;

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

/** {@code <element type="noise-loader">} */
@Component
public final class NoiseLoader implements LumpedElement {
    private static final Parameter OSNR = Parameter.quantity("osnr", "OSNR", "dB")
            .required()
            .atLeast(-20)
            .help("In 12.5 GHz, with the noise that is there already. A channel that has less gets no more noise.");
    private static final Description DESCRIPTION = Description.of(
                    "noise-loader", "Noise loader", "Adds white noise until each channel has a given OSNR.")
            .withParameters(OSNR);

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
        double perWatt = Math.exp(-values.number(OSNR)) / ChannelResponse.OSNR_BAND;
        return Transfer.byMeanPower(
                Response.flat(0, 0),
                light -> new ChannelResponse(
                        light.channels(),
                        0,
                        _ -> 0,
                        channel -> Math.max(0, perWatt * channel.power() - channel.noiseDensity())));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withLine(
                        -0.9, 0, -0.65, 0.35, -0.45, -0.45, -0.2, 0.55, 0, -0.2, 0.2, 0.25, 0.45, -0.55, 0.65, 0.3, 0.9,
                        0);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(examples().getFirst()).filter(_ -> objection(grid).isEmpty());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("osnr", "18 dB"));
    }
}
