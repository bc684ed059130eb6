package org.kerrline.engine.plan;

import java.util.Optional;

/**
 * An amplifier's gain against that at its centre, in angular frequencies from the carrier.
 *
 * @param tilt the slope of the gain's natural logarithm
 * @param bandwidth the FWHM of a Gaussian; infinite for none
 */
public record GainShape(double centre, double tilt, double bandwidth, Optional<GainTable> table) {
    public double logGain(double omega) {
        double offset = 2 * (omega - centre) / bandwidth;
        double measured =
                table.isPresent() ? table.get().logGain(omega) - table.get().logGain(centre) : 0;
        return measured + tilt * (omega - centre) - Math.log(2) * offset * offset;
    }

    public boolean isFlat() {
        return tilt == 0 && Double.isInfinite(bandwidth) && table.isEmpty();
    }
}
