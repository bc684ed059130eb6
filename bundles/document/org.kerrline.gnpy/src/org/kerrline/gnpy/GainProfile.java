package org.kerrline.gnpy;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The gain of an amplifier across its band, against its mean, in dB: its ripple, and its tilt in the shape that its file gives.
 *
 * @param slope of a tilt that has no shape, per Hz
 * @param frequencies of the table; none if there is none
 */
record GainProfile(double slope, double centre, double[] frequencies, double[] gains) {
    /** @param load the channels that it carries */
    static GainProfile of(AmplifierSetting setting, Band load) throws IOException {
        Band band = setting.type().band();
        Json details = setting.type().details();
        double slope = -setting.tilt() / (band.high() - band.low());
        double[] ripple = details.has("gain_ripple") ? details.numbers("gain_ripple") : new double[0];
        double[] shape = slope != 0 && details.has("dgt") ? details.numbers("dgt") : new double[0];
        int count = Math.max(Arrays.stream(ripple).anyMatch(each -> each != 0) ? ripple.length : 0, shape.length);
        if (count < 2) {
            return new GainProfile(slope, load.centre(), new double[0], new double[0]);
        }
        double[] frequencies = IntStream.range(0, count)
                .mapToDouble(k -> band.low() + (band.high() - band.low()) * k / (count - 1))
                .toArray();
        int[] loaded = IntStream.range(0, count)
                .filter(k -> load.holds(frequencies[k]))
                .toArray();
        IntToDoubleFunction tilted =
                shape.length < 2 ? k -> frequencies[k] - load.centre() : k -> at(shape, (double) k / (count - 1));
        // The shape is scaled so that the line of least squares through it, over the channels, has the slope.
        double middle =
                Arrays.stream(loaded).mapToDouble(k -> frequencies[k]).average().orElse(0);
        double fitted = Arrays.stream(loaded)
                        .mapToDouble(k -> (frequencies[k] - middle) * tilted.applyAsDouble(k))
                        .sum()
                / Arrays.stream(loaded)
                        .mapToDouble(k -> Math.pow(frequencies[k] - middle, 2))
                        .sum();
        double scale = Math.abs(fitted) > 0 ? slope / fitted : 0;
        double[] gains = IntStream.range(0, count)
                .mapToDouble(k -> at(ripple, (double) k / (count - 1)) + scale * tilted.applyAsDouble(k))
                .toArray();
        double mean = loaded.length == 0
                ? 0
                : RamanProbe.mean(
                        Arrays.stream(loaded).mapToDouble(k -> gains[k]).toArray());
        return new GainProfile(
                0,
                load.centre(),
                frequencies,
                Arrays.stream(gains).map(gain -> gain - mean).toArray());
    }

    /** Between evenly spaced values, at a share of the way. */
    private static double at(double[] values, double share) {
        double place = Math.clamp(share, 0, 1) * (values.length - 1);
        int k = Math.min((int) place, values.length - 2);
        return values.length < 2 ? 0 : values[k] + (place - k) * (values[k + 1] - values[k]);
    }

    double at(double frequency) {
        return frequencies.length == 0
                ? slope * (frequency - centre)
                : at(gains, (frequency - frequencies[0]) / (frequencies[frequencies.length - 1] - frequencies[0]));
    }

    /** Empty if it has none. */
    String table() {
        return frequencies.length == 0 ? "" : LinkText.table("frequency [THz], gain [dB]", frequencies, k -> gains[k]);
    }
}
