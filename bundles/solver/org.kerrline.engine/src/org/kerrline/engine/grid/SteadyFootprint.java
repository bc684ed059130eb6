package org.kerrline.engine.grid;

import org.kerrline.api.source.Footprint;

/** The footprint of a pulse that the link keeps in shape, so that no room is needed for it to spread. */
public record SteadyFootprint(Footprint.Pulse pulse) implements Footprint {}
