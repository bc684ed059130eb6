package org.kerrline.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Measures what code takes from the heap. */
final class Allocation {
    /** Vector code allocates until it is compiled. */
    static final int MANY_ROUNDS = 50_000;

    /** As much work, on a grid with axes. */
    static final int FEW_ROUNDS = 2000;

    /** On a busy machine the compiler may lag behind any number of rounds. All checks together wait this long for it, in ns. */
    private static final AtomicLong PATIENCE =
            new AtomicLong(Duration.ofSeconds(40).toNanos());

    private Allocation() {}

    /** The fewest bytes that the work allocates in any round, each of which is prepared for at no charge. */
    static long onceWarm(int mostRounds, Runnable prepare, Runnable work) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; least > 0 && (round < mostRounds || PATIENCE.get() > 0); round++) {
            long started = System.nanoTime();
            prepare.run();
            long before = thread.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
            PATIENCE.addAndGet(round < mostRounds ? 0 : started - System.nanoTime());
        }
        return least;
    }
}
