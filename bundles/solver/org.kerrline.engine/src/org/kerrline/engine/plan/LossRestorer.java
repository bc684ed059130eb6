package org.kerrline.engine.plan;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.kerrline.api.parameter.Unit;
import org.kerrline.link.Declarations.OfAmplifier;

/** Stands between a walk and its visitor, and gives each amplifier that restores the loss its gain. */
final class LossRestorer implements Predicate<Stage> {
    /** A loss beyond the most that an amplifier can give, such as that of a stop band, is not restored in full. */
    private static final double MOST =
            Unit.of("dB").toSi(OfAmplifier.GAIN.range().maximum());

    private final Predicate<Stage> visitor;
    private final Map<Stage, Double> losses = new IdentityHashMap<>();
    private double loss;

    LossRestorer(Predicate<Stage> visitor) {
        this.visitor = visitor;
    }

    static boolean concerns(Stage stage) {
        return stage instanceof Stage.Amplifier amplifier && amplifier.control() instanceof GainControl.Restoring;
    }

    @Override
    public boolean test(Stage stage) {
        if (!(stage instanceof Stage.Amplifier amplifier)) {
            loss += losses.computeIfAbsent(stage, Stage::insertionLoss);
            return visitor.test(stage);
        }
        double gain = Math.clamp(loss, 0, MOST);
        loss = 0;
        return visitor.test(
                amplifier.control() instanceof GainControl.Restoring restoring
                        ? amplifier.with(GainControl.of(gain, restoring.saturationPower()))
                        : amplifier);
    }
}
