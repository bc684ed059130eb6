package org.kerrline.numerics;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;

/** Moves spectra between a coarse and a fine sampling of the same window, whatever the order of their bins. */
public final class Resampling {
    /** For each coarse bin, the fine bin of the same frequency. */
    private final int[] fineBins;

    public Resampling(FourierTransform coarse, FourierTransform fine) {
        int[] byHarmonic = new int[fine.points()];
        for (int bin = 0; bin < byHarmonic.length; bin++) {
            byHarmonic[Math.floorMod(fine.harmonic(bin), byHarmonic.length)] = bin;
        }
        fineBins = new int[coarse.points()];
        Arrays.setAll(fineBins, bin -> byHarmonic[Math.floorMod(coarse.harmonic(bin), byHarmonic.length)]);
    }

    /** Fills the frequencies that the coarse spectrum lacks with zeros. */
    public void pad(ComplexArray coarse, ComplexArray fine) {
        fine.clear();
        for (int bin = 0; bin < fineBins.length; bin++) {
            fine.re()[fineBins[bin]] = coarse.re()[bin];
            fine.im()[fineBins[bin]] = coarse.im()[bin];
        }
    }

    /** Drops the frequencies that the coarse spectrum lacks. */
    public void truncate(ComplexArray fine, ComplexArray coarse) {
        for (int bin = 0; bin < fineBins.length; bin++) {
            coarse.re()[bin] = fine.re()[fineBins[bin]];
            coarse.im()[bin] = fine.im()[fineBins[bin]];
        }
    }
}
