package org.kerrline.engine.light;

import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.element.MeanLight;
import org.kerrline.api.element.Response;

/** The light that the account has at one place, as an element that follows the power sees it. */
record AccountedLight(List<Carrier> carriers, List<Track.Frequencies> frequencies, List<Track> tracks)
        implements MeanLight {
    /** After a gain that may saturate, powers can be out by any factor. Elements are told of none above e to this. */
    private static final double MOST_LOG_POWER = 60;

    @Override
    public double powerThrough(Response response) {
        double sum = 0;
        for (int k = 0; k < tracks.size(); k++) {
            Gains gains = Gains.of(
                    frequencies.get(k).simplified(response), frequencies.get(k).signal(), false);
            sum += power(tracks.get(k).signal().after(gains));
        }
        return sum;
    }

    private static double power(Spectrum signal) {
        return Math.exp(Math.min(MOST_LOG_POWER, signal.logTotal()));
    }

    @Override
    public List<ChannelPower> channels() {
        return IntStream.range(0, tracks.size())
                .mapToObj(k -> new ChannelPower(
                        carriers.get(k).omega(),
                        power(tracks.get(k).signal()),
                        power(tracks.get(k).noise()) / 2))
                .filter(channel -> channel.power() > 0)
                .toList();
    }
}
