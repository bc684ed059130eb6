package org.kerrline.engine;

import org.kerrline.engine.grid.Extent;

/**
 * How near to the edges of its grid the light of a run has come.
 *
 * @param time the largest share of the energy at the edge of the window, noise aside
 * @param spectrum the same at the edge of the spectrum
 * @param band the frequencies that it has had; not followed for a periodic signal
 * @param folding the relative error that the Kerr effect may have made of what folded back
 */
public record EdgeLight(double time, double spectrum, Extent band, double folding) {
    /** The share of the energy that gets a warning; in amplitude it is 0.3%. */
    public static final double LIMIT = 1e-5;

    /** Edges with less than this share are clean. */
    public static final double CLEAN = 1e-8;

    /** The error by folding that gets a warning. */
    public static final double FOLDING_LIMIT = 1e-2;

    public static final EdgeLight NONE = new EdgeLight(0, 0, Extent.NONE, 0);
}
