package org.kerrline.signal;

import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Tuning;

/**
 * The frequencies of a transmitter's channels, and those of them that a run takes.
 *
 * @param centre in Hz from the grid's carrier
 * @param first the index of the first channel that is simulated
 */
record ChannelPlan(int count, double centre, double spacing, int first, int simulated) {
    static ChannelPlan of(Values values, Grid grid) {
        int count = (int) values.integer(TransmitterSettings.CHANNELS);
        int simulated = (int) Math.min(count, values.numberOr(TransmitterSettings.SIMULATED, count));
        double centre = Tuning.centre(values, grid) / (2 * Math.PI);
        double spacing = values.number(TransmitterSettings.SPACING);
        // Of two sets that are equally near to the carrier it is the lower, whatever the rounding.
        long first = Math.round((count - simulated) / 2.0 - centre / spacing - 1e-3);
        return new ChannelPlan(count, centre, spacing, Math.clamp(first, 0, count - simulated), simulated);
    }

    double frequency(int channel) {
        return centre + (channel - (count - 1) / 2.0) * spacing;
    }

    boolean isSimulated(int channel) {
        return channel >= first && channel < first + simulated;
    }

    /** Of the simulated ones; the carrier if there are none. */
    double lowest() {
        return simulated == 0 ? 0 : frequency(first);
    }

    double highest() {
        return simulated == 0 ? 0 : frequency(first + simulated - 1);
    }
}
