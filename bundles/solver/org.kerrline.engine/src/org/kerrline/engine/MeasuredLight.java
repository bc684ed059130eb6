package org.kerrline.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerrline.api.element.MeanLight;
import org.kerrline.api.element.Response;

/**
 * The mean light of a field on a time window.
 *
 * @param powers of the signal in each bin, which is what the field has there less the noise that is expected
 * @param noise the density of that noise in one component, by bin
 * @param centres of the channels, rising
 */
record MeasuredLight(double[] omegas, double[] powers, IntToDoubleFunction noise, Supplier<double[]> centres)
        implements MeanLight {
    @Override
    public double powerThrough(Response response) {
        double sum = 0;
        for (int bin = 0; bin < powers.length; bin++) {
            sum += powers[bin] * (response.isFlat() ? 1 : response.gain(omegas[bin]));
        }
        return Math.max(0, sum * (response.isFlat() ? response.gain(0) : 1));
    }

    /** Each bin counts for the nearest channel. */
    @Override
    public List<ChannelPower> channels() {
        double[] places = centres.get();
        double[] borders = IntStream.range(1, places.length)
                .mapToDouble(k -> (places[k - 1] + places[k]) / 2)
                .toArray();
        double[] sums = new double[places.length];
        int[] central = new int[places.length];
        for (int bin = 0; bin < powers.length; bin++) {
            int k = Math.abs(Arrays.binarySearch(borders, omegas[bin]) + 1);
            sums[k] += powers[bin];
            central[k] =
                    Math.abs(omegas[bin] - places[k]) < Math.abs(omegas[central[k]] - places[k]) ? bin : central[k];
        }
        return IntStream.range(0, places.length)
                .filter(k -> sums[k] > 0)
                .mapToObj(k -> new ChannelPower(places[k], sums[k], noise.applyAsDouble(central[k])))
                .toList();
    }
}
