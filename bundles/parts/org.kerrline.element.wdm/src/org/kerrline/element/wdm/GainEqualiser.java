package org.kerrline.element.wdm;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.MeanLight.ChannelPower;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** {@code <element type="equaliser">} */
@Component
public final class GainEqualiser implements LumpedElement {
    private static final Parameter TILT = Parameter.quantity("tilt", "Tilt", "dB/THz")
            .byDefault(0)
            .help("The slope of the channels' power as they leave; positive favours the blue.");
    private static final Parameter RANGE = Parameter.quantity("range", "Range", "dB")
            .byDefault(15)
            .atLeast(0)
            .help("The most that it takes from a channel, besides its insertion loss.");
    private static final Description DESCRIPTION = Description.of(
                    "equaliser",
                    "Gain equaliser",
                    "Attenuates every channel to the level of the weakest. An amplifier that restores the loss makes up for that.")
            .withParameters(TILT, RANGE, ChannelResponse.LOSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public String shortName() {
        return "Equaliser";
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return ChannelResponse.objection(grid);
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        return Transfer.byMeanPower(response(List.of(), values), light -> response(light.channels(), values));
    }

    private static Response response(List<ChannelPower> channels, Values values) {
        double slope = values.number(TILT) / (2 * Math.PI);
        ToDoubleFunction<ChannelPower> level = channel -> Math.log(channel.power()) - slope * channel.centre();
        DoubleSummaryStatistics levels = channels.stream().mapToDouble(level).summaryStatistics();
        double target = Math.max(levels.getMin(), levels.getMax() - values.number(RANGE));
        return new ChannelResponse(
                channels,
                values.number(ChannelResponse.LOSS),
                channel -> Math.max(0, level.applyAsDouble(channel) - target),
                _ -> 0);
    }

    /** Lines of equal height. */
    @Override
    public Symbol symbol() {
        Symbol comb = Symbol.of(Symbol.Frame.BOX).withLine(-0.9, 0.45, 0.9, 0.45);
        for (double x : new double[] {-0.6, -0.2, 0.2, 0.6}) {
            comb = comb.withLine(x, -0.6, x, 0.45);
        }
        return comb;
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("tilt", "0.2 dB/THz", "loss", "5 dB"));
    }
}
