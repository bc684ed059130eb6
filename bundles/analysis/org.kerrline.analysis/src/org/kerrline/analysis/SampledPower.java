package org.kerrline.analysis;

import org.kerrline.api.field.Field;

/**
 * The power of a field between its samples, in time or in frequency. The field is band-limited and its power is not, so the
 * complex samples are interpolated, by a sinc under a Gaussian window. Places are counted in samples.
 */
record SampledPower(Field samples) {
    /** On each side. With these the error is about 1e-9 for light that keeps to the inner 80% of the other domain. */
    private static final int TAPS = 64;

    private static final double WINDOW = 10;
    private static final int HALVINGS = 30;

    double at(double place) {
        int below = (int) Math.floor(place);
        double fraction = place - below;
        if (fraction == 0) {
            return samples.power(Math.floorMod(below, samples.points()));
        }
        double power = 0;
        for (int c = 0; c < samples.components(); c++) {
            double re = 0;
            double im = 0;
            for (int tap = 1 - TAPS; tap <= TAPS; tap++) {
                double distance = fraction - tap;
                double weight =
                        (tap % 2 == 0 ? 1 : -1) * Math.exp(-distance * distance / (2 * WINDOW * WINDOW)) / distance;
                int k = Math.floorMod(below + tap, samples.points());
                re += weight * samples.component(c).re()[k];
                im += weight * samples.component(c).im()[k];
            }
            power += re * re + im * im;
        }
        return power * Math.pow(Math.sin(Math.PI * Math.min(fraction, 1 - fraction)) / Math.PI, 2);
    }

    int highestSample(int from, int to) {
        int highest = from;
        for (int k = from; k <= to; k++) {
            highest = samples.power(k) > samples.power(highest) ? k : highest;
        }
        return highest;
    }

    /** The place of the peak next to a sample, by parabolas through ever closer points. */
    double peakNear(int sample) {
        double place = sample;
        for (double h = 0.5; h > 0.01; h /= 4) {
            double before = at(place - h);
            double after = at(place + h);
            double bend = 2 * at(place) - before - after;
            place += bend > 0 ? Math.clamp(h * (after - before) / (2 * bend), -2 * h, 2 * h) : 0;
        }
        // A peak that lies on a sample keeps that sample's very value.
        return at(place) > (1 + 1e-8) * samples.power(sample) ? place : sample;
    }

    /** The distance between the outermost crossings of a level within some samples; NaN unless both ends are below it. */
    double width(double level, int from, int to) {
        if (!(samples.power(from) < level && samples.power(to) < level)) {
            return Double.NaN;
        }
        int highest = highestSample(from, to);
        if (samples.power(highest) < level) {
            double peak = peakNear(highest);
            return crossing(peak, Math.ceil(peak), level) - crossing(peak, Math.floor(peak), level);
        }
        int first = from;
        int last = to;
        while (samples.power(first) < level) {
            first++;
        }
        while (samples.power(last) < level) {
            last--;
        }
        return crossing(last, last + 1, level) - crossing(first, first - 1, level);
    }

    private double crossing(double above, double below, double level) {
        double high = above;
        double low = below;
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (high + low) / 2;
            if (at(middle) >= level) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (high + low) / 2;
    }
}
