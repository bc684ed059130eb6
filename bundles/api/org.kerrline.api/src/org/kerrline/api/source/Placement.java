package org.kerrline.api.source;

import org.kerrline.api.parameter.Parameter;

/** The settings that place a source's light in time, phase and polarisation. */
public final class Placement {
    public static final Parameter DELAY = Parameter.quantity("delay", "Delay", "ps")
            .byDefault(0)
            .help("Moves the whole pulse, with its carrier phase, from the centre of the window.");
    public static final Parameter PHASE = Parameter.quantity("phase", "Phase", "deg")
            .byDefault(0)
            .advanced()
            .help("The phase at the centre of the source.");
    public static final Parameter ANGLE = Parameter.quantity("angle", "Polarisation angle", "deg")
            .byDefault(0)
            .advanced()
            .help("Linear polarisation, from the first axis. It needs a model with two components.");

    private Placement() {}
}
