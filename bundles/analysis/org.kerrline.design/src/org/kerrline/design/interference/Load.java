package org.kerrline.design.interference;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.format.Keying;
import org.kerrline.engine.light.Carrier;
import org.kerrline.receiver.Constellation;
import org.kerrline.signal.Channel;

/**
 * The channels that interfere, as rectangles of the width of their symbol rates. Nobody changes its arrays.
 *
 * @param frequencies rising, in Hz from the grid's carrier
 * @param kurtoses ⟨|x|⁴⟩/⟨|x|²⟩² − 2 of each one's symbols, which is 0 if they are Gaussian
 * @param simulated whether a run takes it
 * @param dual whether they fill both polarisations
 */
record Load(double[] frequencies, double[] rates, double[] kurtoses, boolean[] simulated, boolean dual) {
    /** @param carriers each with coherent data */
    static Load of(List<Carrier> carriers) {
        List<Channel> channels = carriers.stream()
                .map(carrier -> carrier.data(Channel.class).orElseThrow())
                .toList();
        Map<Keying, Double> known = new IdentityHashMap<>();
        boolean[] simulated = new boolean[carriers.size()];
        IntStream.range(0, simulated.length)
                .forEach(k -> simulated[k] = carriers.get(k).simulated());
        return new Load(
                channels.stream().mapToDouble(Channel::frequency).toArray(),
                channels.stream()
                        .mapToDouble(channel -> channel.modulation().rate())
                        .toArray(),
                channels.stream()
                        .mapToDouble(channel -> known.computeIfAbsent(
                                channel.keying(), keying -> new Constellation(keying).excessKurtosis()))
                        .toArray(),
                simulated,
                channels.getFirst().modulation().polarisations() == 2);
    }

    int size() {
        return frequencies.length;
    }

    double omega(int channel) {
        return 2 * Math.PI * frequencies[channel];
    }

    /** The factor on γ²: 2 for one polarisation, and ¾ for two, which with the Manakov equation's 8/9 in γ is the usual 16/27. */
    double strength() {
        return dual ? 0.75 : 2;
    }
}
