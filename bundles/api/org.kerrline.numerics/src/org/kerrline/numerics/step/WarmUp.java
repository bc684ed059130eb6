package org.kerrline.numerics.step;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.numerics.Simd;

/**
 * Has the vector kernels compiled in the background, while scalar code stands in on small grids. Many calls on tiny arrays get each
 * compiled once, where a long loop would get it compiled twice.
 *
 * @hidden for Kerrline itself
 */
public final class WarmUp {
    /** Enough for the lowered thresholds that Java's options set for the kernels. */
    private static final int ROUNDS = 200;

    /** A round that takes less has met compiled code only. */
    private static final long QUICK_NANOS = 4000;

    /** Where no round gets that quick, real work takes over the warming up. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final Duration PAUSE = Duration.ofMillis(2);

    private WarmUp() {}

    /** @param first calls the most urgent kernels on tiny arrays; it is made in the background too */
    public static void start(Supplier<Runnable> first) {
        Thread.ofPlatform().daemon().name("Kerrline warm-up").start(() -> {
            if (Simd.isAvailable()) {
                Runnable transforms = first.get();
                repeat(transforms);
                Runnable kernels = Simd.exercise();
                repeat(kernels);
                Runnable finish = finish();
                repeat(finish);
                long end = System.nanoTime() + PATIENCE.toNanos();
                for (Runnable calls : List.of(transforms, kernels, finish)) {
                    while (nanosOf(calls) > QUICK_NANOS && System.nanoTime() < end) {
                        LockSupport.parkNanos(PAUSE.toNanos());
                    }
                }
                Simd.declareWarm();
            }
        });
    }

    private static Runnable finish() {
        ComplexArray array = new ComplexArray(2 * Simd.lanes());
        Stages stages = new Stages(array, array, array, array, array, array.re());
        StageSums sums = new StageSums();
        return () -> VectorFinish.apply(1, array, stages, array, sums);
    }

    private static void repeat(Runnable calls) {
        for (int round = 0; round < ROUNDS; round++) {
            calls.run();
        }
    }

    /** Of a second round, since the first finds the caches cold. */
    private static long nanosOf(Runnable calls) {
        calls.run();
        long started = System.nanoTime();
        calls.run();
        return System.nanoTime() - started;
    }
}
