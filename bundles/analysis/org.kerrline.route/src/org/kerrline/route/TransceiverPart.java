package org.kerrline.route;

import java.util.Map;
import java.util.function.BiFunction;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Interval;
import org.kerrline.link.Nodes;
import org.kerrline.link.PartDeclarations;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.Source;
import org.kerrline.signal.Channel;

/**
 * A transmitter with its receiver.
 *
 * @param format the id of one, or "coherent", or empty for any
 * @param symbolRate in GBd; NaN for any
 * @param requiredOsnr NaN if it is not stated, and so is fecLimit
 */
public record TransceiverPart(
        Map<String, String> settings,
        double cost,
        String format,
        double symbolRate,
        double requiredOsnr,
        double fecLimit,
        Interval dispersion,
        Interval power,
        double maxDgd)
        implements PartType {
    /** A rate may be off by this share: 10.7 GBd is the 10 GBd class with its FEC. */
    private static final double LIKE_RATE = 0.1;

    static TransceiverPart of(Map<String, String> settings, Values values) {
        BiFunction<Parameter, Parameter, Interval> range = (low, high) -> new Interval(
                Datasheet.number(values, low, Double.NEGATIVE_INFINITY),
                Datasheet.number(values, high, Double.POSITIVE_INFINITY));
        return new TransceiverPart(
                settings,
                values.number(PartDeclarations.COST),
                values.has(PartDeclarations.FORMAT) ? values.text(PartDeclarations.FORMAT) : "",
                Datasheet.number(values, PartDeclarations.SYMBOL_RATE, Double.NaN),
                Datasheet.number(values, PartDeclarations.REQUIRED_OSNR, Double.NaN),
                values.numberOr(PartDeclarations.FEC_LIMIT, Double.NaN),
                range.apply(PartDeclarations.MIN_DISPERSION, PartDeclarations.MAX_DISPERSION),
                range.apply(PartDeclarations.MIN_POWER, PartDeclarations.MAX_POWER),
                Datasheet.number(values, PartDeclarations.MAX_DGD, Double.POSITIVE_INFINITY));
    }

    /** Whether it sends what a transmitter does. */
    public boolean suits(Source transmitter, Channel channel) {
        return (format.isEmpty()
                        || format.equalsIgnoreCase(Nodes.typed(transmitter, OfTransmitter.FORMAT.key())
                                .strip())
                        || format.equalsIgnoreCase("coherent") && channel.isCoherent())
                && !(Math.abs(channel.modulation().rate() / 1e9 / symbolRate - 1) > LIKE_RATE);
    }
}
