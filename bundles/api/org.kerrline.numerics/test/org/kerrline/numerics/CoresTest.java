package org.kerrline.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
    @Test
    void everyTaskIsDoneOnceWhileCallersCompete() {
        IntStream.range(0, 4).parallel().forEach(caller -> {
            int[] done = new int[5];
            for (int round = 0; round < 5000; round++) {
                Cores.forEach(done.length, Cores.LEAST_POINTS, index -> done[index]++);
            }
            assertArrayEquals(new int[] {5000, 5000, 5000, 5000, 5000}, done);
        });
    }

    @Test
    void aFaultReachesTheCallerAndSpoilsNoLaterJob() {
        for (int round = 0; round < 100; round++) {
            assertThrows(
                    ArithmeticException.class,
                    () -> Cores.forEach(2, Cores.LEAST_POINTS, index -> Math.floorDiv(1, 1 - index)));
            AtomicInteger sum = new AtomicInteger();
            Cores.forEach(4, Cores.LEAST_POINTS, sum::addAndGet);
            assertEquals(6, sum.get());
        }
    }
}
