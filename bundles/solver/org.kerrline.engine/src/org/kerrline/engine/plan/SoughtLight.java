package org.kerrline.engine.plan;

import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.source.Emitter;

/** Light that has to be found by propagating, as a managed soliton does. Until a run needs it, an estimate stands for it. */
public interface SoughtLight extends Emitter {
    /** What is at hand at once. */
    Emitter estimate();

    /** What a reader of the budget must know about the estimate; nothing if it is exact. */
    Optional<String> caveat();

    /**
     * Finds it. That takes time, once.
     *
     * @return why it cannot be launched, in whole sentences
     */
    Optional<String> find(Warnings warnings);
}
