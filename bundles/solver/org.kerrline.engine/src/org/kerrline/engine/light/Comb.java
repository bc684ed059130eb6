package org.kerrline.engine.light;

import java.util.List;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.plan.Launch;

/** A source of several channels, which states them so that the account need not tell them apart in its samples. */
public interface Comb extends Emitter {
    /** Of its full load. */
    List<Carrier> carriers();

    /** The angular frequency of each that is simulated, from the grid's carrier, rising. */
    double[] centres();

    /** Whether all light of a launch comes from such sources. */
    static boolean isAllOf(Launch launch) {
        return launch.emitters().stream().allMatch(Comb.class::isInstance);
    }
}
