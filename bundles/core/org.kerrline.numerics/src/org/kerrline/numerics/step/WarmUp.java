package org.kerrline.numerics.step;

import java.util.function.Supplier;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Simd;

/**
 * Has the vector kernels compiled while a link is still being read. Until then they are a hundred times slower than scalar
 * code. Many calls on tiny arrays get each compiled once, where a long loop would get it compiled twice.
 */
public final class WarmUp {
    /** Enough for the lowered thresholds that the start script sets for the kernels. */
    private static final int ROUNDS = 200;

    private static final int POINTS = 16;

    private WarmUp() {}

    /** @param first calls the most urgent kernels on tiny arrays; it is made in the background too */
    public static void start(Supplier<Runnable> first) {
        Thread.ofPlatform().daemon().name("Kerrline warm-up").start(() -> {
            if (Simd.isAvailable()) {
                repeat(first.get());
                repeat(ownKernels());
            }
        });
    }

    private static Runnable ownKernels() {
        Field field = new Field(1, POINTS);
        ComplexArray array = field.component(0);
        double[][] weights = Weights.ones(1, POINTS);
        Stages stages = new Stages(array, array, array, array, array, weights[0]);
        ComplexArray result = new ComplexArray(POINTS);
        StageSums sums = new StageSums();
        return () -> {
            Rk4ipFinish.apply(1, array, stages, result, sums);
            Pointwise.phasors(weights[0], 0, result);
            Pointwise.phasors(weights[0], 1, result);
            Pointwise.dot(weights, field, field);
        };
    }

    private static void repeat(Runnable calls) {
        for (int round = 0; round < ROUNDS; round++) {
            calls.run();
        }
    }
}
