package org.kerrline.engine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * The expected power of spontaneous emission in each bin, over all components. An amplifier that follows its input takes
 * it away from what it measures: how much noise a grid holds depends on its width, and a gain must not. It is immutable.
 */
record NoiseFloor(double[] powers) {
    /** It is followed only in a link with such an amplifier. */
    static NoiseFloor of(Plan plan) {
        boolean needed = plan.line()
                .distinct()
                .anyMatch(stage -> stage instanceof Stage.Amplifier amplifier && amplifier.followsPower());
        return new NoiseFloor(new double[needed ? plan.grid().points() : 0]);
    }

    /** After a gain and then an added power, both by bin. */
    NoiseFloor after(IntToDoubleFunction gain, IntToDoubleFunction added) {
        double[] next = new double[powers.length];
        Arrays.setAll(
                next, bin -> (powers[bin] == 0 ? 0 : powers[bin] * gain.applyAsDouble(bin)) + added.applyAsDouble(bin));
        return new NoiseFloor(next);
    }
}
