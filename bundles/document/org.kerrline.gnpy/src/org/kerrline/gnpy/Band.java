package org.kerrline.gnpy;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/**
 * A range of optical frequencies, in Hz.
 *
 * @param spacing of the channels that a design puts in it
 */
record Band(double low, double high, double spacing) {
    static Band of(Json band, double spacing) throws IOException {
        return new Band(band.positive("f_min"), band.positive("f_max"), band.positive("spacing", spacing));
    }

    double centre() {
        return (low + high) / 2;
    }

    int channels() {
        return (int) Math.floor((high - low) / spacing + 1e-9);
    }

    boolean covers(Band other) {
        return low <= other.low && high >= other.high;
    }

    boolean holds(double frequency) {
        return low <= frequency && frequency <= high;
    }

    /** The ranges that lie in both lists, with the spacings of the first. */
    static List<Band> common(List<Band> first, List<Band> second) {
        return first.stream()
                .flatMap(one -> second.stream()
                        .map(other ->
                                new Band(Math.max(one.low, other.low), Math.min(one.high, other.high), one.spacing)))
                .filter(band -> band.low < band.high)
                .sorted(Comparator.comparingDouble(Band::low))
                .toList();
    }
}
