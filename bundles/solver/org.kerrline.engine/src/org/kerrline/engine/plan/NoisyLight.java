package org.kerrline.engine.plan;

import java.util.Map;
import org.kerrline.api.source.Emitter;

/** Light that comes with white noise around each of its channels. The noise is no part of its samples. */
public interface NoisyLight extends Emitter {
    /** In one polarisation, by the angular frequency of each channel from the grid's carrier; 0 where there is none. */
    Map<Double, Double> noiseDensities();
}
