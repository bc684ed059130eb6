package org.kerrline.engine.light;

import java.util.List;
import org.kerrline.api.source.Emitter;

/** A source of several channels, which states them so that the account need not tell them apart in its samples. */
public interface Comb extends Emitter {
    /** Of its full load. */
    List<Carrier> carriers();

    /** The angular frequency of each that is simulated, from the grid's carrier, rising. */
    double[] centres();
}
