package org.kerrline.route;

import java.util.Map;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Interval;
import org.kerrline.link.PartDeclarations;

/**
 * An amplifier.
 *
 * @param noiseFigure at its highest gain
 * @param maxPower of all channels at its output
 * @param midStageLoss what fits between its two stages; 0 if it has no such access
 */
public record AmplifierPart(
        Map<String, String> settings,
        double cost,
        Interval gain,
        double noiseFigure,
        double minGainNoiseFigure,
        double maxPower,
        double midStageLoss,
        double dgd)
        implements PartType {
    static AmplifierPart of(Map<String, String> settings, Values values) {
        double figure = Datasheet.number(values, PartDeclarations.NOISE_FIGURE, 0);
        return new AmplifierPart(
                settings,
                values.number(PartDeclarations.COST),
                new Interval(
                        Datasheet.number(values, PartDeclarations.MIN_GAIN, 0),
                        Datasheet.number(values, PartDeclarations.MAX_GAIN, 0)),
                figure,
                Datasheet.number(values, PartDeclarations.MIN_GAIN_NOISE_FIGURE, figure),
                Datasheet.number(values, PartDeclarations.MAX_POWER, Double.POSITIVE_INFINITY),
                Datasheet.number(values, PartDeclarations.MID_STAGE_LOSS, 0),
                Datasheet.number(values, PartDeclarations.PMD, 0));
    }

    /**
     * Friis's formula for two coils about an attenuator, through the values at both ends of the range. A gain that is lower by Δ
     * takes Δ from the first coil and Δ more in the attenuator, so the second coil's share of the noise grows by 2Δ.
     */
    public double noiseFigureAt(double setGain) {
        if (noiseFigure == minGainNoiseFigure || gain.low() == gain.high()) {
            return noiseFigure;
        }
        double share = (Datasheet.ratio(2 * (gain.high() - setGain)) - 1)
                / (Datasheet.ratio(2 * (gain.high() - gain.low())) - 1);
        return Datasheet.decibels(
                (1 - share) * Datasheet.ratio(noiseFigure) + share * Datasheet.ratio(minGainNoiseFigure));
    }
}
