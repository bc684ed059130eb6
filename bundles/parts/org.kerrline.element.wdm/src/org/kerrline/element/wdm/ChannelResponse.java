package org.kerrline.element.wdm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.element.MeanLight.ChannelPower;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;

/** A gain and a noise density for each channel. Each frequency fares as the nearest channel does. It is immutable. */
class ChannelResponse implements Response {
    static final Parameter LOSS =
            Parameter.loss("loss", "Insertion loss").byDefault(0).help("The same at every frequency.");

    /** OSNR counts the noise of two polarisations in 12.5 GHz. */
    static final double OSNR_BAND = 2 * 12.5e9;

    private final double[] centres;
    private final double[] borders;
    private final double[] logGains;
    private final double[] densities;
    private final double insertionLoss;

    /**
     * @param loss of all light, as a natural logarithm
     * @param attenuation what a channel loses besides
     * @param noise the density that is added under a channel, from the channel as it would leave without it
     */
    ChannelResponse(
            List<ChannelPower> channels,
            double loss,
            ToDoubleFunction<ChannelPower> attenuation,
            ToDoubleFunction<ChannelPower> noise) {
        int count = Math.max(1, channels.size());
        centres = new double[count];
        densities = new double[count];
        logGains = new double[count];
        Arrays.fill(logGains, -loss);
        double input = 0;
        double output = 0;
        for (int k = 0; k < channels.size(); k++) {
            ChannelPower channel = channels.get(k);
            centres[k] = channel.centre();
            logGains[k] -= attenuation.applyAsDouble(channel);
            double gain = Math.exp(logGains[k]);
            densities[k] = noise.applyAsDouble(
                    new ChannelPower(channel.centre(), gain * channel.power(), gain * channel.noiseDensity()));
            input += channel.power();
            output += gain * channel.power();
        }
        borders = IntStream.range(1, count)
                .mapToDouble(k -> (centres[k - 1] + centres[k]) / 2)
                .toArray();
        insertionLoss = output > 0 ? Math.log(input / output) : loss;
    }

    /** Powers in watts and bands in hertz have no meaning in a normalized link. */
    static Optional<String> objection(Grid grid) {
        return grid.isTimeWindow() && grid.units() == UnitSystem.PHYSICAL
                ? Optional.empty()
                : Optional.of("needs a periodic time window in physical units");
    }

    private int nearest(double omega) {
        return Math.abs(Arrays.binarySearch(borders, omega) + 1);
    }

    /** The centre of the channel that a frequency belongs to. */
    final double centreOf(double omega) {
        return centres[nearest(omega)];
    }

    @Override
    public final double gain(double omega) {
        return Math.exp(logGain(omega));
    }

    @Override
    public double logGain(double omega) {
        return logGains[nearest(omega)];
    }

    @Override
    public final double noiseDensity(double omega) {
        return densities[nearest(omega)];
    }

    /** Of all channels together. */
    @Override
    public final double insertionLoss() {
        return insertionLoss;
    }

    @Override
    public boolean isSmooth() {
        return true;
    }
}
