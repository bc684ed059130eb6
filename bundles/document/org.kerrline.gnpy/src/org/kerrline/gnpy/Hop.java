package org.kerrline.gnpy;

import java.io.IOException;

/** An element of a path, as GNPy's design knows it. */
sealed interface Hop permits GnpyFiber, Hop.Fused, Hop.Amplifiers, Hop.Site {
    String uid();

    /** In dB, of a fiber or a splice. */
    default double loss() throws IOException {
        return 0;
    }

    default boolean isPassive() {
        return this instanceof GnpyFiber || this instanceof Fused;
    }

    /** A splice or a patch. */
    record Fused(String uid, double loss) implements Hop {}

    /**
     * An amplifier, or one for each band.
     *
     * @param element empty for one that the design has added
     */
    record Amplifiers(String uid, Json element, boolean multiband) implements Hop {}

    /**
     * A ROADM, or a transceiver at an end.
     *
     * @param variety of a ROADM; empty for a transceiver
     */
    record Site(String uid, Json own, Json variety, boolean isRoadm) implements Hop {
        Json params() {
            return own.over(variety);
        }
    }
}
