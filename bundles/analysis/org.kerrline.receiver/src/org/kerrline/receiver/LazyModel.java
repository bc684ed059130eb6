package org.kerrline.receiver;

import java.util.function.Supplier;

/** Makes a decision model when it is first asked for. That takes longer than the rest of a detection, and a Q alone needs none. */
final class LazyModel implements Supplier<DecisionModel> {
    private Supplier<DecisionModel> source;

    LazyModel(Supplier<DecisionModel> making) {
        source = making;
    }

    @Override
    public synchronized DecisionModel get() {
        DecisionModel model = source.get();
        source = () -> model;
        return model;
    }
}
