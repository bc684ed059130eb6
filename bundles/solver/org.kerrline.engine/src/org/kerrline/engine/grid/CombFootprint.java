package org.kerrline.engine.grid;

import org.kerrline.api.source.Footprint;

/**
 * The footprint of a comb of channels. The window must hold a whole number of their symbols.
 *
 * @param stated whether the user gave that number
 * @param rate symbols per time
 * @param lowest the centre of the first channel, in Hz from the carrier
 * @param room what a channel takes on each side of its centre, once a fiber has broadened it
 */
public record CombFootprint(double window, boolean stated, double rate, double lowest, double highest, double room)
        implements Footprint {}
