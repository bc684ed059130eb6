package org.kerrline.element.wdm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.MeanLight.ChannelPower;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Polarising;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** {@code <element type="roadm">} */
@Component
public final class Roadm implements LumpedElement {
    private static final Parameter LEVEL = Parameter.quantity("channelPower", "Channel power", "dBm")
            .atLeast(-200)
            .help(
                    "Attenuates each channel to this. A weaker one has only the insertion loss. Without it there is no levelling.");
    private static final Parameter PASSBAND = Parameter.bandwidth("passband", "Passband", "GHz")
            .above(0)
            .help("The full width at half of the power, around each channel. Without it nothing is filtered.");
    private static final Parameter ORDER = Parameter.number("order", "Order")
            .byDefault(4)
            .atLeast(1)
            .atMost(100)
            .onlyWith(PASSBAND)
            .advanced()
            .help("Of the passband's Gaussian shape.");
    private static final Parameter DETUNING = Parameter.bandwidth("detuning", "Detuning", "GHz")
            .byDefault(0)
            .onlyWith(PASSBAND)
            .advanced()
            .help("Of each passband from its channel; positive is bluer.");
    private static final Parameter OSNR = Parameter.quantity("osnr", "Add/drop OSNR", "dB")
            .atLeast(0)
            .help("Adds the white noise that alone would give each channel this OSNR. Without it there is none.");

    private static final Description DESCRIPTION = Description.of(
                    "roadm", "ROADM", "A reconfigurable add/drop multiplexer, which filters and levels each channel.")
            .withParameters(
                    LEVEL, ChannelResponse.LOSS, PASSBAND, ORDER, DETUNING, OSNR, Polarising.PMD, Polarising.PDL);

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
        return Transfer.byMeanPower(new Switched(List.of(), values), light -> new Switched(light.channels(), values));
    }

    private static final class Switched extends ChannelResponse {
        private final Values values;

        /** Half the passband as an angular frequency; infinite for none. */
        private final double halfWidth;

        private final double detuning;
        private final double exponent;

        Switched(List<ChannelPower> channels, Values values) {
            super(
                    channels,
                    values.number(LOSS),
                    channel -> Math.max(
                            0,
                            Math.log(channel.power() / values.numberOr(LEVEL, Double.POSITIVE_INFINITY))
                                    - values.number(LOSS)),
                    channel ->
                            channel.power() * Math.exp(-values.numberOr(OSNR, Double.POSITIVE_INFINITY)) / OSNR_BAND);
            this.values = values;
            halfWidth = channels.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : Math.PI * values.numberOr(PASSBAND, Double.POSITIVE_INFINITY);
            detuning = 2 * Math.PI * values.number(DETUNING);
            exponent = 2 * values.number(ORDER);
        }

        @Override
        public double logGain(double omega) {
            return super.logGain(omega)
                    - (isSmooth()
                            ? 0
                            : Math.log(2)
                                    * Math.pow(Math.abs(omega - detuning - centreOf(omega)) / halfWidth, exponent));
        }

        @Override
        public boolean isSmooth() {
            return Double.isInfinite(halfWidth);
        }

        @Override
        public double meanDgd() {
            return values.number(Polarising.PMD);
        }

        @Override
        public double polarisationDependentLoss() {
            return values.number(Polarising.PDL);
        }
    }

    /** A switch with crossed paths. */
    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withLine(-0.9, 0.45, -0.4, 0.45, 0.4, -0.45, 0.9, -0.45)
                .withLine(-0.9, -0.45, -0.4, -0.45, 0.4, 0.45, 0.9, 0.45);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        String level = typed.apply(LEVEL.key());
        return List.of(level.isEmpty() ? "" : "→ " + level, typed.apply(PASSBAND.key()), typed.apply("loss"));
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(Map.of("channelPower", "-20 dBm", "passband", "45 GHz"))
                .filter(_ -> objection(grid).isEmpty());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("channelPower", "0 dBm", "loss", "6 dB", "passband", "800 GHz", "osnr", "38 dB"));
    }
}
