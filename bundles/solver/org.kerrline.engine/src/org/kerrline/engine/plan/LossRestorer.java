package org.kerrline.engine.plan;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Stands between a walk and its visitor, and tells each amplifier the loss since the one before. */
final class LossRestorer implements Predicate<Stage> {
    private final Predicate<Stage> visitor;
    private final Map<Stage, Double> losses = new IdentityHashMap<>();

    /** In a map, an amplifier meets the same loss in nearly every round, and then is the same stage. */
    private final Map<Stage, Map<Double, Stage>> settings = new IdentityHashMap<>();

    private double loss;

    LossRestorer(Predicate<Stage> visitor) {
        this.visitor = visitor;
    }

    static boolean concerns(Stage.Lumped element) {
        return element.type().isAmplifier() && element.afterLoss(1) != element;
    }

    @Override
    public boolean test(Stage stage) {
        if (!(stage instanceof Stage.Lumped element && element.type().isAmplifier())) {
            loss += losses.computeIfAbsent(stage, Stage::insertionLoss);
            return visitor.test(stage);
        }
        Stage set = settings.computeIfAbsent(stage, _ -> new HashMap<>()).computeIfAbsent(loss, element::afterLoss);
        loss = 0;
        return visitor.test(set);
    }
}
